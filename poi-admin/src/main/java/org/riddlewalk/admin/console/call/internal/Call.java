package org.riddlewalk.admin.console.call.internal;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.input.TooLargeException;

/**
 * Answers a script's {@code POST ?call=name} to its own page with JSON, from a listener to preRenderView. It passes the
 * page's login and role check, but needs no view state, so it can be repeated after a new login.
 */
public final class Call {
    private static final int MAX_BODY_BYTES = 4 * 1024 * 1024;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .build();

    public interface Work {
        Object answer(HttpServletRequest request) throws IOException;
    }

    private Call() {}

    /** Does nothing unless the request is that call. A refusal is answered as {@code {"refused": "why"}}. */
    public static void answer(String name, Work work) throws IOException {
        FacesContext faces = FacesContext.getCurrentInstance();
        ExternalContext http = faces.getExternalContext();
        HttpServletRequest request = (HttpServletRequest) http.getRequest();
        if (faces.getResponseComplete()
                || !request.getMethod().equals("POST")
                || !Exchange.parameter("call").equals(name)) {
            return;
        }
        byte[] answer = JSON.writeValueAsBytes(answerOrRefusal(work, request));
        http.setResponseContentType("application/json");
        http.setResponseHeader("Cache-Control", "no-store");
        http.getResponseOutputStream().write(answer);
        faces.responseComplete();
    }

    public static <T> T body(HttpServletRequest request, Class<T> type) throws IOException {
        try {
            return JSON.readValue(request.getInputStream().readNBytes(MAX_BODY_BYTES), type);
        } catch (JacksonException e) {
            throw new InvalidInputException("body", "The server cannot read what this page sent; reload the page.");
        }
    }

    private static Object answerOrRefusal(Work work, HttpServletRequest request) throws IOException {
        try {
            return work.answer(request);
        } catch (InvalidInputException e) {
            return Map.of("refused", Wording.of(e));
        } catch (NotFoundException | TooLargeException e) {
            return Map.of("refused", String.valueOf(e.getMessage()));
        }
    }
}
