package org.riddlewalk.admin.console.poi;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.riddlewalk.admin.console.Wording;

/**
 * One thing that differs between two versions of a POI, in plain words.
 *
 * @param key the field; empty where a whole riddle has come or gone
 */
public record Difference(String section, String key, String label, String before, String after)
        implements Serializable {
    public static List<Difference> between(PoiForm before, PoiForm after) {
        List<Difference> all = new ArrayList<>();
        for (Section now : after.sections()) {
            String title = after.title(now);
            before.section(now.id())
                    .ifPresentOrElse(
                            then -> now.keysDifferingFrom(then)
                                    .forEach(key -> all.add(new Difference(
                                            now.id(),
                                            key,
                                            (title.isEmpty() ? "" : title + ": ") + Wording.label(key),
                                            shown(then, now, key),
                                            shown(now, then, key)))),
                            () -> all.add(new Difference(now.id(), "", title + " added", "", gist(now))));
        }
        before.riddles().stream()
                .filter(then -> after.section(then.id()).isEmpty())
                .forEach(then ->
                        all.add(new Difference(then.id(), "", before.title(then) + " removed", gist(then), "")));
        return all;
    }

    /** The value in {@code section}; {@code other} helps to tell a box without a tick from an empty text. */
    static String shown(Section section, Section other, String key) {
        if (section.fields().get(key) instanceof Boolean || other.fields().get(key) instanceof Boolean) {
            return section.ticked(key) ? "yes" : "no";
        }
        return section.text(key);
    }

    private static String gist(Section riddle) {
        return riddle.languages().stream()
                .map(language -> riddle.text("question/" + language))
                .filter(question -> !question.isEmpty())
                .findFirst()
                .orElse(Wording.label(riddle.text("kind")));
    }
}
