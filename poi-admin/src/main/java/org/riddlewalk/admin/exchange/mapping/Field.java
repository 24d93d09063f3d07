package org.riddlewalk.admin.exchange.mapping;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.internal.WordLists;

/** What a column can mean. */
public enum Field {
    POI_ID,
    NAME,
    LAT,
    LON,
    /** Both coordinates in one cell. */
    POSITION,
    ENTRANCE_LAT,
    ENTRANCE_LON,
    RADIUS_METERS,
    PROMINENCE,
    STATUS,
    ATTRIBUTES,
    OPENING_HOURS,
    DESCRIPTION,
    /** Says that descriptions are not HTML, however they look. */
    DESCRIPTION_FORMAT,
    PICTURE_URL,
    PICTURE_CREDIT,
    PICTURE_ALT,
    CHECKED_ON,
    RIDDLE_ID,
    RIDDLE_STATUS,
    CATEGORY,
    DIFFICULTY,
    KIND,
    QUESTION,
    CHOICES,
    ANSWERS,
    TOLERANCE,
    EXACT,
    HINTS,
    EXPLANATION,
    RIDDLE_PICTURE_URL,
    RIDDLE_PICTURE_CREDIT,
    RIDDLE_PICTURE_ALT,
    RIDDLE_SOURCE,
    /** This and the colour are used only where the category is new. */
    CATEGORY_LABEL,
    CATEGORY_COLOUR;

    /** Our own header for the field. */
    public String header() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean translated() {
        return switch (this) {
            case NAME,
                    DESCRIPTION,
                    QUESTION,
                    CHOICES,
                    ANSWERS,
                    HINTS,
                    EXPLANATION,
                    CATEGORY_LABEL,
                    PICTURE_ALT,
                    RIDDLE_PICTURE_ALT -> true;
            default -> false;
        };
    }

    /** Whether the field describes the row's riddle and not its place. */
    public boolean ofRiddle() {
        return compareTo(RIDDLE_ID) >= 0;
    }

    /** All that the field is known by, the surest first. */
    public List<String> headers() {
        return Stream.concat(Stream.of(header()), WordLists.headers(header()).stream())
                .toList();
    }
}
