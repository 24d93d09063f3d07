package org.riddlewalk.admin.console.featured.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.featured.internal.FeaturedTour;
import org.riddlewalk.domain.featured.internal.FeaturedTour.FixedStop;
import org.riddlewalk.domain.featured.internal.FeaturedTour.Text;
import org.riddlewalk.domain.featured.internal.FeaturedTour.Wishes;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.featured.internal.FeaturedRequest;
import org.riddlewalk.planner.request.TourRequest;

/** A featured tour as it is typed. It keeps both stops and wishes, so that trying the other kind loses nothing. */
public final class TourForm implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String FAMOUS = "famous";

    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> blurbs = new HashMap<>();
    private final Map<String, Boolean> ticked = new HashMap<>();
    private final List<FixedStop> stops = new ArrayList<>();
    private boolean fixed = true;
    private boolean roundTrip;
    private String minutes = "90";
    private String profile = Keys.of(Profile.WALK);
    private int savedMinutes;
    private @Nullable Position start;
    private @Nullable Position end;

    TourForm() {}

    TourForm(FeaturedTour tour) {
        tour.texts().forEach((language, text) -> {
            names.put(language, text.name());
            blurbs.put(language, text.blurb());
        });
        stops.addAll(tour.stops());
        fixed = !stops.isEmpty();
        roundTrip = tour.roundTrip();
        savedMinutes = tour.durationMinutes();
        minutes = String.valueOf(savedMinutes);
        profile = Keys.of(tour.profile());
        start = tour.start();
        end = tour.end();
        Wishes wishes = tour.wishes();
        wishes.categories().forEach(id -> ticked.put("category:" + id, true));
        Stream.of(wishes.difficulties(), wishes.prominences(), wishes.prefer())
                .forEach(values -> values.forEach(value -> ticked.put(Keys.of(value), true)));
        ticked.put(FAMOUS, wishes.famous());
    }

    FeaturedTour toTour(String id, CitySnapshot city) {
        Map<String, Text> texts = new HashMap<>();
        for (String language : names.keySet()) {
            texts.put(language, new Text(typed(names, language), typed(blurbs, language)));
        }
        return toTour(id, texts, city);
    }

    /** For a preview, which needs no name yet. */
    FeaturedTour toUnnamedTour(CitySnapshot city) {
        return toTour("preview", Map.of("en", new Text("Preview", "")), city);
    }

    private FeaturedTour toTour(String id, Map<String, Text> texts, CitySnapshot city) {
        if (fixed && stops.isEmpty()) {
            throw new InvalidInputException("stops", "Add a stop: find a place by its name, or click it on the map.");
        }
        FeaturedTour tour = new FeaturedTour(
                id,
                texts,
                start,
                roundTrip ? null : end,
                roundTrip,
                fixed ? savedMinutes : duration(),
                Keys.parse(Profile.class, "profile", profile),
                fixed
                        ? stops.stream()
                                .map(stop -> city.poi(stop.poiId())
                                        .map(poi -> stopAt(poi, stop.riddleId(), city.city()))
                                        .orElse(stop))
                                .toList()
                        : List.of(),
                fixed ? Wishes.NONE : wishes(city));
        return tour.withDurationMinutes(FeaturedRequest.of(city, tour).durationMinutes());
    }

    private Wishes wishes(CitySnapshot city) {
        return new Wishes(
                city.categories().stream()
                        .map(Category::id)
                        .filter(id -> isTicked("category:" + id))
                        .toList(),
                chosen(Difficulty.class),
                chosen(Prominence.class),
                chosen(Attribute.class),
                isTicked(FAMOUS));
    }

    private <E extends Enum<E>> List<E> chosen(Class<E> type) {
        return Arrays.stream(type.getEnumConstants())
                .filter(value -> isTicked(Keys.of(value)))
                .toList();
    }

    private boolean isTicked(String key) {
        return ticked.getOrDefault(key, false);
    }

    private int duration() {
        int whole = minutes.matches("\\d{1,3}") ? Integer.parseInt(minutes) : 0;
        if (whole < 5 || whole > TourRequest.MAX_MINUTES) {
            throw new InvalidInputException(
                    "minutes",
                    "The time is %s; give whole minutes from 5 to %s."
                            .formatted(Checks.quote(minutes), TourRequest.MAX_MINUTES));
        }
        return whole;
    }

    private static String typed(Map<String, String> texts, String language) {
        return Objects.requireNonNullElse(texts.get(language), "").strip();
    }

    private static FixedStop stopAt(Poi poi, String riddleId, City city) {
        return new FixedStop(poi.id(), riddleId, poi.name(city.languages()), poi.walkTarget());
    }

    /** With the place's first real question, if it has one. */
    void add(Poi poi, City city) {
        if (stops.stream().anyMatch(stop -> stop.poiId().equals(poi.id()))) {
            throw new InvalidInputException("stops", "%s is a stop already.".formatted(poi.name(city.languages())));
        }
        if (stops.size() >= FeaturedTour.MAX_STOPS) {
            throw new InvalidInputException(
                    "stops", "A tour can have %s stops; remove one first.".formatted(FeaturedTour.MAX_STOPS));
        }
        Riddle riddle = poi.riddles().stream()
                .filter(each -> each.kind() != RiddleKind.CHECK_IN)
                .findFirst()
                .orElse(poi.riddles().get(0));
        stops.add(stopAt(poi, riddle.id(), city));
    }

    void remove(String poiId) {
        stops.removeIf(stop -> stop.poiId().equals(poiId));
    }

    void move(String poiId, int by) {
        int from = poiIds().indexOf(poiId);
        if (from >= 0 && from + by >= 0 && from + by < stops.size()) {
            Collections.swap(stops, from, from + by);
        }
    }

    void chooseRiddle(String poiId, String riddleId) {
        stops.replaceAll(stop ->
                stop.poiId().equals(poiId) ? new FixedStop(poiId, riddleId, stop.name(), stop.position()) : stop);
    }

    /** Sorts the stops that {@code order} names among themselves; the others keep their places. */
    void reorder(List<String> order) {
        Iterator<FixedStop> sorted = stops.stream()
                .filter(stop -> order.contains(stop.poiId()))
                .sorted(Comparator.comparingInt(stop -> order.indexOf(stop.poiId())))
                .toList()
                .iterator();
        stops.replaceAll(stop -> order.contains(stop.poiId()) ? sorted.next() : stop);
    }

    private List<String> poiIds() {
        return stops.stream().map(FixedStop::poiId).toList();
    }

    List<FixedStop> stops() {
        return List.copyOf(stops);
    }

    void startAt(@Nullable Position point) {
        start = point;
    }

    void endAt(@Nullable Position point) {
        end = point;
        roundTrip = roundTrip && point == null;
    }

    public @Nullable Position getStart() {
        return start;
    }

    public @Nullable Position getEnd() {
        return end;
    }

    public Map<String, String> getNames() {
        return names;
    }

    public Map<String, String> getBlurbs() {
        return blurbs;
    }

    /** By a wish's key, which for a theme is {@code category:} and its id. */
    public Map<String, Boolean> getTicked() {
        return ticked;
    }

    public boolean isFixed() {
        return fixed;
    }

    public void setFixed(boolean value) {
        fixed = value;
    }

    public boolean isRoundTrip() {
        return roundTrip;
    }

    public void setRoundTrip(boolean value) {
        roundTrip = value;
    }

    public String getMinutes() {
        return minutes;
    }

    public void setMinutes(@Nullable String value) {
        minutes = Objects.requireNonNullElse(value, "").strip();
    }

    public String getProfile() {
        return profile;
    }

    public void setProfile(String value) {
        profile = value;
    }
}
