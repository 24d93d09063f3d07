package org.riddlewalk.admin.console;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Moves the browser to another of the console's pages. */
public final class Redirects {
    private Redirects() {}

    /** The location is relative, so that it holds behind a proxy. */
    public static void send(HttpServletRequest request, HttpServletResponse response, String path) throws IOException {
        String location = request.getContextPath() + path;
        if ("partial/ajax".equals(request.getHeader("Faces-Request"))) {
            // An Ajax call would follow a plain redirect unseen, and leave the page as it is.
            response.setContentType("text/xml");
            response.getWriter().write("<partial-response><redirect url=\"" + location + "\"/></partial-response>");
        } else {
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", location);
        }
    }
}
