package org.riddlewalk.admin.console.featured.internal;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Messages;
import org.riddlewalk.admin.console.map.MapPoint;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.featured.internal.FeaturedTour;
import org.riddlewalk.domain.featured.internal.FeaturedTour.FixedStop;
import org.riddlewalk.domain.featured.internal.FeaturedTours;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.internal.CityTimes;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.domain.store.JsonColumn;
import org.riddlewalk.planner.featured.internal.FeaturedRequest;

/** Makes or changes one featured tour, and plans it anew after every change. */
@Named
@ViewScoped
public class FeaturedEditor implements Serializable {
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
    private boolean editing;
    private @Nullable FeaturedTour stored;
    private TourForm form = new TourForm();
    private String time = "";
    private Preview preview = Preview.none("", Map.of());

    /** {@code riddles} are the place's published ones. */
    public record StopRow(String poiId, String name, String fault, String riddleId, List<Choice> riddles) {}

    public record Choice(String key, String label) {}

    @PostConstruct
    void open() {
        City city = cityChoice.getCurrent();
        if (city == null) {
            return;
        }
        cityId = city.id();
        String id = Exchange.parameter("tour");
        editing = !id.isEmpty() || !Exchange.parameter("new").isEmpty();
        if (!editing) {
            return;
        }
        if (!id.isEmpty()) {
            stored = FeaturedList.stored(tours, cityId, id);
            form = new TourForm(stored);
        }
        time = LocalDateTime.now(city.timeZone())
                .truncatedTo(ChronoUnit.MINUTES)
                .toString();
        plan();
    }

    /** What the map, the search or a stop's buttons ask for; see featured.js. */
    public void change() {
        String poiId = Exchange.parameter("poi");
        switch (Exchange.parameter("change")) {
            case "stop" ->
                form.add(
                        city().poi(poiId)
                                .orElseThrow(() -> new NotFoundException("That place is no longer published.")),
                        city().city());
            case "remove" -> form.remove(poiId);
            case "up" -> form.move(poiId, -1);
            case "down" -> form.move(poiId, 1);
            case "riddle" -> form.chooseRiddle(poiId, Exchange.parameter("riddle"));
            case "reorder" ->
                form.reorder(preview.visits().stream().map(Preview.Visit::poiId).toList());
            case "start" -> form.startAt(point());
            case "end" -> form.endAt(point());
            default -> {
                // A field has changed, and is in the form by now.
            }
        }
        plan();
    }

    private static @Nullable Position point() {
        String lat = Exchange.parameter("lat");
        try {
            return lat.isEmpty()
                    ? null
                    : new Position(Double.parseDouble(lat), Double.parseDouble(Exchange.parameter("lon")));
        } catch (NumberFormatException e) {
            throw new InvalidInputException("point", "That point cannot be read; click the map again.");
        }
    }

    private void plan() {
        CitySnapshot city = city();
        try {
            preview = previews.of(
                    city,
                    form.toUnnamedTour(city),
                    CityTimes.parse("The time of the preview", time, city.city().timeZone()));
        } catch (InvalidInputException e) {
            preview = Preview.none(String.valueOf(e.getMessage()), Map.of());
        }
    }

    public String save() {
        CitySnapshot city = city();
        FeaturedTour seen = stored;
        FeaturedTour tour = form.toTour(seen == null ? "tour" : seen.id(), city);
        previews.checkWalkable(city, tour);
        if (seen == null) {
            String slug = Spelling.slug(tour.name(getLanguages()));
            tour = tours.create(cityId, Checks.isSlug(slug) ? tour.withId(slug) : tour);
        } else if (!tours.replace(cityId, seen, tour)) {
            stored = tours.find(cityId, seen.id()).orElse(null);
            throw new InvalidInputException(
                    "tour",
                    stored == null
                            ? "Someone has deleted this tour since you opened it. Save again to make it anew."
                            : "Someone has changed this tour since you opened it. Save again to replace theirs with yours.");
        }
        Messages.infoOnNextPage("Saved. Walkers can see the tour now.");
        return "/admin/featured.xhtml?faces-redirect=true&" + FeaturedList.query(cityId, tour.id());
    }

    private CitySnapshot city() {
        return snapshots.of(cityId);
    }

    public List<StopRow> getStops() {
        return form.stops().stream().map(this::row).toList();
    }

    private StopRow row(FixedStop stop) {
        CitySnapshot city = city();
        Optional<Poi> poi = city.poi(stop.poiId());
        return new StopRow(
                stop.poiId(),
                poi.map(place -> place.name(getLanguages())).orElse(stop.name()),
                preview.faults().getOrDefault(stop.poiId(), ""),
                FeaturedRequest.riddleOf(city, stop).map(Riddle::id).orElse(""),
                poi.map(Poi::riddles).orElse(List.of()).stream()
                        .map(riddle -> {
                            String question = riddle.text(getLanguages()).question();
                            return new Choice(riddle.id(), question.isEmpty() ? "Find this place" : question);
                        })
                        .toList());
    }

    /** Names a start or a finish by the nearest place. */
    public String nameOf(Position point) {
        return city().pois().stream()
                .min(Comparator.comparingDouble(poi -> poi.walkTarget().metersTo(point)))
                .map(poi -> {
                    long meters = Math.round(poi.walkTarget().metersTo(point) / 10) * 10;
                    return (meters <= 10 ? "At " : meters + " m from ") + poi.name(getLanguages());
                })
                .orElse("On the map");
    }

    public String getPlaces() {
        List<String> languages = getLanguages();
        return MapPoint.json(city().pois().stream()
                .map(poi -> new MapPoint(
                        poi.id(), poi.walkTarget().lat(), poi.walkTarget().lon(), poi.name(languages), "#7fa8a6", ""))
                .toList());
    }

    /** What the map shows besides the places, as JSON. */
    public String getDrawing() {
        Map<String, Object> drawing = new HashMap<>(Map.of("path", preview.path(), "visits", preview.visits()));
        drawing.put("stops", form.isFixed() ? form.stops() : List.of());
        Optional.ofNullable(form.getStart()).ifPresent(start -> drawing.put("start", start));
        Optional.ofNullable(form.getEnd()).filter(end -> !form.isRoundTrip()).ifPresent(end -> drawing.put("end", end));
        return JsonColumn.write(drawing);
    }

    public List<Choice> getThemes() {
        return city().categories().stream()
                .map(category -> new Choice("category:" + category.id(), category.label(getLanguages())))
                .toList();
    }

    /** With the tour's own, even if the city has lost it. */
    public List<String> getProfiles() {
        return Stream.concat(city().profiles().stream().map(Keys::of), Stream.of(form.getProfile()))
                .distinct()
                .toList();
    }

    public List<String> getLanguages() {
        return city().city().languages();
    }

    /** Empty until the tour is saved. */
    public String getLink() {
        return stored == null ? "" : address.linkTo(cityId, stored.id());
    }

    public String getQuery() {
        return stored == null ? "" : FeaturedList.query(cityId, stored.id());
    }

    /** False while the page lists the tours. */
    public boolean isEditing() {
        return editing;
    }

    public String getCityId() {
        return cityId;
    }

    public TourForm getForm() {
        return form;
    }

    public Preview getPreview() {
        return preview;
    }

    public String getTime() {
        return time;
    }

    public void setTime(@Nullable String value) {
        time = Objects.requireNonNullElse(value, "");
    }
}
