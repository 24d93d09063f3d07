package org.riddlewalk.admin.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Bearer tokens for the admin API. A token acts as its owner, and only its hash is stored. */
@ApplicationScoped
@Transactional
public class ApiTokens {
    private static final int MAX_PER_ACCOUNT = 20;
    /** Lets people and secret scanners tell what the string is. */
    private static final String PREFIX = "rw_";

    @Inject
    Sql sql;

    @Inject
    Accounts accounts;

    /** What is known of a token after it has been shown. */
    public record Token(String label, Instant madeAt) implements Serializable {}

    public List<Token> of(String owner) {
        return sql
                .select(
                        "select label, made_at_millis from api_token where account_name = ?1 order by made_at_millis",
                        owner)
                .stream()
                .map(row -> new Token(row.get(0, String.class), Instant.ofEpochMilli(row.get(1, Long.class))))
                .toList();
    }

    /** Returns the token itself, which cannot be had again. */
    public String make(String owner, String label) {
        Checks.required("The token’s purpose", label, 100);
        List<Token> known = of(owner);
        if (known.stream().anyMatch(token -> token.label().equals(label))) {
            throw new InvalidInputException(
                    "label",
                    "You have a token for %s already; revoke it, or name this one differently."
                            .formatted(Checks.quote(label)));
        }
        if (known.size() >= MAX_PER_ACCOUNT) {
            throw new InvalidInputException(
                    "label", "An account can have %s tokens; revoke one first.".formatted(MAX_PER_ACCOUNT));
        }
        String token = PREFIX + Passwords.random(32);
        sql.change(
                "insert into api_token (token_hash, account_name, label, made_at_millis) values (?1, ?2, ?3, ?4)",
                hash(token),
                owner,
                label,
                System.currentTimeMillis());
        return token;
    }

    public void revoke(String owner, String label) {
        sql.change("delete from api_token where account_name = ?1 and label = ?2", owner, label);
    }

    public void revokeAll(String owner) {
        sql.change("delete from api_token where account_name = ?1", owner);
    }

    /** The account as it is now. */
    public Optional<Account> owner(String token) {
        return sql.select("select account_name from api_token where token_hash = ?1", hash(token)).stream()
                .findFirst()
                .flatMap(row -> accounts.find(row.get(0, String.class)));
    }

    private static String hash(String token) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
