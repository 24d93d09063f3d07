package org.riddlewalk.web.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;

/** Tells a change that another site's page made a browser ask for. Scripts send neither header, and so pass. */
final class CrossOrigin {
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private CrossOrigin() {}

    static boolean isChange(HttpServletRequest request) {
        if (READING.contains(request.getMethod())) {
            return false;
        }
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        // Browsers send Sec-Fetch-Site only by TLS or to loopback.
        String origin = request.getHeader("Origin");
        return origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
    }
}
