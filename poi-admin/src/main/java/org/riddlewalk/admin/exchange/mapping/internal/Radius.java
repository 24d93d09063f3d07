package org.riddlewalk.admin.exchange.mapping.internal;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Poi;

/** A place's radius as it is typed into a cell or a form. */
public final class Radius {
    /** A spreadsheet may add ".00", but "40.000" could be thousands. */
    private static final Pattern WHOLE_METERS = Pattern.compile("(\\d{1,9})(?:[.,]0{1,2})? ?m?");

    private Radius() {}

    /** An empty text is the default. */
    public static int read(String text) {
        if (text.isEmpty()) {
            return Poi.DEFAULT_RADIUS_METERS;
        }
        Matcher meters = WHOLE_METERS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
        if (!meters.matches()) {
            throw new InvalidInputException(
                    "radius_meters",
                    "radius_meters is %s; give a whole number from %s to %s."
                            .formatted(Checks.quote(text), Poi.MIN_RADIUS_METERS, Poi.MAX_RADIUS_METERS));
        }
        return Integer.parseInt(meters.group(1));
    }
}
