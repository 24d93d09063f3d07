package org.riddlewalk.domain.translation.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.riddlewalk.domain.store.JsonColumn;

/**
 * What a place's translations were made from. A note is taken when a text changes in one language and not in another.
 * It holds for one wording of the translation, so rewriting that ends it, and undoing the rewrite brings it back.
 */
public final class Origins {
    public static final Origins NONE = new Origins(List.of());

    /** How many wordings of one translation an undo can go back to and still find their note. */
    private static final int WORDINGS_KEPT = 3;

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final List<Note> notes;

    /** The translation into {@code to} with this fingerprint was made when {@code from} read {@code source}. */
    record Note(String riddleId, Passage.Part part, String from, String to, String fingerprint, List<String> source) {
        boolean isAbout(Passage passage, String otherFrom, String otherTo) {
            return passage.is(riddleId, part) && from.equals(otherFrom) && to.equals(otherTo);
        }
    }

    private Origins(List<Note> notes) {
        this.notes = notes;
    }

    public static Origins read(String json) {
        return new Origins(JsonColumn.list(json, Note.class));
    }

    public String json() {
        return JsonColumn.write(notes);
    }

    /** The source as it was, if it has changed since the translation was written or confirmed. */
    public Optional<List<String>> formerSource(Passage passage, String from, String to) {
        return note(passage, from, to).map(Note::source).filter(source -> !readAlike(source, passage.in(from)));
    }

    /** With the two languages known to say the same now. */
    public Origins confirmed(Passage passage, String one, String other) {
        List<Note> left = new ArrayList<>(notes);
        note(passage, one, other).ifPresent(left::remove);
        note(passage, other, one).ifPresent(left::remove);
        return new Origins(left);
    }

    /** After a save. {@code languages} are the city's, in their order. */
    public Origins after(List<Passage> before, List<Passage> now, List<String> languages) {
        List<Note> next = new ArrayList<>(notes);
        next.removeIf(note -> now.stream().noneMatch(passage -> passage.is(note.riddleId(), note.part())));
        for (Passage passage : now) {
            before.stream()
                    .filter(old -> old.is(passage.riddleId(), passage.part()) && !old.equals(passage))
                    .forEach(old -> noteChange(old, passage, languages, next));
        }
        return new Origins(next);
    }

    private void noteChange(Passage old, Passage now, List<String> languages, List<Note> next) {
        for (String from : old.texts().keySet()) {
            for (String to : old.texts().keySet()) {
                if (!readAlike(old.in(from), now.in(from))
                        && readAlike(old.in(to), now.in(to))
                        && note(now, from, to).isEmpty()
                        && !isCatchingUp(old, now, from, to, languages)) {
                    List<Note> earlier = next.stream()
                            .filter(note -> note.isAbout(now, from, to))
                            .toList();
                    if (earlier.size() >= WORDINGS_KEPT) {
                        next.remove(earlier.get(0));
                    }
                    next.add(new Note(now.riddleId(), now.part(), from, to, fingerprint(now.in(to)), old.in(from)));
                }
            }
        }
    }

    /**
     * Bringing a translation up to date does not outdate its source. A language that the city lists earlier is not taken
     * for the translation, or a typo mended in German would hide the next real change in English.
     */
    private boolean isCatchingUp(Passage old, Passage now, String changed, String other, List<String> languages) {
        return languages.indexOf(changed) > languages.indexOf(other)
                && (formerSource(old, other, changed).isPresent()
                        || formerSource(now, other, changed).isPresent());
    }

    private Optional<Note> note(Passage passage, String from, String to) {
        return notes.stream()
                .filter(note ->
                        note.isAbout(passage, from, to) && note.fingerprint().equals(fingerprint(passage.in(to))))
                .findFirst();
    }

    private static boolean readAlike(List<String> one, List<String> other) {
        return one.equals(other) || words(one).equals(words(other));
    }

    private static String fingerprint(List<String> entries) {
        return UUID.nameUUIDFromBytes(words(entries).getBytes(UTF_8)).toString();
    }

    /** Forms and spreadsheets change line ends and spaces, which outdates nothing. */
    private static String words(List<String> entries) {
        return String.join(
                "\n",
                entries.stream()
                        .map(entry -> SPACES.matcher(entry.strip()).replaceAll(" "))
                        .toList());
    }
}
