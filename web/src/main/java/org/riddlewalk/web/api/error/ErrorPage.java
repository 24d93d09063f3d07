package org.riddlewalk.web.api.error;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.riddlewalk.domain.store.StoreFault;

/** Answers what neither the API nor the console caught, in place of the container's own page. */
@WebServlet("/error")
public class ErrorPage extends HttpServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        Optional<StoreFault> fault = request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable thrown
                ? StoreFault.behind(thrown)
                : Optional.empty();
        send(fault.map(ProblemJson::of).orElseGet(() -> problem(status)), request, response);
    }

    private static ProblemJson problem(int status) {
        return ProblemJson.of(
                status,
                switch (status) {
                    case 403 -> ErrorMapper.NO_ROLE;
                    case 404 -> "There is nothing at this address.";
                    default ->
                        status < 500 ? "The server cannot take this request as it was sent." : ErrorMapper.SERVER_FAULT;
                });
    }

    /** As a page to a browser. The problem's texts must be our own, as they are not escaped. */
    public static void send(ProblemJson problem, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (String.valueOf(request.getHeader("Accept")).contains("text/html")) {
            problem.setStatusOf(response);
            response.setContentType("text/html;charset=UTF-8");
            response.getOutputStream()
                    .write("""
                    <!DOCTYPE html><html lang="en"><meta name="viewport" content="width=device-width"><title>%1$s · Riddlewalk</title>
                    <body style="margin:0;background:#f6f4ef;color:#1d2b2b;font:17px/1.5 system-ui,sans-serif">
                    <main style="max-width:32rem;margin:18vh auto 0;padding:0 1.5rem">
                    <p style="color:#0f6466;font-weight:700">Riddlewalk</p>
                    <h1>%1$s</h1><p>%2$s</p><p><a href="/" style="color:#0f6466">Plan a walk</a></p></main></html>""".formatted(problem.title(), problem.detail()).getBytes(StandardCharsets.UTF_8));
        } else {
            problem.send(response);
        }
    }
}
