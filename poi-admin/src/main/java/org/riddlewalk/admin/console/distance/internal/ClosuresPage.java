package org.riddlewalk.admin.console.distance.internal;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Messages;
import org.riddlewalk.admin.console.map.MapPoint;
import org.riddlewalk.distance.closure.internal.Closures;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.domain.store.JsonColumn;

/** The map on which an operator closes ways and areas, and the list of those closed. */
@Named
@ViewScoped
public class ClosuresPage implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int NAMED_PLACES = 8;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH);

    @Inject
    CityChoice cityChoice;

    @Inject
    Closures closures;

    @Inject
    Snapshots snapshots;

    private String cityId = "";
    private ZoneId zone = ZoneOffset.UTC;
    private ClosureForm form = new ClosureForm(zone);
    private List<Row> rows = List.of();

    /** {@code cutOff} is empty if no place is, and {@code shape} is JSON for the map. */
    public record Row(long id, String reason, String period, boolean begun, String cutOff, String shape)
            implements Serializable {}

    @PostConstruct
    void open() {
        City city = cityChoice.getCurrent();
        if (city != null) {
            cityId = city.id();
            zone = city.timeZone();
            form = new ClosureForm(zone);
            list();
        }
    }

    public void add() {
        Row added = row(form.addTo(closures, cityId));
        form = new ClosureForm(zone);
        list();
        Messages.info(
                !isHeeded()
                        ? "Saved. It takes effect once this city has its streets."
                        : added.cutOff().isEmpty()
                                ? "Closed. Every place can still be reached."
                                : "Closed. It cuts off: " + added.cutOff());
    }

    public void delete(long id) {
        try {
            closures.delete(cityId, id);
            Messages.info("The closure is deleted.");
        } finally {
            list();
        }
    }

    private void list() {
        rows = closures.of(cityId).stream().map(this::row).toList();
    }

    private Row row(Closure closure) {
        List<String> languages = snapshots.of(cityId).city().languages();
        List<String> names = closures.cutOffBy(cityId, closure).stream()
                .map(poi -> poi.name(languages))
                .toList();
        return new Row(
                closure.id(),
                closure.reason(),
                TIME.format(closure.from().atZone(zone)) + " to "
                        + TIME.format(closure.until().atZone(zone)),
                !closure.from().isAfter(Instant.now()),
                names.size() > NAMED_PLACES
                        ? "%s and %s more"
                                .formatted(
                                        String.join(", ", names.subList(0, NAMED_PLACES)), names.size() - NAMED_PLACES)
                        : String.join(", ", names),
                JsonColumn.write(Map.of("area", closure.area(), "points", closure.points())));
    }

    public String getPlaces() {
        List<String> languages = snapshots.of(cityId).city().languages();
        return MapPoint.json(snapshots.of(cityId).pois().stream()
                .map(poi -> new MapPoint(
                        poi.id(), poi.walkTarget().lat(), poi.walkTarget().lon(), poi.name(languages), "", ""))
                .toList());
    }

    public boolean isHeeded() {
        return closures.heeded(cityId);
    }

    public String getCityId() {
        return cityId;
    }

    public String getZone() {
        return zone.getId();
    }

    public ClosureForm getForm() {
        return form;
    }

    public List<Row> getRows() {
        return rows;
    }
}
