package org.riddlewalk.admin.console.featured.internal;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Messages;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.featured.internal.FeaturedTour;
import org.riddlewalk.domain.featured.internal.FeaturedTours;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;

/** A city's featured tours, each with what a walker who set out now would find amiss. */
@Named
@ViewScoped
public class FeaturedList implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    CityChoice cityChoice;

    @Inject
    FeaturedTours tours;

    @Inject
    Snapshots snapshots;

    @Inject
    Previews previews;

    @Inject
    WalkersAddress address;

    private String cityId = "";
    private List<Row> rows = List.of();

    /** {@code query} names the tour in a console address. */
    public record Row(
            String id, String name, String blurb, String summary, List<String> troubles, String link, String query)
            implements Serializable {}

    @PostConstruct
    void open() {
        City city = cityChoice.getCurrent();
        if (city != null) {
            cityId = city.id();
            CitySnapshot snapshot = snapshots.of(cityId);
            rows = tours.of(cityId).stream()
                    .map(tour -> row(snapshot, tour))
                    .sorted(Comparator.comparing(Row::name))
                    .toList();
        }
    }

    private Row row(CitySnapshot city, FeaturedTour tour) {
        Preview preview = previews.of(city, tour, Instant.now());
        List<String> languages = city.city().languages();
        Stream<String> faults = tour.stops().stream()
                .filter(stop -> preview.faults().containsKey(stop.poiId()))
                .map(stop -> stop.name() + ": " + preview.faults().get(stop.poiId()));
        return new Row(
                tour.id(),
                tour.name(languages),
                tour.blurb(languages),
                tour.stops().isEmpty() ? "By wishes · %s min".formatted(tour.durationMinutes()) : preview.summary(),
                Stream.concat(faults, preview.notes().stream()).toList(),
                address.linkTo(cityId, tour.id()),
                query(cityId, tour.id()));
    }

    static String query(String cityId, String tourId) {
        return "city=" + Wording.encoded(cityId) + "&tour=" + Wording.encoded(tourId);
    }

    static FeaturedTour stored(FeaturedTours tours, String cityId, String id) {
        return tours.find(cityId, id)
                .orElseThrow(() -> new NotFoundException(
                        "There is no featured tour %s; it may have been deleted.".formatted(Checks.quote(id))));
    }

    public void delete(String id) {
        tours.delete(cityId, id);
        rows = rows.stream().filter(row -> !row.id().equals(id)).toList();
        Messages.info("The tour is deleted. Its link now leads to the ordinary form.");
    }

    public List<Row> getRows() {
        return rows;
    }
}
