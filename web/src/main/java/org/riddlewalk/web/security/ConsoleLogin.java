package org.riddlewalk.web.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStoreHandler;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.riddlewalk.admin.account.Account;
import org.riddlewalk.admin.account.Accounts;

/** The console's form login. The session holds only a name, so a change to the account counts from the next request. */
@ApplicationScoped
class ConsoleLogin {
    private static final String LOGIN = "/admin/login";
    private static final String LOGOUT = "/admin/logout";
    private static final String HOME = "/admin/pois";
    private static final String ACCOUNT_NAME = ConsoleLogin.class.getName();

    @Inject
    IdentityStoreHandler identities;

    @Inject
    Accounts accounts;

    AuthenticationStatus authenticate(String path, HttpMessageContext context) throws IOException {
        HttpServletRequest request = context.getRequest();
        boolean post = request.getMethod().equals("POST");
        if (post && path.equals(LOGIN)) {
            return redirect(context, logIn(request) ? HOME : LOGIN + "?failed=true");
        }
        if (post && path.equals(LOGOUT)) {
            endSession(request);
            return redirect(context, LOGIN);
        }
        Optional<Account> account = Optional.ofNullable(request.getSession(false))
                .map(session -> (String) session.getAttribute(ACCOUNT_NAME))
                .flatMap(accounts::find);
        if (account.isEmpty()) {
            return path.equals(LOGIN) ? context.doNothing() : redirect(context, LOGIN);
        }
        if (path.equals(LOGIN) || path.equals("/admin") || path.equals("/admin/")) {
            return redirect(context, HOME);
        }
        return context.notifyContainerAboutLogin(
                account.get().name(), account.get().permittedRoles());
    }

    private boolean logIn(HttpServletRequest request) {
        CredentialValidationResult result = identities.validate(new UsernamePasswordCredential(
                Objects.toString(request.getParameter("name"), "").strip(),
                Objects.toString(request.getParameter("password"), "")));
        if (result.getStatus() != CredentialValidationResult.Status.VALID) {
            return false;
        }
        // A session id from before the login must be worth nothing after it.
        endSession(request);
        request.getSession()
                .setAttribute(ACCOUNT_NAME, result.getCallerPrincipal().getName());
        return true;
    }

    private static void endSession(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session != null) {
            session.invalidate();
        }
    }

    /** The location is relative, so that it holds behind a proxy. */
    private static AuthenticationStatus redirect(HttpMessageContext context, String path) throws IOException {
        HttpServletResponse response = context.getResponse();
        String location = context.getRequest().getContextPath() + path;
        if ("partial/ajax".equals(context.getRequest().getHeader("Faces-Request"))) {
            // An Ajax call would follow a plain redirect unseen, and leave the page as it is.
            response.setContentType("text/xml");
            response.getWriter().write("<partial-response><redirect url=\"" + location + "\"/></partial-response>");
        } else {
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", location);
        }
        return AuthenticationStatus.SEND_CONTINUE;
    }
}
