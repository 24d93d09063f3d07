package org.riddlewalk.admin.account;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.Pbkdf2PasswordHash;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Map;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Salted, slow password hashes, at the strength that OWASP's password storage cheat sheet asks of PBKDF2. */
@ApplicationScoped
public class Passwords {
    private static final int LEAST_CHARS = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    @Inject
    Pbkdf2PasswordHash pbkdf2;

    @PostConstruct
    void setStrength() {
        pbkdf2.initialize(Map.of(
                "Pbkdf2PasswordHash.Algorithm",
                "PBKDF2WithHmacSHA256",
                // The tests' servers lower this, or hashing would take a quarter of their time.
                "Pbkdf2PasswordHash.Iterations",
                System.getProperty("org.riddlewalk.hashRounds", "600000")));
    }

    /** Refuses a password that someone has chosen badly. */
    public static void checkChoice(String password) {
        Checks.text("The new password", password, 200);
        if (password.strip().length() < LEAST_CHARS) {
            throw new InvalidInputException(
                    "password",
                    "The new password is too short; use at least %s characters, such as a few words."
                            .formatted(LEAST_CHARS));
        }
    }

    /** For a form that has it typed twice. */
    public static void checkChoice(String password, String repeated) {
        if (!password.equals(repeated)) {
            throw new InvalidInputException("password", "The two new passwords differ; type them again.");
        }
        checkChoice(password);
    }

    public static String random() {
        return random(15);
    }

    static String random(int byteCount) {
        byte[] bytes = new byte[byteCount];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    public String hash(String password) {
        return pbkdf2.generate(password.toCharArray());
    }

    public boolean matches(String password, String hash) {
        return pbkdf2.verify(password.toCharArray(), hash);
    }
}
