package org.riddlewalk.admin.console.poi;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A change that another editor saved while this one was typing.
 *
 * @param mine what this editor has in its place, if they {@code clash}
 */
public record Overlap(Difference theirs, boolean clash, String mine) implements Serializable {
    /** Works what changed from {@code base} to {@code stored} into {@code typed}. Where both changed, the typing stays. */
    static List<Overlap> mergeInto(PoiForm typed, PoiForm base, PoiForm stored) {
        List<Overlap> all = new ArrayList<>();
        for (Difference change : Difference.between(base, stored)) {
            Section mine = typed.section(change.section()).orElse(null);
            Section then = base.section(change.section()).orElse(null);
            Section theirs = stored.section(change.section()).orElse(null);
            String key = change.key();
            if (theirs == null) {
                boolean edited = mine != null
                        && then != null
                        && !mine.keysDifferingFrom(then).isEmpty();
                if (!edited) {
                    typed.sections().remove(mine);
                }
                all.add(new Overlap(change, edited, "You have edited it, so it stays."));
            } else if (mine == null) {
                // New, or removed here but edited there.
                typed.sections().add(theirs.copy());
                all.add(new Overlap(change, false, ""));
            } else if (then != null) {
                boolean clash = !mine.text(key).equals(then.text(key))
                        && !mine.text(key).equals(theirs.text(key));
                if (!clash) {
                    mine.take(key, theirs);
                }
                all.add(new Overlap(change, clash, Difference.shown(mine, theirs, key)));
            }
        }
        return all;
    }
}
