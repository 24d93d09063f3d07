package org.riddlewalk.web.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.riddlewalk.admin.account.Account;
import org.riddlewalk.admin.account.Accounts;
import org.riddlewalk.admin.account.Passwords;
import org.riddlewalk.admin.account.SignIn;
import org.riddlewalk.domain.input.InvalidInputException;

/** The login's second step, in which an account replaces the password that an admin has passed on. */
@ApplicationScoped
class FirstPassword {
    private static final String CHOSEN = "chosen";

    @Inject
    Accounts accounts;

    @Inject
    Passwords passwords;

    static boolean isSent(HttpServletRequest request) {
        return request.getMethod().equals("POST") && request.getParameter(CHOSEN) != null;
    }

    /** Has the login page ask for the password. */
    static void ask(Account account, HttpServletRequest request) {
        request.setAttribute("newcomer", account.name());
    }

    /** False if the password is refused; the login page then says why. */
    boolean take(Account account, HttpServletRequest request) {
        String chosen = request.getParameter(CHOSEN);
        try {
            Passwords.checkChoice(chosen, Objects.toString(request.getParameter("again"), ""));
            if (passwords.matches(chosen, account.passwordHash())) {
                throw new InvalidInputException(
                        "password", "That is the password that you were given; choose one that only you know.");
            }
        } catch (InvalidInputException e) {
            request.setAttribute("refusal", e.getMessage());
            return false;
        }
        SignIn.keep(accounts.setPasswordHash(account.name(), passwords.hash(chosen)), request.getSession());
        // A copy of this session's cookie must end with the old password too.
        request.changeSessionId();
        return true;
    }
}
