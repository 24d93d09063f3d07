package org.riddlewalk.web.security;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells browsers what our pages may do, and keeps redirects on the address that the browser used. */
@WebFilter(
        urlPatterns = "/*",
        dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.ERROR})
public class BrowserRules extends HttpFilter {
    private static final long serialVersionUID = 1;
    private static final String POLICY_HEADER = "Content-Security-Policy";

    /** Editors link pictures on any host, and see a photo before it is sent. PrimeFaces and Swagger UI write style attributes. */
    private static final String POLICY = "default-src 'self'; img-src 'self' data: blob: https: http:; "
            + "style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'none'; form-action 'self'; "
            + "frame-ancestors 'none'";

    private static final String WORKER = "/service-worker.js";

    /** A browser would otherwise guess how long these keep, and mix the files of two releases. */
    private static final Pattern WALKERS_FILES =
            Pattern.compile("/(index\\.html|manifest\\.json|service-worker\\.js|assets/.*)?");

    private final transient SecureCookies cookies = new SecureCookies();

    static void announce(HttpServletResponse response) {
        response.setHeader(POLICY_HEADER, POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        // OpenStreetMap's tile servers refuse requests without a referrer.
        response.setHeader("Referrer-Policy", "strict-origin-when-cross-origin");
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        announce(response);
        if (WALKERS_FILES.matcher(request.getRequestURI()).matches()) {
            response.setHeader("Cache-Control", "no-cache");
        }
        if (request.getRequestURI().equals(WORKER)) {
            // It stores a tour's pictures, from whichever host they are on.
            response.setHeader(POLICY_HEADER, POLICY + "; connect-src 'self' https: http:");
        }
        chain.doFilter(request, new RuledResponse(response, () -> cookies.mark(request, response)));
    }

    private static final class RuledResponse extends HttpServletResponseWrapper {
        private final Runnable beforeBody;

        RuledResponse(HttpServletResponse response, Runnable beforeBody) {
            super(response);
            this.beforeBody = beforeBody;
        }

        /** A page may have renewed the session by now. */
        @Override
        public PrintWriter getWriter() throws IOException {
            beforeBody.run();
            return super.getWriter();
        }

        @Override
        public void setHeader(String name, @Nullable String value) {
            // PrimeFaces adds a script-src with the page's nonce. As a second policy, it could allow nothing more.
            super.setHeader(name, POLICY_HEADER.equalsIgnoreCase(name) ? POLICY + "; " + value : relative(name, value));
        }

        @Override
        public void addHeader(String name, @Nullable String value) {
            if (POLICY_HEADER.equalsIgnoreCase(name)) {
                setHeader(name, value);
            } else {
                super.addHeader(name, relative(name, value));
            }
        }

        /** Jakarta REST makes every location absolute, and knows nothing of a proxy's TLS. All of ours are local. */
        private static @Nullable String relative(String name, @Nullable String value) {
            return value != null && name.equalsIgnoreCase("Location")
                    ? value.replaceFirst("^http://[^/]+/", "/")
                    : value;
        }

        @Override
        public void reset() {
            super.reset();
            announce((HttpServletResponse) getResponse());
        }

        /** The container's own would put http:// and its host before the path. */
        @Override
        public void sendRedirect(String location) throws IOException {
            resetBuffer();
            setStatus(SC_FOUND);
            setHeader("Location", location);
            flushBuffer();
        }
    }
}
