package org.riddlewalk.admin.console.people;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import org.riddlewalk.admin.account.Account;
import org.riddlewalk.admin.account.Accounts;
import org.riddlewalk.admin.account.ApiTokens;
import org.riddlewalk.admin.account.Passwords;
import org.riddlewalk.admin.account.SignIn;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Messages;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;

/** One's own password and API tokens. It lives for one request, so that no secret stays in the session. */
@Named
@RequestScoped
public class ProfilePage {
    @Inject
    HttpServletRequest request;

    @Inject
    Accounts accounts;

    @Inject
    Passwords passwords;

    @Inject
    ApiTokens tokens;

    @Inject
    CityChoice choice;

    private String currentPassword = "";
    private String newPassword = "";
    private String repeatedPassword = "";
    private String label = "";
    private String newToken = "";

    public void changePassword() {
        if (!SignIn.mayTryPassword(request.getSession())) {
            throw new InvalidInputException(
                    "password", "The current password was wrong too often; log out and in again to go on.");
        }
        Account account = accounts.get(Exchange.user());
        if (!passwords.matches(currentPassword, account.passwordHash())) {
            throw new InvalidInputException("password", "The current password is wrong; type it again.");
        }
        // The right password earns the tries back.
        SignIn.keep(account, request.getSession());
        Passwords.checkChoice(newPassword, repeatedPassword);
        SignIn.keep(accounts.setPasswordHash(Exchange.user(), passwords.hash(newPassword)), request.getSession());
        // A copy of this session's cookie must end with the old password too.
        request.changeSessionId();
        Messages.info("Your password is changed, and you are logged out everywhere else.");
    }

    public void makeToken() {
        newToken = tokens.make(Exchange.user(), label.strip());
        label = "";
    }

    public void revoke(String revoked) {
        tokens.revoke(Exchange.user(), revoked);
        Messages.info("Revoked the token for " + revoked + ".");
    }

    public List<ApiTokens.Token> getTokens() {
        return tokens.of(Exchange.user());
    }

    public LocalDate day(ApiTokens.Token token) {
        return LocalDate.ofInstant(token.madeAt(), ZoneOffset.UTC);
    }

    public String getRoles() {
        return accounts.get(Exchange.user()).roles().stream()
                .sorted()
                .map(Keys::of)
                .collect(Collectors.joining(", "));
    }

    public String getCities() {
        if (choice.isUnlimited()) {
            return "in every city";
        }
        return choice.getAll().isEmpty()
                ? "and have no city yet"
                : choice.getAll().stream().map(City::name).collect(Collectors.joining(", ", "in ", ""));
    }

    public String getNewToken() {
        return newToken;
    }

    public String getCurrentPassword() {
        return currentPassword;
    }

    public void setCurrentPassword(String currentPassword) {
        this.currentPassword = currentPassword;
    }

    public String getNewPassword() {
        return newPassword;
    }

    public void setNewPassword(String newPassword) {
        this.newPassword = newPassword;
    }

    public String getRepeatedPassword() {
        return repeatedPassword;
    }

    public void setRepeatedPassword(String repeatedPassword) {
        this.repeatedPassword = repeatedPassword;
    }

    public String getLabel() {
        return label;
    }

    public void setLabel(String label) {
        this.label = label;
    }
}
