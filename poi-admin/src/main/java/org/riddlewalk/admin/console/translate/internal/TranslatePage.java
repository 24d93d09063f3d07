package org.riddlewalk.admin.console.translate.internal;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.internal.Translatable;
import org.riddlewalk.domain.poi.internal.Translatable.State;
import org.riddlewalk.domain.poi.internal.Translation;
import org.riddlewalk.domain.poi.internal.Translations;
import org.riddlewalk.domain.store.JsonColumn;
import org.riddlewalk.domain.translation.internal.Passage;

/** Answers translate.js, which draws the page. Each action reads the JSON in "asked" and sends JSON as "answer". */
@Named
@ViewScoped
public class TranslatePage implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int PLACES_AT_ONCE = 15;

    @Inject
    CityChoice choice;

    @Inject
    Translations translations;

    private @Nullable City city;

    /** The ids of the listed places. It stays as it is while they are translated, so that none is skipped. */
    private List<String> queue = List.of();

    /**
     * What to list.
     *
     * @param id one place's, or empty for all
     * @param unsaved the places with typing that the browser has kept, which are listed first
     * @param first how many places the page shows already
     */
    record Query(String from, String to, Set<State> states, String id, List<String> unsaved, int first) {}

    /** {@code counts} is of all texts, and comes only with the first batch. */
    record Batch(List<Card> cards, int next, int places, Map<State, Integer> counts) {}

    /** {@code card} is null if its texts are gone. */
    record Saved(@Nullable Card card, List<Refused> refusals) {}

    record Refused(Passage.Part part, String message, boolean clash) {}

    @PostConstruct
    void open() {
        city = choice.getCurrent();
    }

    public void list() {
        Query query = JsonColumn.read(Exchange.parameter("asked"), Query.class);
        Map<State, Integer> counts = query.first() == 0 ? fillQueue(query) : Map.of();
        int next = Math.min(
                queue.size(), query.first() + PLACES_AT_ONCE + query.unsaved().size());
        List<String> ids = queue.subList(Math.min(query.first(), next), next);
        answer(new Batch(cards(ids, query.from(), query.to()), next, queue.size(), counts));
    }

    public void save() {
        Translation translation = JsonColumn.read(Exchange.parameter("asked"), Translation.class);
        List<Refused> refusals = translations.save(getCityId(), translation).stream()
                .map(refusal -> new Refused(
                        refusal.part(),
                        Wording.of(new InvalidInputException(refusal.field(), refusal.message())),
                        refusal.clash()))
                .toList();
        Card card = cards(List.of(translation.poiId()), translation.from(), translation.to()).stream()
                .filter(each -> each.riddleId().equals(translation.riddleId()))
                .findFirst()
                .orElse(null);
        answer(new Saved(card, refusals));
    }

    /** What most walkers see comes first. */
    private Map<State, Integer> fillQueue(Query query) {
        Map<State, Integer> counts = new EnumMap<>(State.class);
        List<Poi> wanted = new ArrayList<>();
        for (Translatable place : query.id().isEmpty()
                ? translations.of(getCityId())
                : translations.find(getCityId(), List.of(query.id()))) {
            List<Translatable.Row> rows = place.rows(query.from(), query.to());
            rows.forEach(row -> counts.merge(row.state(), 1, Integer::sum));
            if (rows.stream().anyMatch(row -> query.states().contains(row.state()))) {
                wanted.add(place.poi());
            }
        }
        wanted.sort(Comparator.comparing((Poi poi) -> !poi.published()).thenComparing(Poi::prominence));
        queue = Stream.concat(query.unsaved().stream(), wanted.stream().map(Poi::id))
                .distinct()
                .toList();
        return counts;
    }

    private List<Card> cards(List<String> ids, String from, String to) {
        return translations.find(getCityId(), ids).stream()
                .flatMap(place -> Card.of(place, from, to).stream())
                .toList();
    }

    private static void answer(Object answer) {
        PrimeFaces.current().ajax().addCallbackParam("answer", JsonColumn.write(answer));
    }

    public String getCityId() {
        return Objects.requireNonNull(city).id();
    }

    /** Empty while the server has no city. */
    public List<String> getLanguages() {
        return city == null ? List.of() : city.languages();
    }
}
