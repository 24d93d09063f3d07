package org.riddlewalk.web.api.riddle;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.riddle.Answers;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.web.api.json.Fields;
import org.riddlewalk.web.api.json.Query;
import org.riddlewalk.web.api.json.WantedLanguages;

/** Playing a published riddle. No answer is stored; reports and outcomes are counted. */
@Path("cities/{city}/riddles/{riddle}")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class RiddleResource {
    private static final int MAX_ANSWER_CHARS = 500;

    @Inject
    Snapshots snapshots;

    @Inject
    Hearing hearing;

    public record VerdictJson(
            boolean correct,
            @Nullable Boolean close,
            @Nullable String answer,
            @Nullable String explanation) {
        public VerdictJson(boolean correct, @Nullable String answer, @Nullable String explanation) {
            this(correct, null, answer, explanation);
        }
    }

    public record HintJson(int number, int hintCount, String hint) {}

    @POST
    @Path("answers")
    public VerdictJson answer(
            @PathParam("city") String cityId,
            @PathParam("riddle") String riddleId,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        CitySnapshot city = snapshots.of(cityId);
        Riddle riddle = riddle(city, riddleId);
        Fields fields = Fields.read(body, List.of("answer", "giveUp", "language"));
        RiddleText text = riddle.text(WantedLanguages.of(fields.text("language"), headers, city.city()));
        String explanation = text.explanation().isEmpty() ? null : text.explanation();
        Optional<String> answer = fields.text("answer").map(given -> Checks.text("answer", given, MAX_ANSWER_CHARS));
        if (fields.flag("giveUp").orElse(false)) {
            if (answer.isPresent()) {
                throw new InvalidInputException("giveUp", "The body has both an answer and giveUp; send one of them.");
            }
            return new VerdictJson(false, text.answers().stream().findFirst().orElse(null), explanation);
        }
        boolean correct = riddle.kind() == RiddleKind.CHECK_IN
                || Answers.accepts(riddle, answer.orElseThrow(() -> fields.missing("answer")));
        if (correct) {
            return new VerdictJson(true, null, explanation);
        }
        return new VerdictJson(false, Answers.isClose(riddle, answer.orElseThrow()) ? true : null, null, null);
    }

    @GET
    @Path("hints/{number}")
    public HintJson hint(
            @PathParam("city") String cityId,
            @PathParam("riddle") String riddleId,
            @PathParam("number") int number,
            @Context HttpHeaders headers,
            @Context UriInfo uri) {
        CitySnapshot city = snapshots.of(cityId);
        List<String> languages =
                WantedLanguages.of(new Query(uri, List.of("language")).text("language"), headers, city.city());
        List<String> hints = riddle(city, riddleId).text(languages).hints();
        if (number < 1 || number > hints.size()) {
            throw new NotFoundException(
                    "There is no hint %s; this riddle has %s, counted from 1.".formatted(number, hints.size()));
        }
        return new HintJson(number, hints.size(), hints.get(number - 1));
    }

    @POST
    @Path("reports")
    public Response report(@PathParam("city") String cityId, @PathParam("riddle") String riddleId, InputStream body)
            throws IOException {
        CitySnapshot city = snapshots.of(cityId);
        return hearing.hear(city.city(), riddle(city, riddleId), Hearing.read(body, "reason", false));
    }

    @POST
    @Path("outcomes")
    public Response outcome(@PathParam("city") String cityId, @PathParam("riddle") String riddleId, InputStream body)
            throws IOException {
        CitySnapshot city = snapshots.of(cityId);
        return hearing.hear(city.city(), riddle(city, riddleId), Hearing.read(body, "outcome", true));
    }

    private static Riddle riddle(CitySnapshot city, String id) {
        return city.riddle(id)
                .orElseThrow(() ->
                        new NotFoundException("%s has no published riddle %s; use an id from a tour, or plan anew."
                                .formatted(city.city().name(), Checks.quote(id))));
    }
}
