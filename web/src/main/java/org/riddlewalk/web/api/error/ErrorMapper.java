package org.riddlewalk.web.api.error;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.input.TooLargeException;
import org.riddlewalk.domain.internal.CityNotLoaded;
import org.riddlewalk.domain.store.StoreFault;
import org.riddlewalk.planner.request.NoTourException;

/** Turns every failure into a problem document, so that no stack trace or container page reaches a client. */
@Provider
public class ErrorMapper implements ExceptionMapper<Throwable> {
    static final String SERVER_FAULT =
            "The server failed. Try again; if it goes on, its operator will find the cause in the log.";

    static final String NO_ROLE = "Your account lacks the role for this route; ask an admin for it.";

    private static final Logger LOG = Logger.getLogger(ErrorMapper.class.getName());

    @Override
    public Response toResponse(Throwable failure) {
        // The container wraps what passes through a transaction or an EJB.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (cause instanceof InvalidInputException invalid) {
                return ProblemJson.of(400, message, invalid.field()).response().build();
            } else if (cause instanceof NotFoundException) {
                return ProblemJson.of(404, message).response().build();
            } else if (cause instanceof TooLargeException) {
                return ProblemJson.of(413, message).response().build();
            } else if (cause instanceof CityNotLoaded) {
                return ProblemJson.of(503, message).response().build();
            } else if (cause instanceof NoTourException refusal) {
                return ProblemJson.of(refusal).response().build();
            } else if (cause instanceof WebApplicationException refused) {
                return explained(refused.getResponse());
            }
        }
        Optional<ProblemJson> known = StoreFault.behind(failure).map(ProblemJson::of);
        if (known.isEmpty()) {
            LOG.log(Level.SEVERE, "A request failed", failure);
        }
        return known.orElseGet(() -> ProblemJson.of(500, SERVER_FAULT))
                .response()
                .build();
    }

    private static Response explained(Response refusal) {
        if (refusal.hasEntity()) {
            return refusal;
        }
        String detail = switch (refusal.getStatus()) {
            case 401 -> "Log in with HTTP Basic or a bearer token.";
            case 403 -> NO_ROLE;
            case 404 -> "There is no such route; GET /api/v1/cities is a place to start.";
            case 405 -> "This route does not take that method; the Allow header lists those that it takes.";
            case 406 -> "This route cannot answer in a type that the Accept header names; leave the header out.";
            default -> refusal.getStatusInfo().getReasonPhrase() + ".";
        };
        Response.ResponseBuilder response =
                ProblemJson.of(refusal.getStatus(), detail).response();
        refusal.getHeaders().forEach((name, values) -> values.forEach(value -> response.header(name, value)));
        return response.build();
    }
}
