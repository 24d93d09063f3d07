package org.riddlewalk.web.api.gate;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.PathSegment;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.time.Duration;
import org.riddlewalk.web.api.error.ProblemJson;

/** CORS and the rate limit, for the routes that need no login. */
@Provider
@PreMatching
@ApplicationScoped
public class PublicGate implements ContainerRequestFilter, ContainerResponseFilter {
    @Inject
    PublicRules rules;

    @Inject
    HttpServletRequest servletRequest;

    @Override
    public void filter(ContainerRequestContext request) {
        if (!isPublic(request)) {
            return;
        }
        if (request.getMethod().equals(HttpMethod.OPTIONS)
                && request.getHeaderString("Access-Control-Request-Method") != null) {
            request.abortWith(Response.noContent()
                    .header("Access-Control-Allow-Methods", "GET, POST")
                    .header("Access-Control-Allow-Headers", "Content-Type, If-None-Match")
                    .header("Access-Control-Max-Age", Duration.ofHours(2).toSeconds())
                    .build());
            return;
        }
        long seconds = rules.secondsToWait(
                servletRequest,
                request.getUriInfo().getPathSegments().stream()
                        .map(PathSegment::getPath)
                        .toList());
        if (seconds > 0) {
            request.abortWith(ProblemJson.of(
                            429,
                            "The limit is %s requests a minute; try again in %s s."
                                    .formatted(rules.perMinute(), seconds))
                    .response()
                    .header(HttpHeaders.RETRY_AFTER, seconds)
                    .build());
        }
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        MultivaluedMap<String, Object> headers = response.getHeaders();
        // What a walker asks is nobody's to keep, a cache's included.
        if (!headers.containsKey(HttpHeaders.CACHE_CONTROL)) {
            headers.add(HttpHeaders.CACHE_CONTROL, "no-store");
        }
        if (isPublic(request)) {
            headers.add(HttpHeaders.VARY, "Origin, Accept-Encoding");
            rules.allowedOrigin(request.getHeaderString("Origin")).ifPresent(origin -> {
                headers.add("Access-Control-Allow-Origin", origin);
                headers.add("Access-Control-Expose-Headers", "ETag, Retry-After, Content-Disposition");
            });
        }
    }

    private static boolean isPublic(ContainerRequestContext request) {
        return !request.getUriInfo().getPath().startsWith("admin");
    }
}
