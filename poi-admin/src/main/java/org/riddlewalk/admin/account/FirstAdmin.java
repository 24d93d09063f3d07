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

/** Creates the user {@code admin} where there is no account yet, and gives it back to an owner who is locked out. */
@ApplicationScoped
class FirstAdmin {
    private static final String NAME = "admin";

    /** Set by the launcher's command {@code reset-admin-password}. It is no setting, which would reset at every start. */
    private static final String RESET = "org.riddlewalk.resetAdmin";

    @Inject
    Accounts accounts;

    @Inject
    Passwords passwords;

    @Inject
    CreationLock creationLock;

    @Transactional
    void started(@Observes Startup event) {
        creationLock.hold();
        if (Boolean.getBoolean(RESET)) {
            makeAdminWithRandomPassword();
        } else if (accounts.all().isEmpty()) {
            Settings.text("admin.password").ifPresentOrElse(this::makeAdmin, this::makeAdminWithRandomPassword);
        }
    }

    private void makeAdminWithRandomPassword() {
        String password = Passwords.random();
        String name = makeAdmin(password);
        // Not through a logger, which would keep it in a file.
        System.out.println("The password of the user " + name + ", shown only this once: " + password);
    }

    /** Returns the name as it is stored: an account "Admin" leaves no room for "admin". */
    private String makeAdmin(String password) {
        String hash = passwords.hash(password);
        Optional<String> known = accounts.all().stream()
                .map(Account::name)
                .filter(NAME::equalsIgnoreCase)
                .findFirst();
        if (known.isPresent()) {
            accounts.setRoles(known.get(), Set.of(Role.ADMIN));
            accounts.setPasswordHash(known.get(), hash);
        } else {
            accounts.add(new Account(NAME, hash, Set.of(Role.ADMIN)));
        }
        return known.orElse(NAME);
    }
}
