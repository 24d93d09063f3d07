package org.riddlewalk.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.riddlewalk.admin.account.Account;
import org.riddlewalk.admin.account.Role;

class RecentLoginsTest {
    private static final Account EDITOR = new Account("editor", "stored hash", Set.of(Role.EDITOR));

    private Instant now = Instant.EPOCH;
    private final RecentLogins recent = new RecentLogins(() -> now);

    @BeforeEach
    void logIn() {
        recent.add(EDITOR, "right");
    }

    @Test
    void knowsOnlyTheVerifiedPassword() {
        assertThat(recent.contains(EDITOR, "right")).isTrue();
        assertThat(recent.contains(EDITOR, "wrong")).isFalse();
    }

    @Test
    void forgetsWhenThePasswordChanges() {
        assertThat(recent.contains(new Account("editor", "new hash", EDITOR.roles()), "right"))
                .isFalse();
    }

    @Test
    void forgetsAfterItsLifetime() {
        now = now.plus(RecentLogins.LIFETIME).plusSeconds(1);

        assertThat(recent.contains(EDITOR, "right")).isFalse();
    }
}
