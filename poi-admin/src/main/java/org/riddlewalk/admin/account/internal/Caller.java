package org.riddlewalk.admin.account.internal;

import jakarta.enterprise.context.RequestScoped;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.account.Account;

/** The account behind this request, as its login has just read it. */
@RequestScoped
public class Caller {
    private @Nullable Account account;

    public void is(Account account) {
        this.account = account;
    }

    /** Fails outside the console and the admin API, so that no check passes for want of a login. */
    public Account account() {
        return Objects.requireNonNull(account, "This request has passed no login");
    }
}
