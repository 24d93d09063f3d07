package org.riddlewalk.web.security;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.riddlewalk.admin.console.Redirects;

/** Adds a folder's slash. The container would do it before any filter, and name http:// behind a proxy with TLS. */
@WebServlet({"/admin", "/api-docs"})
public class FolderRedirect extends HttpServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Redirects.send(request, response, request.getServletPath() + "/");
    }
}
