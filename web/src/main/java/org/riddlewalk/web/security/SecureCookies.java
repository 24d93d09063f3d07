package org.riddlewalk.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.riddlewalk.web.client.Proxies;

/** Marks cookies as Secure behind a proxy with TLS. The container knows only of its own TLS. */
final class SecureCookies {
    private static final String HEADER = "Set-Cookie";

    private final Proxies proxies = Proxies.configured();

    /** Call it after the cookies are set, and before the body begins. */
    void mark(HttpServletRequest request, HttpServletResponse response) {
        if (!response.containsHeader(HEADER) || !proxies.cameByTls(request)) {
            return;
        }
        List<String> cookies = response.getHeaders(HEADER).stream()
                .map(cookie -> cookie.contains("; Secure") ? cookie : cookie + "; Secure")
                .toList();
        response.setHeader(HEADER, cookies.get(0));
        cookies.stream().skip(1).forEach(cookie -> response.addHeader(HEADER, cookie));
    }
}
