package org.riddlewalk.domain.poi;

import java.io.Serializable;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** A picture kept elsewhere, and whom to credit for it. An empty URL means none. */
public record Picture(String url, String credit) implements Serializable {
    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://\\S+");
    public static final Picture NONE = new Picture("", "");

    public Picture {
        Checks.text("picture_url", url, 2000);
        Checks.text("picture_credit", credit, 500);
        if (!url.isEmpty() && !WEB_ADDRESS.matcher(url).matches()) {
            throw new InvalidInputException(
                    "picture_url",
                    "picture_url is %s; give an address that starts with https:// and has no spaces."
                            .formatted(Checks.quote(url)));
        }
    }
}
