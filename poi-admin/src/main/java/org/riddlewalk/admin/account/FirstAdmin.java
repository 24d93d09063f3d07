package org.riddlewalk.admin.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import org.riddlewalk.domain.store.Settings;

/** Creates the user {@code admin} where there is no account yet. */
@ApplicationScoped
class FirstAdmin {
    private static final SecureRandom RANDOM = new SecureRandom();

    @Inject
    Accounts accounts;

    @Inject
    Passwords passwords;

    void started(@Observes Startup event) {
        if (!accounts.isEmpty()) {
            return;
        }
        Optional<String> chosen = Settings.text("admin.password");
        String password = chosen.orElseGet(FirstAdmin::randomPassword);
        accounts.add(new Account("admin", passwords.hash(password), Set.of(Role.ADMIN)));
        if (chosen.isEmpty()) {
            // Not through a logger, which would keep it in a file.
            System.out.println("The password of the user admin, shown only this once: " + password);
        }
    }

    private static String randomPassword() {
        byte[] bytes = new byte[15];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().encodeToString(bytes);
    }
}
