package org.riddlewalk.admin.proposal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.riddlewalk.admin.exchange.internal.OsmCategories;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.domain.geo.Position;

/**
 * A named sight of the map.
 *
 * @param id such as {@code way-123}
 */
record MapSight(String id, Position position, Map<String, String> tags) {
    /** Whether it is drawn as an outline, whose middle may lie far from where others would put its pin. */
    boolean isArea() {
        return !id.startsWith("node");
    }

    String tag(String key) {
        return tags.getOrDefault(key, "").strip();
    }

    boolean is(String key, String... values) {
        return Arrays.stream(tag(key).split(";", -1)).map(String::strip).anyMatch(Set.of(values)::contains);
    }

    boolean has(String key) {
        return !tag(key).isEmpty() && !is(key, "no");
    }

    /** In every language. */
    List<String> names() {
        return tags.entrySet().stream()
                .filter(tag -> tag.getKey().matches("name(:[a-z]{2,3})?"))
                .map(Map.Entry::getValue)
                .toList();
    }

    String category() {
        return OsmCategories.of(tags).orElse(ImportOptions.DEFAULT_CATEGORY);
    }
}
