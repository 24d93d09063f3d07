package org.riddlewalk.domain.poi;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Languages;

/**
 * A picture, and whom to credit for it.
 *
 * @param url a web address, or the path of an upload on this server; empty for no picture
 * @param alt by language, what it shows, for those who cannot see it
 */
public record Picture(String url, String credit, Map<String, String> alt) implements Serializable {
    private static final Pattern ADDRESS = Pattern.compile("(?i:https?)://\\S+|/api/v1/pictures/[0-9a-f]{64}\\.jpg");

    public static final Picture NONE = new Picture("", "");

    public Picture {
        Checks.text("picture_url", url, 2000);
        Checks.text("picture_credit", credit, 500);
        // Stored JSON may be older than this field.
        alt = Languages.without("", Objects.requireNonNullElse(alt, Map.of()));
        alt.values().forEach(text -> Checks.text("picture_alt", text, 500));
        if (!url.isEmpty() && !ADDRESS.matcher(url).matches()) {
            throw new InvalidInputException(
                    "picture_url",
                    "picture_url is %s; give an address that starts with https:// and has no spaces."
                            .formatted(Checks.quote(url)));
        }
    }

    /** With no text alternative. */
    public Picture(String url, String credit) {
        this(url, credit, Map.of());
    }
}
