package org.riddlewalk.admin.exchange.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Coordinates;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.internal.RightChoices;

/** Merges rows into a catalogue, one by one. A row that is refused leaves no trace. */
final class Merge {
    private static final Set<Field> POSITION = Set.of(Field.LAT, Field.LON, Field.POSITION);

    private final ImportOptions options;
    private final Region region;
    private final Map<String, Poi> bases;
    private final RiddleMatcher riddleMatcher;
    private final CategoryBook categories;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** A POI as the rows so far have left it, with what they said of the place. */
    record Entry(Poi poi, int firstRow, Map<Target, String> said) {}

    /** {@code bases} has, by id, what the rows of each stored POI are laid over. */
    Merge(Catalogue stored, Map<String, Poi> bases, ImportOptions options, Region region, Mentions inFile) {
        this.bases = bases;
        this.options = options;
        this.region = region;
        riddleMatcher = new RiddleMatcher(stored.pois(), bases.values(), inFile);
        categories = new CategoryBook(stored);
    }

    /** Takes the row in and returns its warnings, or throws an {@link InvalidInputException}. */
    List<String> add(int row, Cells cells, PoiMatcher.Match match) {
        List<String> warnings = new ArrayList<>();
        Poi base = base(cells, match, warnings);
        Entry earlier = entries.get(base.id());
        Poi place = earlier == null ? Overlay.poi(base, cells) : continued(earlier, cells, warnings);
        Poi poi = addRiddle(options.publish() ? place.withPublished(true) : place, cells, warnings);
        if (!cells.text(Field.OPENING_HOURS).isEmpty()) {
            OpeningHours.of(poi.openingHours())
                    .fault()
                    .ifPresent(fault -> warnings.add(fault + " The place is kept, with its hours unknown."));
        }

        Map<Target, String> said =
                new HashMap<>(cells.filled(target -> !target.field().ofRiddle()).values());
        said.putAll(earlier == null ? Map.of() : earlier.said());
        entries.put(poi.id(), new Entry(poi, earlier == null ? row : earlier.firstRow(), said));
        return warnings;
    }

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    List<Category> newCategories() {
        return categories.created();
    }

    private Poi base(Cells cells, PoiMatcher.Match match, List<String> warnings) {
        Optional<Position> position = Coordinates.position(cells);
        position.flatMap(at -> region.check(Field.LAT, at)).ifPresent(warnings::add);
        Coordinates.entrance(cells)
                .flatMap(at -> region.check(Field.ENTRANCE_LAT, at))
                .ifPresent(warnings::add);
        if (match.refused()) {
            throw new InvalidInputException("poi_id", match.note());
        }
        Entry earlier = entries.get(match.poiId());
        if (earlier != null) {
            return earlier.poi();
        }
        if (!match.note().isEmpty()) {
            warnings.add(match.note());
        }
        Poi known = bases.get(match.poiId());
        if (known != null) {
            return known;
        }
        Position at = position.orElseThrow(() -> new InvalidInputException(
                "lat", "The row has no position, and no poi_id of a known place; fill in lat and lon."));
        return Overlay.newPoi(match.poiId(), at, cells);
    }

    /** A POI's further rows may repeat or add to what the first said, but not contradict it. */
    private Poi continued(Entry earlier, Cells row, List<String> warnings) {
        boolean byName = row.text(Field.POI_ID).isEmpty();
        Poi poi = earlier.poi();
        if (byName && !Coordinates.position(row).equals(Optional.of(poi.position()))) {
            warnings.add(
                    "This is taken for the place of row %s, which has the same name and is close by; if it is another, give both a poi_id."
                            .formatted(earlier.firstRow()));
        }
        Cells cells = row.filled(target -> !target.field().ofRiddle()
                && !(byName
                        && (POSITION.contains(target.field())
                                || (target.field() == Field.NAME
                                        && earlier.said().containsKey(target)))));
        Cells repeated = cells.filled(earlier.said()::containsKey);
        Poi asSaid = Overlay.poi(poi, new Cells(earlier.said()));
        if (!Overlay.poi(asSaid, repeated).equals(asSaid)) {
            Target differing = repeated.values().keySet().stream()
                    .filter(target ->
                            !repeated.textOr(target, "").equals(earlier.said().get(target)))
                    .findFirst()
                    .orElseThrow();
            throw new InvalidInputException(
                    differing.field().header(),
                    "%s differs from row %s, which is about the same place, %s; make them agree, or give this row a poi_id of its own."
                            .formatted(differing.header(), earlier.firstRow(), Checks.quote(poi.id())));
        }
        return Overlay.poi(poi, cells);
    }

    private Poi addRiddle(Poi poi, Cells cells, List<String> warnings) {
        if (cells.text(Field.KIND).equalsIgnoreCase(Cells.NO_RIDDLE)) {
            if (!cells.translations(Field.QUESTION).isEmpty()) {
                throw new InvalidInputException(
                        "kind", "kind is \"none\", but the row has a question; choose a kind, or leave it empty.");
            }
            return poi;
        }
        if (!poi.riddles().isEmpty()
                && cells.filled(target -> target.field().ofRiddle()).values().isEmpty()) {
            return poi;
        }
        String id = cells.text(Field.RIDDLE_ID);
        Optional<Category> named = Optional.of(cells.text(Field.CATEGORY))
                .filter(word -> !word.isEmpty())
                .map(word -> categories.find(word, cells));
        String namedId = named.map(Category::id).orElse("");
        Optional<Riddle> known = riddleMatcher.find(poi, cells, namedId);
        Category category = named.orElseGet(
                () -> categories.find(known.map(Riddle::category).orElse(options.category())));
        Riddle base = known.orElseGet(
                () -> Riddle.checkIn(id.isEmpty() ? riddleMatcher.newId(poi) : id, category.id(), Difficulty.EASY));
        Riddle riddle = Overlay.riddle(base, cells, category.id());

        RightChoices.disagreement(base, riddle)
                .ifPresent(found -> warnings.add(found.message() + " The riddle is kept as it is."));
        boolean repeats = riddleMatcher.claimed(riddle);
        if (repeats && !riddle.equals(base)) {
            throw new InvalidInputException(
                    "riddle_id",
                    "An earlier row has the riddle_id %s too; give each riddle its own.".formatted(Checks.quote(id)));
        }
        if (repeats) {
            warnings.add("The row repeats an earlier row's riddle; it is kept once.");
            return poi;
        }
        List<Riddle> riddles = new ArrayList<>(poi.riddles());
        known.ifPresentOrElse(old -> riddles.set(riddles.indexOf(old), riddle), () -> riddles.add(riddle));
        Poi result = poi.withRiddles(riddles)
                .withPictureOf(riddle.id(), Overlay.riddlePicture(poi.pictureOf(riddle.id()), cells));

        // Nothing can refuse the row from here on.
        riddleMatcher.accept(result, riddle);
        if (categories.use(category)) {
            warnings.add("The category %s is new to the city.".formatted(Checks.quote(category.id())));
        }
        return result;
    }
}
