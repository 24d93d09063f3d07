package org.riddlewalk.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStoreHandler;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** HTTP Basic for the admin API, with no session. */
@ApplicationScoped
class ApiLogin {
    private static final String SCHEME = "Basic ";

    @Inject
    IdentityStoreHandler identities;

    AuthenticationStatus authenticate(HttpMessageContext context) throws IOException {
        Optional<UsernamePasswordCredential> credential =
                parse(context.getRequest().getHeader("Authorization"));
        if (credential.isEmpty()) {
            return refuse(
                    context.getResponse(), "This route needs a login; send a user name and password by HTTP Basic.");
        }
        CredentialValidationResult result = identities.validate(credential.get());
        return result.getStatus() == CredentialValidationResult.Status.VALID
                ? context.notifyContainerAboutLogin(result)
                : refuse(context.getResponse(), "The user name or password is wrong.");
    }

    /** Jakarta's own BasicAuthenticationCredential does not read UTF-8. */
    private static Optional<UsernamePasswordCredential> parse(@Nullable String header) {
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return Optional.empty();
        }
        try {
            byte[] decoded =
                    Base64.getDecoder().decode(header.substring(SCHEME.length()).strip());
            String[] parts = new String(decoded, UTF_8).split(":", 2);
            return parts.length == 2
                    ? Optional.of(new UsernamePasswordCredential(parts[0], parts[1]))
                    : Optional.empty();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    private static AuthenticationStatus refuse(HttpServletResponse response, String detail) throws IOException {
        response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
        response.setHeader("WWW-Authenticate", "Basic realm=\"Riddlewalk\", charset=\"UTF-8\"");
        response.setContentType(Refusal.MEDIA_TYPE);
        response.getOutputStream()
                .write(new Refusal(Response.Status.UNAUTHORIZED, detail).json().getBytes(UTF_8));
        return AuthenticationStatus.SEND_FAILURE;
    }
}
