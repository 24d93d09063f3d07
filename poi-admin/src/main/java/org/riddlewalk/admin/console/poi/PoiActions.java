package org.riddlewalk.admin.console.poi;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Notice;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiSearch;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.domain.riddle.Riddle;

/** What the table does to the ticked places, and the map to a dragged one. */
@Named
@RequestScoped
public class PoiActions {
    @Inject
    PoiTable table;

    @Inject
    Pois pois;

    @Inject
    PoiSearch search;

    @Inject
    FacesContext faces;

    private String category = "";
    private Notice notice = Notice.NONE;

    public void publish() {
        run(() -> {
            List<Poi> changed = change(poi -> poi.withPublished(true));
            long idle = changed.stream()
                    .filter(poi -> poi.riddles().stream().noneMatch(Riddle::published))
                    .count();
            return "Published " + Wording.places(changed.size()) + "."
                    + (idle == 0 ? "" : " Tours pass by the " + Wording.places(idle) + " with no published riddle.");
        });
    }

    public void unpublish() {
        run(() -> "Unpublished "
                + Wording.places(change(poi -> poi.withPublished(false)).size()) + ".");
    }

    public void recategorise() {
        run(() -> {
            Checks.required("category", category, 128);
            List<Poi> changed = change(poi -> poi.withRiddles(poi.riddles().stream()
                    .map(riddle -> riddle.withCategory(category))
                    .toList()));
            return "Changed the category of the riddles at "
                    + Wording.places(changed.stream()
                            .filter(poi -> !poi.riddles().isEmpty())
                            .count()) + ".";
        });
    }

    public void delete() {
        run(() -> "Deleted " + Wording.places(pois.delete(table.getCityId(), chosen())) + ".");
    }

    public void move() {
        run(() -> {
            String at = Exchange.parameter("at");
            Position position = Positions.read("position", Checks.required("position", at, 100))
                    .orElseThrow();
            return pois.change(table.getCityId(), values("moved"), poi -> poi.withPosition(position)).stream()
                    .map(poi -> "Moved " + poi.name(table.getLanguages()) + "."
                            + (poi.entrance() == null ? "" : " Its entrance stays where it was."))
                    .findFirst()
                    .orElse("That place has been deleted.");
        });
    }

    private void run(Supplier<String> action) {
        notice = Notice.of(() -> Notice.done(action.get()));
        table.sendPoints();
    }

    private List<Poi> change(UnaryOperator<Poi> change) {
        return pois.change(table.getCityId(), chosen(), change);
    }

    private List<String> chosen() {
        return values("everything").isEmpty()
                ? values("chosen").stream()
                        .map(id -> URLDecoder.decode(id, StandardCharsets.UTF_8))
                        .toList()
                : search.dots(table.filter()).stream().map(PoiSearch.Dot::id).toList();
    }

    private List<String> values(String parameter) {
        return List.of(
                faces.getExternalContext().getRequestParameterValuesMap().getOrDefault(parameter, new String[0]));
    }

    public Notice getNotice() {
        return notice;
    }

    public String getCategory() {
        return category;
    }

    public void setCategory(@Nullable String chosen) {
        category = Objects.toString(chosen, "");
    }
}
