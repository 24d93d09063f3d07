package org.riddlewalk.distance.osm;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.InvalidInputException;

/** Names the files that may be whole and valid, but that we do not read. */
final class OtherFormats {
    private record Format(Pattern beginning, String what) {
        Format(String beginning, String what) {
            this(Pattern.compile(beginning, Pattern.DOTALL), what);
        }
    }

    private static final String JSON = "(\\xEF\\xBB\\xBF)?\\s*\\{";
    private static final List<Format> KNOWN = List.of(
            new Format("\\z", "is empty"),
            new Format("PK", "is a ZIP archive, which must be unpacked first"),
            new Format("7z\\xBC\\xAF", "is a 7z archive, which must be unpacked first"),
            new Format(".{257}ustar", "is a tar archive, which must be unpacked first"),
            new Format("\\xFD7zXZ", "is compressed with xz, which must be unpacked first"),
            new Format("\\x28\\xB5\\x2F\\xFD", "is compressed with zstd, which must be unpacked first"),
            new Format("\\x04\\x22\\x4D\\x18", "is compressed with lz4, which must be unpacked first"),
            new Format("\\xFF\\xE0\\x04o5m", "is in the o5m format, which osmconvert can turn into PBF"),
            new Format("\\xFF\\xE0\\x04o5c", "is an o5c file, which holds only changes"),
            new Format("[nwr]-?\\d+ [vdTN]", "is in the OPL format, which osmium cat can turn into PBF"),
            new Format(JSON + ".*\"elements\"", "is Overpass JSON, where a query with [out:xml] is needed"),
            new Format(JSON + ".*\"Feature", "is GeoJSON, which does not say where streets join"));

    private OtherFormats() {}

    /** For a file that begins so, and is neither PBF nor OpenStreetMap XML. */
    static InvalidInputException refusal(byte[] head) {
        if (OsmXml.root(head).equals("osmChange")) {
            return refusal("is an osmChange file, which holds only changes");
        }
        String text = new String(head, StandardCharsets.ISO_8859_1);
        return refusal(KNOWN.stream()
                .filter(format -> format.beginning().matcher(text).lookingAt())
                .map(Format::what)
                .findFirst()
                .orElse("is not OpenStreetMap data"));
    }

    static InvalidInputException refusal(String what) {
        return new InvalidInputException(
                "streets",
                "The file %s; send an .osm.pbf or .osm (XML) file, plain or compressed with gzip or bzip2."
                        .formatted(what));
    }
}
