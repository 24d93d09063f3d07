package org.riddlewalk.admin.account;

import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** What a console session knows of its account. It holds only while the password is the one that it was opened with. */
public record SignIn(String name, String passwordHash, AtomicInteger passwordTries) implements Serializable {
    private static final String KEY = SignIn.class.getName();
    private static final int MAX_PASSWORD_TRIES = 5;

    public static void keep(Account account, HttpSession session) {
        session.setAttribute(KEY, new SignIn(account.name(), account.passwordHash(), new AtomicInteger()));
    }

    /** Uses up a try, so that whoever finds a session open cannot guess its password there. */
    public static boolean mayTryPassword(HttpSession session) {
        return session.getAttribute(KEY) instanceof SignIn signIn
                && signIn.passwordTries.incrementAndGet() <= MAX_PASSWORD_TRIES;
    }

    /** The account as it is now. */
    public static Optional<Account> account(HttpSession session, Accounts accounts) {
        return session.getAttribute(KEY) instanceof SignIn signIn
                ? accounts.find(signIn.name)
                        .filter(account -> account.passwordHash().equals(signIn.passwordHash))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return name;
    }
}
