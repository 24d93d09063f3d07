package org.riddlewalk.admin.console.quality;

import java.io.Serializable;
import java.util.List;

/** The findings of one kind: how many there are, and the first of them. */
public record Topic(String id, String title, String cure, int count, List<Finding> shown) implements Serializable {
    private static final int MOST_SHOWN = 100;

    static Topic of(String id, String title, String cure, List<Finding> all) {
        return new Topic(
                id, title, cure, all.size(), all.stream().limit(MOST_SHOWN).toList());
    }
}
