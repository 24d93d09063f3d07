package org.riddlewalk.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.riddlewalk.admin.account.Account;

/**
 * Remembers verified passwords briefly, as HTTP Basic would otherwise pay for the slow hash on every call. It keeps only
 * a hash under a key that dies with the process. That covers the stored hash too, so a changed password counts at once.
 */
final class RecentLogins {
    static final Duration LIFETIME = Duration.ofMinutes(5);
    private static final String ALGORITHM = "HmacSHA256";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Map<String, Instant> expiryByProof = new ConcurrentHashMap<>();
    private final byte[] key = new byte[32];
    private final InstantSource clock;

    RecentLogins(InstantSource clock) {
        this.clock = clock;
        RANDOM.nextBytes(key);
    }

    boolean contains(Account account, String password) {
        expiryByProof.values().removeIf(clock.instant()::isAfter);
        return expiryByProof.containsKey(proof(account, password));
    }

    void add(Account account, String password) {
        expiryByProof.put(proof(account, password), clock.instant().plus(LIFETIME));
    }

    private String proof(Account account, String password) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key, ALGORITHM));
            return HexFormat.of().formatHex(mac.doFinal((account.passwordHash() + "\n" + password).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
        }
    }
}
