package org.riddlewalk.web.security;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;
import java.util.TreeSet;
import org.riddlewalk.admin.account.Account;
import org.riddlewalk.admin.account.internal.Caller;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.web.api.error.ProblemJson;

/** Keeps a limited account to the routes whose {@code {city}} is one of its own. A route without one is closed to it. */
@Provider
public class CityCheck implements DynamicFeature {
    /** They tell nothing of any city. */
    private static final String HOLIDAY_LISTS = "admin/holiday-lists";

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        Path path = resource.getResourceClass().getAnnotation(Path.class);
        if (path == null || !path.value().equals(HOLIDAY_LISTS)) {
            context.register(new OwnCities(), Priorities.AUTHORIZATION);
        }
    }

    /** Why the account may not have what is about every city. */
    static String serverWide(Account account) {
        return "This is about every city, and " + limit(account);
    }

    private static String limit(Account account) {
        return account.cityIds().isEmpty()
                ? "your account has no city; ask an admin for one."
                : "your account is limited to %s; ask an admin for more."
                        .formatted(String.join(", ", new TreeSet<>(account.cityIds())));
    }

    private static final class OwnCities implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            // Public routes have no login.
            if (request.getSecurityContext().getUserPrincipal() == null) {
                return;
            }
            Account account = CDI.current().select(Caller.class).get().account();
            String city = request.getUriInfo().getPathParameters().getFirst("city");
            if (city == null ? !account.allCities() : !account.reaches(city)) {
                String detail = city == null
                        ? serverWide(account)
                        : "You cannot use or create the city %s, as %s".formatted(Checks.quote(city), limit(account));
                request.abortWith(ProblemJson.of(403, detail).response().build());
            }
        }
    }
}
