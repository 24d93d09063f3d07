package org.riddlewalk.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.account.Account;
import org.riddlewalk.admin.account.Accounts;
import org.riddlewalk.admin.account.ApiTokens;
import org.riddlewalk.admin.account.internal.Caller;
import org.riddlewalk.web.api.error.ProblemJson;

/** HTTP Basic or a bearer token for the admin API, with no session. */
@ApplicationScoped
class ApiLogin {
    private static final String BASIC = "Basic ";
    private static final String BEARER = "Bearer ";

    @Inject
    PasswordGate gate;

    @Inject
    ApiTokens tokens;

    @Inject
    Accounts accounts;

    @Inject
    Caller caller;

    /** What is {@code serverWide} tells of every city. */
    AuthenticationStatus authenticate(HttpMessageContext context, boolean serverWide) throws IOException {
        String header = context.getRequest().getHeader("Authorization");
        Optional<String> token = after(BEARER, header);
        if (token.isPresent()) {
            Optional<Account> owner = tokens.owner(token.get());
            return owner.isPresent()
                    ? admit(owner.get(), serverWide, context)
                    : refuse(
                            context.getResponse(),
                            "The token is unknown or revoked; make a new one at /admin/profile.");
        }
        Optional<UsernamePasswordCredential> credential = after(BASIC, header).flatMap(ApiLogin::parse);
        if (credential.isEmpty()) {
            return refuse(
                    context.getResponse(),
                    "This route needs a login; send a user name and password by HTTP Basic, or a bearer token.");
        }
        PasswordGate.Verdict verdict = gate.check(credential.get(), context.getRequest());
        if (verdict.secondsToWait() > 0) {
            context.getResponse().setHeader("Retry-After", String.valueOf(verdict.secondsToWait()));
            ProblemJson.of(
                            429,
                            "Too many logins from your address have failed; try again in %s s."
                                    .formatted(verdict.secondsToWait()))
                    .send(context.getResponse());
            return AuthenticationStatus.SEND_FAILURE;
        }
        Optional<Account> account = verdict.name().flatMap(accounts::find);
        return account.isPresent()
                ? admit(account.get(), serverWide, context)
                : refuse(context.getResponse(), "The user name or password is wrong.");
    }

    private AuthenticationStatus admit(Account account, boolean serverWide, HttpMessageContext context)
            throws IOException {
        if (account.mustChoosePassword()) {
            return forbid(
                    context, "This password was passed on by an admin; log in at /admin and choose your own first.");
        }
        if (serverWide && !account.allCities()) {
            return forbid(context, CityCheck.serverWide(account));
        }
        caller.is(account);
        return context.notifyContainerAboutLogin(account.name(), account.permittedRoles());
    }

    private static AuthenticationStatus forbid(HttpMessageContext context, String detail) throws IOException {
        ProblemJson.of(403, detail).send(context.getResponse());
        return AuthenticationStatus.SEND_FAILURE;
    }

    private static Optional<String> after(String scheme, @Nullable String header) {
        return header != null && header.regionMatches(true, 0, scheme, 0, scheme.length())
                ? Optional.of(header.substring(scheme.length()).strip())
                : Optional.empty();
    }

    /** Jakarta's own BasicAuthenticationCredential does not read UTF-8. */
    private static Optional<UsernamePasswordCredential> parse(String base64) {
        try {
            byte[] decoded = Base64.getDecoder().decode(base64);
            String[] parts = new String(decoded, UTF_8).split(":", 2);
            return parts.length == 2
                    ? Optional.of(new UsernamePasswordCredential(parts[0], parts[1]))
                    : Optional.empty();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    private static AuthenticationStatus refuse(HttpServletResponse response, String detail) throws IOException {
        response.setHeader("WWW-Authenticate", "Basic realm=\"Riddlewalk\", charset=\"UTF-8\"");
        response.addHeader("WWW-Authenticate", "Bearer realm=\"Riddlewalk\"");
        ProblemJson.of(401, detail).send(response);
        return AuthenticationStatus.SEND_FAILURE;
    }
}
