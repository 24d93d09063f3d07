package org.riddlewalk.admin.exchange.format;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.riddlewalk.admin.exchange.mapping.Headers;
import org.riddlewalk.admin.exchange.mapping.internal.Tidying;
import org.riddlewalk.admin.exchange.table.CsvFormat;
import org.riddlewalk.admin.exchange.table.DecodedText;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.admin.exchange.table.XlsxFormat;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.text.internal.Encodings;
import org.riddlewalk.domain.text.internal.LocalLanguages;

/** Tells a file's format from its bytes, and hands it to that format's reader. */
public final class AnyFormat {
    private static final Pattern XML = Pattern.compile("\\s*+<[?!a-zA-Z]");
    private static final int HEAD_BYTES = 16;

    /** A workbook or a zipped shapefile may lie in an archive. */
    private static final int MAX_NESTING = 2;

    /** What comes along in an archive, and is no list: notes, pictures, styles and a shapefile's other parts. */
    private static final Pattern COMPANION = Pattern.compile(
            "(?i)(.*/)?(read_?me|licen[cs]e|liesmich|lisez-?moi|leeme|\\.)[^/]*"
                    + "|.*\\.(md|pdf|html?|png|jpe?g|gif|svg|webp|dbf|shx|prj|cpg|cst|sb[nx]|qix|qpj|qm[dl]|sld|shp\\.xml|csvt)");

    private final City city;
    private final String encoding;
    private final Headers headers;
    private long unpacked;

    private AnyFormat(City city, String encoding) {
        this.city = city;
        this.encoding = encoding.isBlank() ? "" : Encodings.named(encoding).name();
        headers = new Headers(city.languages());
    }

    /** In a city of which only the languages are known. */
    public static Table read(byte[] file, List<String> languages) {
        return read(file, City.named("city", "City", ZoneOffset.UTC).withLanguages(languages), "");
    }

    /** An empty {@code encoding} is detected. */
    public static Table read(byte[] file, City city, String encoding) {
        return new AnyFormat(city, encoding).any(file, 0);
    }

    private Table any(byte[] file, int nesting) {
        if (!Archive.isPacked(file)) {
            return Tidying.of(plain(file), city);
        }
        if (nesting == MAX_NESTING) {
            throw Unreadable.refusal("has archives within archives; unpack it, and send the list itself");
        }
        Map<String, byte[]> entries = Archive.entries(file, unpacked);
        unpacked +=
                entries.values().stream().mapToLong(content -> content.length).sum();
        byte[] content = entries.get("content.xml");
        if (content != null && new String(content, StandardCharsets.ISO_8859_1).contains(":spreadsheet")) {
            return Tidying.of(OdsFormat.read(undeclared(DecodedText.of(content).text()), headers::knows), city);
        }
        Unreadable.checkEntries(entries.keySet());
        if (entries.keySet().stream().anyMatch(name -> name.startsWith("xl/"))) {
            return Tidying.of(XlsxFormat.read(file, headers::knows), city);
        }
        List<String> names = entries.keySet().stream()
                .filter(name -> entries.size() == 1 || !COMPANION.matcher(name).matches())
                .toList();
        if (names.size() == 1) {
            return entry(entries, names.get(0), nesting);
        }
        SeveralLists lists = new SeveralLists(city);
        names.forEach(name -> lists.add(name, () -> entry(entries, name, nesting)));
        return lists.table();
    }

    private Table entry(Map<String, byte[]> entries, String name, int nesting) {
        if (!name.toLowerCase(Locale.ROOT).endsWith(".shp")) {
            return any(Objects.requireNonNull(entries.get(name)), nesting + 1);
        }
        String stem = name.substring(0, name.length() - "shp".length());
        Function<String, Optional<byte[]>> part = extension -> entries.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(stem + extension))
                .map(Map.Entry::getValue)
                .findFirst();
        return Tidying.of(Shapefile.read(part, encoding, LocalLanguages.of(city)), city);
    }

    private Table plain(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        if (head.startsWith("\0") && head.contains("OSMHeader")) {
            return OsmTable.read(new ByteArrayInputStream(file), city.languages());
        }
        Unreadable.check(file);
        DecodedText decoded = DecodedText.of(file, encoding, LocalLanguages.of(city));
        return text(decoded).withWarnings(decoded.warnings()).withEncoding(decoded.encoding());
    }

    private Table text(DecodedText decoded) {
        if (XML.matcher(decoded.text()).lookingAt()) {
            return xml(undeclared(decoded.text()));
        }
        if (JsonFormat.isIn(decoded.text())) {
            return JsonFormat.read(decoded.text(), city.languages());
        }
        if (decoded.text().lines().limit(1).anyMatch(line -> line.indexOf('\0') >= 0)) {
            throw Unreadable.refusal("is not text, nor of a known format; send " + Unreadable.FORMATS);
        }
        return CsvFormat.read(decoded, headers::knows);
    }

    /** The text is decoded already, so what its declaration says no longer holds. */
    private static String undeclared(String xml) {
        return xml.replaceFirst("^\\s*+(<\\?xml\\s[^>]*+>)?", "");
    }

    private Table xml(String text) {
        if (text.regionMatches(true, 0, "<!DOCTYPE html", 0, "<!DOCTYPE html".length())) {
            throw Unreadable.refusal("is a web page (HTML); use the page's download or export, and send that file");
        }
        String root = XmlNode.rootName(text);
        return switch (root) {
            case "kml", "document", "folder" ->
                text.contains("<office:spreadsheet") ? OdsFormat.read(text, headers::knows) : KmlFormat.read(text);
            case "gpx" -> GpxFormat.read(text);
            case "osm" ->
                OsmTable.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), city.languages());
            default ->
                throw Unreadable.refusal("is XML or HTML that starts with %s; send %s"
                        .formatted(Checks.quote(root), Unreadable.FORMATS));
        };
    }
}
