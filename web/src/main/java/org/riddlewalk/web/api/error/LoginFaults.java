package org.riddlewalk.web.api.error;

import jakarta.annotation.Priority;
import jakarta.decorator.Decorator;
import jakarta.decorator.Delegate;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptor;
import jakarta.security.enterprise.AuthenticationException;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.riddlewalk.domain.store.StoreFault;

/** A login is the first to miss the database, and comes before every filter and exception mapper. */
@Decorator
@Priority(Interceptor.Priority.APPLICATION)
public class LoginFaults implements HttpAuthenticationMechanism {
    @Inject
    @Delegate
    HttpAuthenticationMechanism login;

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context)
            throws AuthenticationException {
        try {
            return login.validateRequest(request, response, context);
        } catch (RuntimeException failure) {
            StoreFault fault = StoreFault.behind(failure).orElseThrow(() -> failure);
            try {
                ErrorPage.send(ProblemJson.of(fault), request, response);
                response.flushBuffer();
            } catch (IOException e) {
                throw new AuthenticationException(e);
            }
            return AuthenticationStatus.SEND_CONTINUE;
        }
    }

    @Override
    public void cleanSubject(HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
        login.cleanSubject(request, response, context);
    }
}
