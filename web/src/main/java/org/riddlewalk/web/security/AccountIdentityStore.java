package org.riddlewalk.web.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import java.time.InstantSource;
import org.riddlewalk.admin.account.Account;
import org.riddlewalk.admin.account.Accounts;
import org.riddlewalk.admin.account.Passwords;

/** Checks a name and password against the stored accounts. */
@ApplicationScoped
class AccountIdentityStore implements IdentityStore {
    private final RecentLogins recent = new RecentLogins(InstantSource.system());

    @Inject
    Accounts accounts;

    @Inject
    Passwords passwords;

    @Override
    public CredentialValidationResult validate(Credential credential) {
        if (!(credential instanceof UsernamePasswordCredential login)) {
            return CredentialValidationResult.NOT_VALIDATED_RESULT;
        }
        String password = login.getPasswordAsString();
        Account account = accounts.find(login.getCaller()).orElse(null);
        if (account == null) {
            // Take as long as for a wrong password, so that timing does not tell which names exist.
            passwords.hash(password);
            return CredentialValidationResult.INVALID_RESULT;
        }
        if (!recent.contains(account, password)) {
            if (!passwords.matches(password, account.passwordHash())) {
                return CredentialValidationResult.INVALID_RESULT;
            }
            recent.add(account, password);
        }
        return new CredentialValidationResult(account.name(), account.permittedRoles());
    }
}
