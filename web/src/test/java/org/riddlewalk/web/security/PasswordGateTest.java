package org.riddlewalk.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import org.junit.jupiter.api.Test;

/** Without a server, where each of these guesses would cost a slow hash. */
class PasswordGateTest {
    private final PasswordGate gate = new PasswordGate();

    @Test
    @SuppressWarnings("UnnecessaryAssignment") // There is no container to inject it.
    void changingTheNameDoesNotHelpForLong() {
        gate.identities = credential -> CredentialValidationResult.INVALID_RESULT;

        for (int guess = 0; guess < PasswordGate.FAILURES_PER_CLIENT; guess++) {
            assertThat(secondsToWait("nobody" + guess, "192.0.2.2")).isZero();
        }

        assertThat(secondsToWait("one more", "192.0.2.2")).isPositive();
        assertThat(secondsToWait("one more", "192.0.2.3")).isZero();
    }

    private long secondsToWait(String name, String client) {
        return gate.check(new UsernamePasswordCredential(name, "wrong"), client).secondsToWait();
    }
}
