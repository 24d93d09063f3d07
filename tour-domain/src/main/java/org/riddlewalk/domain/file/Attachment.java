package org.riddlewalk.domain.file;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** The header that makes a browser save a reply as a file. */
public final class Attachment {
    public static final String HEADER = "Content-Disposition";

    private Attachment() {}

    public static String named(String fileName) {
        String encoded = URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20");
        return "attachment; filename=\"" + encoded + "\""
                + (encoded.equals(fileName) ? "" : "; filename*=UTF-8''" + encoded);
    }
}
