package org.riddlewalk.admin.proposal.internal;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A riddle's source, taken apart for showing.
 *
 * @param element such as {@code node/123}; empty if the source names none
 */
public record MapSource(String element, List<String> tags) implements Serializable {
    static final String BETWEEN_TAGS = " · ";

    private static final Pattern FORM = Pattern.compile("(?s)OpenStreetMap ((?:node|way|relation)/-?\\d+): (.*)");

    static String prefix(String sightId) {
        return "OpenStreetMap " + sightId.replaceFirst("-", "/") + ": ";
    }

    public static MapSource of(String source) {
        Matcher parts = FORM.matcher(source);
        return parts.matches()
                ? new MapSource(parts.group(1), List.of(parts.group(2).split(BETWEEN_TAGS, -1)))
                : new MapSource("", List.of(source));
    }
}
