package org.riddlewalk.web.api.tour;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.input.Languages;
import org.riddlewalk.domain.poi.Picture;

/** A picture as a tour shows it: with a whole address, and its text alternative in one language. */
record PictureJson(String url, String credit, @Nullable String alt) {

    /** Null for no picture. {@code origin} is this server's address as the client knows it. */
    static @Nullable PictureJson of(Picture picture, List<String> languages, String origin) {
        String url = picture.url();
        return url.isEmpty()
                ? null
                : new PictureJson(
                        url.startsWith("/") ? origin + url : url,
                        picture.credit(),
                        Languages.pick(picture.alt(), languages, alt -> !alt.isBlank())
                                .orElse(null));
    }
}
