package org.riddlewalk.admin.picture.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.riddlewalk.domain.poi.Poi;

/** Names an uploaded picture by the SHA-256 of its bytes, so that it has one address on every node and server. */
public record Upload(String hash) {
    public static final String FOLDER = "/api/v1/pictures/";

    private static final Pattern FILE_NAME = Pattern.compile("([0-9a-f]{64})\\.jpg");
    private static final Pattern URL = Pattern.compile(FOLDER + FILE_NAME.pattern());

    public static Upload of(byte[] jpeg) {
        return new Upload(DigestUtils.sha256Hex(jpeg));
    }

    public static Optional<Upload> named(String fileName) {
        return match(FILE_NAME, fileName);
    }

    /** Nothing for a web address. */
    public static Optional<Upload> at(String url) {
        return match(URL, url);
    }

    /** Those of the place and of its riddles. */
    public static Stream<Upload> in(Poi poi) {
        return Stream.concat(Stream.of(poi.picture()), poi.riddlePictures().values().stream())
                .flatMap(picture -> at(picture.url()).stream());
    }

    /** All whose address stands anywhere in the text. */
    static Stream<Upload> mentionedIn(String text) {
        return URL.matcher(text).results().map(found -> new Upload(found.group(1)));
    }

    private static Optional<Upload> match(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.matches() ? Optional.of(new Upload(matcher.group(1))) : Optional.empty();
    }

    public String fileName() {
        return hash + ".jpg";
    }

    public String url() {
        return FOLDER + fileName();
    }
}
