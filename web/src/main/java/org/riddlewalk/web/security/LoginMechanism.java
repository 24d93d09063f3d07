package org.riddlewalk.web.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationException;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.riddlewalk.web.api.error.ErrorPage;
import org.riddlewalk.web.api.error.ProblemJson;

/** Picks the way to log in by path. Public routes get none, and so no session and no cookie. */
@ApplicationScoped
class LoginMechanism implements HttpAuthenticationMechanism {
    @Inject
    ApiLogin api;

    @Inject
    ConsoleLogin console;

    @Inject
    AdminSeat seat;

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context)
            throws AuthenticationException {
        // Unlike the request URI, these are decoded and normalised, as for the constraints in web.xml.
        String path = request.getServletPath() + Objects.toString(request.getPathInfo(), "");
        boolean forMetrics = isUnder("/metrics", path);
        boolean forApi = forMetrics || isUnder("/api/v1/admin", path);
        if (!forApi && !isUnder("/admin", path)) {
            return context.doNothing();
        }
        // What is answered here passes no filter.
        BrowserRules.announce(response);
        try {
            if (CrossOrigin.isChange(request)) {
                ProblemJson.of(
                                403,
                                "A page of another site may change nothing here; use the console itself, or a script.")
                        .send(response);
                return AuthenticationStatus.SEND_FAILURE;
            }
            if (!seat.take()) {
                ErrorPage.send(
                        ProblemJson.of(503, "Too many console and admin requests are under way; try again shortly."),
                        request,
                        response);
                return AuthenticationStatus.SEND_FAILURE;
            }
            return forApi ? api.authenticate(context, forMetrics) : console.authenticate(path, context);
        } catch (IOException e) {
            throw new AuthenticationException(e);
        }
    }

    private static boolean isUnder(String folder, String path) {
        return path.equals(folder) || path.startsWith(folder + "/");
    }
}
