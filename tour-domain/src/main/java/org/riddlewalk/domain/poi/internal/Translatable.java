package org.riddlewalk.domain.poi.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.riddle.internal.RightChoices;
import org.riddlewalk.domain.translation.internal.Origins;
import org.riddlewalk.domain.translation.internal.Passage;
import org.riddlewalk.domain.translation.internal.Passage.Part;

/** A place as a translator sees it. Riddles that await review are left out. */
public record Translatable(Poi poi, Origins origins) {
    public enum State {
        MISSING,
        OUTDATED,
        DONE,
        /** A name or a number that has no translation, and needs none. */
        OPTIONAL
    }

    /**
     * A passage in two languages, side by side.
     *
     * @param riddleId empty for a text of the place itself
     * @param target choices stand beside the source's, with an empty entry where one has no counterpart
     * @param formerSource what the target was made from, if the source has changed since; else empty
     * @param right the positions of the right choices
     * @param reordered whether the target's choices are stored in another order
     */
    public record Row(
            String riddleId,
            Part part,
            State state,
            List<String> source,
            List<String> target,
            List<String> formerSource,
            List<Integer> right,
            boolean reordered) {}

    /** Those that have a text in {@code from}. */
    public List<Row> rows(String from, String to) {
        return passages().stream()
                .filter(passage -> !passage.in(from).isEmpty())
                .map(passage -> row(passage, from, to))
                .toList();
    }

    /** Each passage counts from the first of {@code languages} that has it, into each of the others. */
    public List<Gap> gaps(List<String> languages) {
        List<Passage> passages = passages();
        List<Gap> gaps = new ArrayList<>();
        for (String from : languages) {
            List<Passage> originals = passages.stream()
                    .filter(passage -> languages.stream()
                            .filter(passage.texts()::containsKey)
                            .findFirst()
                            .equals(Optional.of(from)))
                    .toList();
            for (String to : languages) {
                List<State> states = originals.stream()
                        .map(passage -> state(passage, from, to))
                        .toList();
                int missing = Collections.frequency(states, State.MISSING);
                int outdated = Collections.frequency(states, State.OUTDATED);
                if (missing + outdated > 0) {
                    gaps.add(new Gap(poi.id(), from, to, missing, outdated));
                }
            }
        }
        return gaps;
    }

    private List<Passage> passages() {
        return poi.passages().stream()
                .filter(passage -> poi.riddle(passage.riddleId())
                        .filter(Riddle::awaitsReview)
                        .isEmpty())
                .toList();
    }

    private State state(Passage passage, String from, String to) {
        if (passage.isMissing(from, to)) {
            return State.MISSING;
        }
        if (passage.in(to).isEmpty()) {
            return State.OPTIONAL;
        }
        return origins.formerSource(passage, from, to).isPresent() ? State.OUTDATED : State.DONE;
    }

    private Row row(Passage passage, String from, String to) {
        List<String> target = passage.in(to);
        List<Integer> right = List.of();
        if (passage.part() == Part.CHOICES) {
            Riddle riddle = poi.riddle(passage.riddleId()).orElseThrow();
            RiddleText source = riddle.texts().getOrDefault(from, RiddleText.EMPTY);
            RiddleText translated = riddle.texts().getOrDefault(to, RiddleText.EMPTY);
            List<String> lined = RightChoices.linedUp(source, translated);
            List<Integer> rightInSource = RightChoices.positions(source);
            right = IntStream.range(0, Math.max(lined.size(), source.choices().size()))
                    .filter(at -> rightInSource.contains(at)
                            || (at < lined.size() && RightChoices.isRight(lined.get(at), translated)))
                    .boxed()
                    .toList();
            target = lined;
        }
        return new Row(
                passage.riddleId(),
                passage.part(),
                state(passage, from, to),
                passage.in(from),
                target,
                origins.formerSource(passage, from, to).orElse(List.of()),
                right,
                !target.equals(passage.in(to)));
    }
}
