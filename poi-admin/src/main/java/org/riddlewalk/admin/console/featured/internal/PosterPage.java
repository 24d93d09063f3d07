package org.riddlewalk.admin.console.featured.internal;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.featured.internal.FeaturedTour;
import org.riddlewalk.domain.featured.internal.FeaturedTours;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.planner.TourPlanner;
import org.riddlewalk.planner.featured.internal.FeaturedRequest;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.tour.Tour;

/** A featured tour's poster, in one of the city's languages. It hangs for months, so it heeds no opening hours. */
@Named
@RequestScoped
public class PosterPage {
    /** More would not leave room for the map. */
    private static final int MOST_NAMED_STOPS = 15;

    @Inject
    CityChoice cityChoice;

    @Inject
    FeaturedTours tours;

    @Inject
    Snapshots snapshots;

    @Inject
    TourPlanner planner;

    @Inject
    WalkersAddress address;

    private @Nullable Poster poster;

    /**
     * What is printed.
     *
     * @param words the poster's own, which are English in a language that has none
     * @param fixed whether every walker gets these stops; otherwise the map shows one tour of many
     * @param map null if the city has no such tour at present
     */
    public record Poster(
            String city,
            String language,
            String name,
            String blurb,
            Map<String, String> words,
            boolean fixed,
            long minutes,
            String kilometres,
            int stopCount,
            List<String> stops,
            @Nullable PosterMap map,
            String link,
            QrSquares code,
            String query) {}

    /** Null if the address names no tour. */
    public @Nullable Poster getPoster() {
        City city = cityChoice.getCurrent();
        String id = Exchange.parameter("tour");
        if (poster == null && city != null && !id.isEmpty()) {
            String asked = Exchange.parameter("language");
            poster = poster(
                    snapshots.of(city.id()),
                    FeaturedList.stored(tours, city.id(), id),
                    city.languages().contains(asked) ? asked : city.languages().get(0));
        }
        return poster;
    }

    private Poster poster(CitySnapshot snapshot, FeaturedTour featured, String language) {
        City city = snapshot.city();
        List<String> languages =
                Stream.concat(Stream.of(language), city.languages().stream()).toList();
        FeaturedRequest request = FeaturedRequest.of(snapshot, featured);
        Optional<Tour> tour = plan(snapshot, request);
        boolean fixed = !featured.stops().isEmpty() && tour.isPresent();
        List<String> stops = tour.map(Tour::stops).orElse(List.of()).stream()
                .map(stop -> stop.poi().name(languages))
                .toList();
        String link = address.linkTo(city.id(), featured.id());
        return new Poster(
                city.name(),
                language,
                featured.name(languages),
                featured.blurb(languages),
                words(language),
                fixed,
                fixed ? (long) Math.ceil(tour.orElseThrow().totalMinutes() / 5) * 5 : request.durationMinutes(),
                String.format(
                        Locale.forLanguageTag(language),
                        "%.1f",
                        tour.map(Tour::walkingMeters).orElse(0) / 1000.0),
                stops.size(),
                fixed && stops.size() <= MOST_NAMED_STOPS ? stops : List.of(),
                tour.map(planned -> PosterMap.of(
                                planned,
                                snapshot.network(request.profile()).walks().streets()))
                        .orElse(null),
                link,
                QrSquares.of(link),
                FeaturedList.query(city.id(), featured.id()));
    }

    private Optional<Tour> plan(CitySnapshot city, FeaturedRequest request) {
        try {
            return Optional.of(
                    planner.plan(city, request.toTourRequest(city.city().pace())));
        } catch (NoTourException refusal) {
            return Optional.empty();
        }
    }

    private static Map<String, String> words(String language) {
        ResourceBundle words = ResourceBundle.getBundle(PosterPage.class.getPackageName() + ".poster");
        return Stream.of("motto", "scan", "promise", "time", "distance", "stops")
                .collect(Collectors.toMap(
                        key -> key,
                        key -> words.getString(
                                (words.containsKey(language + "." + key) ? language : "en") + "." + key)));
    }

    public boolean isLoopback() {
        return address.isLoopback();
    }
}
