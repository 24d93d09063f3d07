package org.riddlewalk.admin.exchange.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Html;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleText;

/** A catalogue in the columns that an import reads. A value is a text, a number or a list of texts. */
final class Sheet {
    private final Catalogue catalogue;
    private final Map<String, Category> categories;
    private final List<Target> columns;

    Sheet(Catalogue catalogue) {
        this.catalogue = catalogue;
        categories = catalogue.categories().stream().collect(Collectors.toMap(Category::id, category -> category));
        Set<String> languages = new LinkedHashSet<>(catalogue.city().languages());
        for (Poi poi : catalogue.pois()) {
            languages.addAll(poi.texts().keySet());
            languages.addAll(poi.picture().alt().keySet());
            poi.riddlePictures()
                    .values()
                    .forEach(picture -> languages.addAll(picture.alt().keySet()));
            poi.riddles().forEach(riddle -> languages.addAll(riddle.texts().keySet()));
        }
        catalogue
                .categories()
                .forEach(category -> languages.addAll(category.labels().keySet()));
        columns = Arrays.stream(Field.values())
                .filter(field -> isNeeded(field, catalogue.pois()))
                .flatMap(field -> field.translated()
                        ? languages.stream().map(language -> new Target(field, language))
                        : Stream.of(Target.of(field)))
                .toList();
    }

    /** Rarely used columns are left out where they would be empty throughout. */
    private static boolean isNeeded(Field field, List<Poi> pois) {
        return switch (field) {
            case POSITION -> false;
            case DESCRIPTION_FORMAT -> pois.stream().anyMatch(Sheet::hasMarkup);
            case RADIUS_METERS -> pois.stream().anyMatch(poi -> poi.radiusMeters() != Poi.DEFAULT_RADIUS_METERS);
            case EXACT -> pois.stream().flatMap(poi -> poi.riddles().stream()).anyMatch(Riddle::exact);
            case PICTURE_ALT ->
                pois.stream().anyMatch(poi -> !poi.picture().alt().isEmpty());
            case CHECKED_ON -> pois.stream().anyMatch(poi -> poi.checkedOn() != null);
            case RIDDLE_PICTURE_URL, RIDDLE_PICTURE_CREDIT, RIDDLE_PICTURE_ALT ->
                pois.stream().anyMatch(poi -> !poi.riddlePictures().isEmpty());
            case RIDDLE_SOURCE ->
                pois.stream()
                        .flatMap(poi -> poi.riddles().stream())
                        .anyMatch(riddle -> !riddle.source().isEmpty());
            default -> true;
        };
    }

    List<String> headers() {
        return columns.stream().map(Target::header).toList();
    }

    /** One for each riddle, and one for a place that has none. Lists are joined into one text. */
    Iterable<List<Object>> rows() {
        return () -> catalogue.pois().stream().flatMap(this::rows).iterator();
    }

    Map<String, Object> place(Poi poi) {
        Map<String, Object> values = new LinkedHashMap<>();
        columns.stream()
                .filter(column -> !column.field().ofRiddle())
                .forEach(column -> values.put(column.header(), value(poi, column)));
        return values;
    }

    Map<String, Object> riddle(Poi poi, Riddle riddle) {
        Map<String, Object> values = new LinkedHashMap<>();
        columns.stream()
                .filter(column -> column.field().ofRiddle())
                .forEach(column -> values.put(column.header(), value(riddle, poi.pictureOf(riddle.id()), column)));
        return values;
    }

    static String text(Object value) {
        return value instanceof Double number ? Checks.plain(number) : value.toString();
    }

    private Stream<List<Object>> rows(Poi poi) {
        Map<String, Object> place = place(poi);
        Stream<Map<String, Object>> riddles = poi.riddles().isEmpty()
                ? Stream.of(Map.of(Field.KIND.header(), Cells.NO_RIDDLE))
                : poi.riddles().stream().map(riddle -> riddle(poi, riddle));
        return riddles.map(riddle -> {
            List<Object> row = new ArrayList<>();
            for (Target column : columns) {
                Object value = (column.field().ofRiddle() ? riddle : place).getOrDefault(column.header(), "");
                row.add(
                        value instanceof Collection<?> list
                                ? Cells.joined(
                                        list.stream().map(String::valueOf).toList())
                                : value);
            }
            return row;
        });
    }

    private static Object value(Poi poi, Target column) {
        PoiText text = poi.texts().getOrDefault(column.language(), PoiText.EMPTY);
        Position entrance = poi.entrance();
        return switch (column.field()) {
            case POI_ID -> poi.id();
            case NAME -> text.name();
            case LAT -> poi.position().lat();
            case LON -> poi.position().lon();
            case ENTRANCE_LAT -> entrance == null ? "" : entrance.lat();
            case ENTRANCE_LON -> entrance == null ? "" : entrance.lon();
            case RADIUS_METERS -> poi.radiusMeters() == Poi.DEFAULT_RADIUS_METERS ? "" : (double) poi.radiusMeters();
            case PROMINENCE -> Keys.of(poi.prominence());
            case STATUS -> status(poi.published());
            case ATTRIBUTES -> poi.attributes().stream().map(Keys::of).toList();
            case OPENING_HOURS -> poi.openingHours();
            case DESCRIPTION -> text.description();
            case DESCRIPTION_FORMAT -> hasMarkup(poi) ? Html.AS_WRITTEN : "";
            case PICTURE_URL -> poi.picture().url();
            case PICTURE_CREDIT -> poi.picture().credit();
            case PICTURE_ALT -> poi.picture().alt().getOrDefault(column.language(), "");
            case CHECKED_ON -> Objects.toString(poi.checkedOn(), "");
            default -> throw new IllegalArgumentException(column.header());
        };
    }

    private Object value(Riddle riddle, Picture picture, Target column) {
        RiddleText text = riddle.texts().getOrDefault(column.language(), RiddleText.EMPTY);
        Category category = categories.get(riddle.category());
        return switch (column.field()) {
            case RIDDLE_ID -> riddle.id();
            case RIDDLE_STATUS -> status(riddle.published());
            case CATEGORY -> riddle.category();
            case DIFFICULTY -> Keys.of(riddle.difficulty());
            case KIND -> Keys.of(riddle.kind());
            case QUESTION -> text.question();
            case CHOICES -> text.choices();
            case ANSWERS -> text.answers();
            case TOLERANCE -> riddle.tolerance() == 0 ? "" : riddle.tolerance();
            case EXACT -> riddle.exact() ? "yes" : "";
            case HINTS -> text.hints();
            case EXPLANATION -> text.explanation();
            case RIDDLE_PICTURE_URL -> picture.url();
            case RIDDLE_PICTURE_CREDIT -> picture.credit();
            case RIDDLE_PICTURE_ALT -> picture.alt().getOrDefault(column.language(), "");
            case RIDDLE_SOURCE -> riddle.source();
            case CATEGORY_LABEL -> category == null ? "" : category.labels().getOrDefault(column.language(), "");
            case CATEGORY_COLOUR -> category == null ? "" : category.colour();
            default -> throw new IllegalArgumentException(column.header());
        };
    }

    private static boolean hasMarkup(Poi poi) {
        return poi.texts().values().stream().anyMatch(text -> Html.isIn(text.description()));
    }

    private static String status(boolean published) {
        return published ? "published" : "draft";
    }
}
