package org.riddlewalk.admin.console;

import java.io.Serializable;
import java.util.function.Supplier;
import org.riddlewalk.domain.input.InvalidInputException;

/** What came of the last action. */
public record Notice(String text, boolean fault) implements Serializable {
    public static final Notice NONE = done("");

    public static Notice done(String text) {
        return new Notice(text, false);
    }

    public static Notice refused(String text) {
        return new Notice(text, true);
    }

    /** The action's own notice, or why it was refused. */
    public static Notice of(Supplier<Notice> action) {
        try {
            return action.get();
        } catch (InvalidInputException e) {
            return refused(Wording.of(e));
        }
    }
}
