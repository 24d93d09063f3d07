package org.riddlewalk.web.security;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import org.riddlewalk.web.api.error.ProblemJson;

/** Enforces {@code @RolesAllowed} on resources, which Jakarta REST leaves to each server, and says what is missing. */
@Provider
public class RoleCheck implements DynamicFeature {
    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        RolesAllowed allowed = resource.getResourceMethod().getAnnotation(RolesAllowed.class);
        if (allowed == null) {
            allowed = resource.getResourceClass().getAnnotation(RolesAllowed.class);
        }
        if (allowed != null) {
            // Ahead of Payara's own check, which answers in HTML.
            context.register(new AnyOf(List.of(allowed.value())), Priorities.AUTHENTICATION - 1);
        }
    }

    private record AnyOf(List<String> roles) implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            if (roles.stream().noneMatch(request.getSecurityContext()::isUserInRole)) {
                String detail = "This route needs the role " + String.join(" or ", roles) + "; ask an admin for it.";
                request.abortWith(ProblemJson.of(403, detail).response().build());
            }
        }
    }
}
