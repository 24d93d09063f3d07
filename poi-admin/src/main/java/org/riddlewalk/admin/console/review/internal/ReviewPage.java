package org.riddlewalk.admin.console.review.internal;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Notice;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.admin.proposal.internal.Reviews;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.CommittedPois;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.domain.riddle.Riddle;

/** The queue of drafted riddles, the best-known places first. */
@Named
@ViewScoped
public class ReviewPage implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String CHANGED_MEANWHILE =
            "Someone has changed this place meanwhile. This is how it is now; decide again.";

    @Inject
    CityChoice choice;

    @Inject
    CommittedPois committed;

    @Inject
    Pois pois;

    @Inject
    Reviews reviews;

    private String cityId = "";
    private List<String> languages = List.of();
    private final Deque<Waiting> queue = new ArrayDeque<>();
    private final Deque<Verdict> verdicts = new ArrayDeque<>();
    private @Nullable Draft draft;
    private boolean publishing = true;
    private Notice notice = Notice.NONE;

    private record Waiting(String placeId, String riddleId) implements Serializable {}

    private record Verdict(Draft before, Poi after) implements Serializable {}

    @PostConstruct
    void open() {
        City city = choice.getCurrent();
        if (city == null) {
            return;
        }
        cityId = city.id();
        languages = city.languages();
        String first = Exchange.parameter("id");
        committed.of(cityId).stream()
                .sorted(Comparator.comparing((Poi poi) -> !poi.id().equals(first))
                        .thenComparing(Poi::prominence))
                .forEach(poi -> poi.riddles().stream()
                        .filter(Riddle::awaitsReview)
                        .forEach(riddle -> queue.add(new Waiting(poi.id(), riddle.id()))));
        showFirst();
    }

    public void accept() {
        decide("Accepted", shown -> {
            Poi after = Reviews.accepted(shown.place(), shown.typed())
                    .withPublished(publishing || shown.place().published());
            return pois.replace(cityId, shown.place(), after) ? Optional.of(after) : Optional.empty();
        });
    }

    public void drop() {
        decide(
                "Dropped",
                shown -> reviews.drop(cityId, shown.place(), shown.riddle().id()));
    }

    private void decide(String done, Function<Draft, Optional<Poi>> verdict) {
        Draft shown = draft;
        if (shown == null) {
            return;
        }
        notice = Notice.of(() -> {
            Optional<Poi> after = verdict.apply(shown);
            after.ifPresent(place -> verdicts.push(new Verdict(shown, place)));
            showFirst();
            if (after.isPresent()) {
                return Notice.done("%s the riddle at %s.".formatted(done, shown.name()));
            }
            return Notice.refused(
                    keepTyping(shown)
                            ? CHANGED_MEANWHILE
                            : "Someone has changed the riddle at %s meanwhile, so that stands."
                                    .formatted(shown.name()));
        });
    }

    /** Where only the place around the riddle has changed. */
    private boolean keepTyping(Draft shown) {
        Draft now = draft;
        if (now == null || !now.riddle().equals(shown.riddle())) {
            return false;
        }
        draft = new Draft(now.place(), now.riddle(), now.name(), now.description(), shown.texts());
        return true;
    }

    public void skip() {
        if (!queue.isEmpty()) {
            queue.add(queue.remove());
        }
        notice = Notice.NONE;
        showFirst();
    }

    public void undo() {
        Verdict last = verdicts.poll();
        if (last == null) {
            return;
        }
        Draft before = last.before();
        if (pois.replace(cityId, last.after(), before.place())) {
            queue.push(new Waiting(before.place().id(), before.riddle().id()));
            showFirst();
            notice = Notice.done("Taken back.");
        } else {
            notice = Notice.refused("%s has changed since; take it back under History.".formatted(before.name()));
        }
    }

    /** Passes over those that have been decided, here or elsewhere. */
    private void showFirst() {
        draft = null;
        while (draft == null && !queue.isEmpty()) {
            Waiting next = queue.element();
            draft = pois.find(cityId, next.placeId())
                    .flatMap(place -> place.riddle(next.riddleId())
                            .filter(Riddle::awaitsReview)
                            .map(riddle -> Draft.of(place, riddle, languages)))
                    .orElse(null);
            if (draft == null) {
                queue.remove();
            }
        }
    }

    public @Nullable Draft getDraft() {
        return draft;
    }

    public String getPlaceQuery() {
        return draft == null ? "" : Wording.placeQuery(cityId, draft.place().id());
    }

    public int getWaiting() {
        return queue.size();
    }

    public int getDecided() {
        return verdicts.size();
    }

    public boolean isPublishing() {
        return publishing;
    }

    public void setPublishing(boolean publishing) {
        this.publishing = publishing;
    }

    public Notice getNotice() {
        return notice;
    }

    public String getCityId() {
        return cityId;
    }
}
