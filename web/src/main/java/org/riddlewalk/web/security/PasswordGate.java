package org.riddlewalk.web.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStoreHandler;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.riddlewalk.web.client.Allowance;
import org.riddlewalk.web.client.Proxies;

/**
 * Checks passwords for the form and HTTP Basic alike, until a client has failed too often. Nothing is counted by name
 * alone, as a stranger could then lock its owner out.
 */
@ApplicationScoped
class PasswordGate {
    static final int FAILURES_PER_NAME = 10;
    static final int FAILURES_PER_CLIENT = 50;
    private static final Duration PERIOD = Duration.ofMinutes(10);

    private final Allowance byName = new Allowance(FAILURES_PER_NAME, PERIOD);
    private final Allowance byClient = new Allowance(FAILURES_PER_CLIENT, PERIOD);
    private final List<Object> turns = Stream.generate(Object::new).limit(64).toList();

    @Inject
    IdentityStoreHandler identities;

    /** If there are seconds to wait, the password has not been looked at. */
    record Verdict(CredentialValidationResult result, long secondsToWait) {
        boolean valid() {
            return result.getStatus() == CredentialValidationResult.Status.VALID;
        }

        /** Empty unless the password is right. */
        Optional<String> name() {
            return valid() ? Optional.of(result.getCallerPrincipal().getName()) : Optional.empty();
        }
    }

    Verdict check(UsernamePasswordCredential login, HttpServletRequest request) {
        return check(login, Proxies.configured().client(request));
    }

    Verdict check(UsernamePasswordCredential login, String client) {
        // The hash code keeps a huge name out of memory.
        String name = client + " "
                + login.getCaller().strip().toLowerCase(Locale.ROOT).hashCode();
        // One at a time for each client, or guesses sent together would all be hashed before the first is counted.
        synchronized (turns.get(Math.floorMod(client.hashCode(), turns.size()))) {
            long wait = byClient.secondsToWait(client);
            if (wait == 0) {
                wait = byName.secondsToWait(name);
            }
            if (wait > 0) {
                return new Verdict(CredentialValidationResult.NOT_VALIDATED_RESULT, wait);
            }
            Verdict verdict = new Verdict(identities.validate(login), 0);
            if (!verdict.valid()) {
                byClient.take(client);
                byName.take(name);
            }
            return verdict;
        }
    }
}
