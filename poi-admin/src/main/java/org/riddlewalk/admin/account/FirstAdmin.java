package org.riddlewalk.admin.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.Set;
import org.riddlewalk.domain.store.CreationLock;
import org.riddlewalk.domain.store.Settings;

/** Creates the user {@code admin} where there is no account yet. */
@ApplicationScoped
class FirstAdmin {
    @Inject
    Accounts accounts;

    @Inject
    Passwords passwords;

    @Inject
    CreationLock creationLock;

    @Transactional
    void started(@Observes Startup event) {
        creationLock.hold();
        if (!accounts.all().isEmpty()) {
            return;
        }
        Optional<String> chosen = Settings.text("admin.password");
        String password = chosen.orElseGet(Passwords::random);
        accounts.add(new Account("admin", passwords.hash(password), Set.of(Role.ADMIN)));
        if (chosen.isEmpty()) {
            // Not through a logger, which would keep it in a file.
            System.out.println("The password of the user admin, shown only this once: " + password);
        }
    }
}
