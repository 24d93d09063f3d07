package org.riddlewalk.admin.exchange.plan;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;

/** Decides which of a POI's riddles a row is about. Only the first such row can change it. */
final class RiddleMatcher {
    private final Map<String, String> poiIdByRiddle = new HashMap<>();
    private final Map<String, Riddle> asStored = new HashMap<>();
    private final Mentions inFile;
    private final Set<String> claimed = new HashSet<>();

    /** The riddles of {@code bases} are as a list had them, which an editor may have changed or deleted since. */
    RiddleMatcher(List<Poi> stored, Collection<Poi> bases, Mentions inFile) {
        this.inFile = inFile;
        bases.forEach(poi -> poi.riddles().forEach(riddle -> poiIdByRiddle.put(riddle.id(), poi.id())));
        for (Poi poi : stored) {
            for (Riddle riddle : poi.riddles()) {
                poiIdByRiddle.put(riddle.id(), poi.id());
                asStored.put(riddle.id(), riddle);
            }
        }
    }

    /** Nothing if the row's riddle is new. {@code category} is empty if the row names none. */
    Optional<Riddle> find(Poi poi, Cells cells, String category) {
        String id = cells.text(Field.RIDDLE_ID);
        String owner = poiIdByRiddle.get(id);
        if (owner != null) {
            if (!owner.equals(poi.id())) {
                throw new InvalidInputException(
                        "riddle_id",
                        "riddle_id %s is taken by a riddle of %s; give this one another."
                                .formatted(Checks.quote(id), Checks.quote(owner)));
            }
            return poi.riddles().stream()
                    .filter(riddle -> riddle.id().equals(id))
                    .findFirst();
        }
        List<Riddle> free = poi.riddles().stream()
                .filter(riddle ->
                        !claimed.contains(riddle.id()) && !inFile.riddleIds().contains(riddle.id()))
                .toList();
        // What the row already describes comes first, even if an earlier row has it: so a second import changes
        // nothing.
        Stream<Riddle> described = Stream.concat(free.stream(), poi.riddles().stream())
                .filter(riddle -> id.isEmpty() && describes(cells, category, riddle));
        return Stream.concat(
                        described,
                        likenesses(cells, category).stream()
                                .flatMap(like -> free.stream().filter(like)))
                .findFirst();
    }

    private static boolean describes(Cells cells, String category, Riddle riddle) {
        try {
            return Overlay.riddle(riddle, cells, category.isEmpty() ? riddle.category() : category)
                    .equals(riddle);
        } catch (InvalidInputException doesNotFit) {
            return false;
        }
    }

    /** The signs that a stored riddle is the row's, the surest first. */
    private List<Predicate<Riddle>> likenesses(Cells cells, String category) {
        List<String> questions =
                cells.translations(Field.QUESTION).stream().map(Spelling::key).toList();
        Predicate<Riddle> inCategory =
                riddle -> category.isEmpty() || riddle.category().equals(category);
        Predicate<Riddle> bare = riddle -> !EditorsWork.isWritten(riddle);
        Predicate<Riddle> stillBare = riddle -> versions(riddle).noneMatch(EditorsWork::isWritten);
        Predicate<Riddle> sameQuestion = riddle -> versions(riddle)
                .flatMap(version -> version.texts().values().stream())
                .anyMatch(text -> questions.contains(Spelling.key(text.question())));
        if (!cells.text(Field.RIDDLE_ID).isEmpty()) {
            return List.of(questions.isEmpty() ? inCategory.and(bare) : sameQuestion);
        }
        if (!questions.isEmpty()) {
            return List.of(sameQuestion, inCategory.and(riddle -> reworded(riddle, cells)), inCategory.and(stillBare));
        }
        // An empty question cell must not wipe a riddle that the row does not name.
        return List.of(inCategory.and(bare), inCategory.and(riddle -> !cells.has(Field.QUESTION)), bare);
    }

    private Stream<Riddle> versions(Riddle riddle) {
        return Stream.of(riddle, asStored.getOrDefault(riddle.id(), riddle));
    }

    /** The row has the riddle's answers, and no row has its question. */
    private boolean reworded(Riddle riddle, Cells cells) {
        return riddle.texts().values().stream()
                        .noneMatch(text -> inFile.questions().contains(text.question()))
                && riddle.texts().entrySet().stream()
                        .anyMatch(text -> !text.getValue().answers().isEmpty()
                                && text.getValue()
                                        .answers()
                                        .equals(cells.listOr(new Target(Field.ANSWERS, text.getKey()), List.of())));
    }

    String newId(Poi poi) {
        for (int number = 1; ; number++) {
            String id = poi.id() + "-" + number;
            if (!poiIdByRiddle.containsKey(id) && !inFile.riddleIds().contains(id)) {
                return id;
            }
        }
    }

    /** Whether an earlier row was about this riddle. */
    boolean claimed(Riddle riddle) {
        return claimed.contains(riddle.id());
    }

    void accept(Poi poi, Riddle riddle) {
        claimed.add(riddle.id());
        poiIdByRiddle.put(riddle.id(), poi.id());
    }
}
