package org.riddlewalk.web.operating;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.riddlewalk.web.api.error.ProblemJson;

/** Reports every request to {@link Traffic}, and turns new ones away while the server stops. */
@WebFilter("/*")
public class TrafficFilter extends HttpFilter {
    private static final long serialVersionUID = 1;

    @Inject
    transient Traffic traffic;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!traffic.enter()) {
            ProblemJson.of(503, "This server is stopping; try again shortly.").send(response);
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            traffic.leave();
        }
    }
}
