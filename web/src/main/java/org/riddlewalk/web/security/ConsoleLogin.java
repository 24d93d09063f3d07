package org.riddlewalk.web.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.riddlewalk.admin.account.Account;
import org.riddlewalk.admin.account.Accounts;
import org.riddlewalk.admin.account.SignIn;
import org.riddlewalk.admin.account.internal.Caller;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.ConsolePage;
import org.riddlewalk.admin.console.Redirects;
import org.riddlewalk.admin.console.Trouble;

/** The console's form login and the gate to its pages. Every request reads the account anew, postbacks too. */
@ApplicationScoped
class ConsoleLogin {
    private static final String LOGIN = "/admin/login";
    private static final String LOGOUT = "/admin/logout";

    private final SecureCookies cookies = new SecureCookies();

    @Inject
    PasswordGate gate;

    @Inject
    Accounts accounts;

    @Inject
    FirstPassword firstPassword;

    @Inject
    Caller caller;

    AuthenticationStatus authenticate(String path, HttpMessageContext context) throws IOException {
        HttpServletRequest request = context.getRequest();
        boolean post = request.getMethod().equals("POST");
        if (post && path.equals(LOGIN) && !FirstPassword.isSent(request)) {
            return redirect(context, logIn(request, context.getResponse()));
        }
        if (post && path.equals(LOGOUT)) {
            endSession(request);
            return redirect(context, LOGIN);
        }
        Optional<Account> account =
                Optional.ofNullable(request.getSession(false)).flatMap(session -> SignIn.account(session, accounts));
        if (account.isEmpty()) {
            return path.equals(LOGIN) ? context.doNothing() : redirect(context, LOGIN);
        }
        if (account.get().mustChoosePassword()) {
            return path.equals(LOGIN) ? choosePassword(account.get(), context) : redirect(context, LOGIN);
        }
        if (path.equals(LOGIN) || path.equals("/admin") || path.equals("/admin/")) {
            return redirect(context, home(account.get()));
        }
        Optional<ConsolePage> page = ConsolePage.at(path);
        if (page.isEmpty() || !page.get().admits(account.get().permittedRoles())) {
            return redirect(context, (page.isEmpty() ? Trouble.MISSING : Trouble.FORBIDDEN).path());
        }
        if (CityChoice.isNeededBy(page.get())
                && !account.get().allCities()
                && account.get().cityIds().isEmpty()) {
            return redirect(context, Trouble.NO_CITY.path());
        }
        caller.is(account.get());
        return context.notifyContainerAboutLogin(
                account.get().name(), account.get().permittedRoles());
    }

    private AuthenticationStatus choosePassword(Account account, HttpMessageContext context) throws IOException {
        HttpServletRequest request = context.getRequest();
        if (FirstPassword.isSent(request) && firstPassword.take(account, request)) {
            cookies.mark(request, context.getResponse());
            return redirect(context, home(account));
        }
        // With a query, the page is the form for another's login, or the answer to one.
        if (request.getQueryString() == null) {
            FirstPassword.ask(account, request);
        }
        return context.doNothing();
    }

    /** Returns where to go next. */
    private String logIn(HttpServletRequest request, HttpServletResponse response) {
        PasswordGate.Verdict verdict = gate.check(
                new UsernamePasswordCredential(
                        Objects.toString(request.getParameter("name"), "").strip(),
                        Objects.toString(request.getParameter("password"), "")),
                request);
        Optional<Account> account = verdict.name().flatMap(accounts::find);
        if (account.isEmpty()) {
            return LOGIN + (verdict.secondsToWait() > 0 ? "?wait=true" : "?failed=true");
        }
        // A session id from before the login must be worth nothing after it.
        endSession(request);
        SignIn.keep(account.get(), request.getSession());
        cookies.mark(request, response);
        return account.get().mustChoosePassword() ? LOGIN : home(account.get());
    }

    private static void endSession(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session != null) {
            session.invalidate();
        }
    }

    private static String home(Account account) {
        return ConsolePage.linksFor(account.permittedRoles()).get(0).getPath();
    }

    private static AuthenticationStatus redirect(HttpMessageContext context, String path) throws IOException {
        Redirects.send(context.getRequest(), context.getResponse(), path);
        return AuthenticationStatus.SEND_CONTINUE;
    }
}
