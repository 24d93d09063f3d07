package org.riddlewalk.web.client;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riddlewalk.admin.console.featured.internal.WalkersAddress;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.store.Settings;

/** The address that the operator has set, or else the one that this request came to. A bad setting stops the start. */
@ApplicationScoped
class PublicAddress implements WalkersAddress {
    private static final Pattern ORIGIN = Pattern.compile("(https?://[^/?#@\\s]+)/?");

    private final Optional<String> configured = Settings.text("public.url").map(String::strip);
    private final Proxies proxies = Proxies.configured();

    @Inject
    HttpServletRequest request;

    void check(@Observes Startup event) {
        configured.ifPresent(PublicAddress::parse);
    }

    static String parse(String setting) {
        Matcher origin = ORIGIN.matcher(setting);
        if (!origin.matches()) {
            throw new InvalidInputException(
                    "RIDDLEWALK_PUBLIC_URL",
                    "RIDDLEWALK_PUBLIC_URL is %s; give an address with no path, such as https://walks.example.org."
                            .formatted(Checks.quote(setting)));
        }
        return origin.group(1);
    }

    @Override
    public String origin() {
        return configured.map(PublicAddress::parse).orElseGet(() -> proxies.origin(request));
    }
}
