package org.riddlewalk.admin.exchange.format;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.riddlewalk.admin.exchange.mapping.Headers;
import org.riddlewalk.admin.exchange.table.CsvFormat;
import org.riddlewalk.admin.exchange.table.DecodedText;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.admin.exchange.table.XlsxFormat;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.text.internal.LocalLanguages;

/** Tells a file's format from its bytes, and hands it to that format's reader. */
public final class AnyFormat {
    private static final String FORMATS = "CSV, XLSX, GeoJSON, KML, KMZ, GPX or OpenStreetMap data";
    private static final Pattern XML = Pattern.compile("\\s*+<[?!a-zA-Z]");
    private static final Pattern JSON = Pattern.compile("(?:[\\s\\x1E]++|//.*+){0,99}+(\\{\\s*+[\"}]|\\[\\s*+[{\\]])");
    private static final int HEAD_BYTES = 16;

    private AnyFormat() {}

    /** In a city of which only the languages are known. */
    public static Table read(byte[] file, List<String> languages) {
        return read(file, City.named("city", "City", ZoneOffset.UTC).withLanguages(languages), "");
    }

    public static Table read(byte[] file, City city, String encoding) {
        List<String> languages = city.languages();
        if (!Archive.isPacked(file)) {
            return plain(file, city, encoding);
        }
        Map<String, byte[]> entries = Archive.entries(file);
        if (entries.keySet().stream().anyMatch(name -> name.startsWith("xl/"))) {
            return XlsxFormat.read(file, new Headers(languages)::knows);
        }
        if (entries.containsKey("content.xml")) {
            throw refusal("is an OpenDocument file; save it as XLSX or CSV");
        }
        // A KMZ has its icons beside its map.
        List<byte[]> maps = entries.entrySet().stream()
                .filter(entry -> entry.getKey().toLowerCase(Locale.ROOT).endsWith(".kml"))
                .map(Map.Entry::getValue)
                .toList();
        List<byte[]> contents = maps.isEmpty() ? List.copyOf(entries.values()) : maps;
        if (contents.size() != 1 || Archive.isPacked(contents.get(0))) {
            throw refusal("is an archive that does not hold just one table or map; unpack it and send one file of "
                    + FORMATS);
        }
        return plain(contents.get(0), city, encoding);
    }

    private static Table plain(byte[] file, City city, String encoding) {
        List<String> languages = city.languages();
        String head = new String(file, 0, Math.min(file.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        if (head.startsWith("\0") && head.contains("OSMHeader")) {
            return OsmTable.read(new ByteArrayInputStream(file), languages, List.of());
        }
        if (head.startsWith("\u00D0\u00CF\u0011")) {
            throw refusal(
                    "is an old Excel workbook (.xls) or has a password; save it as XLSX or CSV, with no password");
        }
        DecodedText decoded = DecodedText.of(file, encoding, LocalLanguages.of(city));
        if (XML.matcher(decoded.text()).lookingAt()) {
            return xml(decoded, languages).withEncoding(decoded.encoding());
        }
        if (JSON.matcher(decoded.text()).lookingAt()) {
            return GeoJsonFormat.read(decoded, languages).withEncoding(decoded.encoding());
        }
        if (decoded.text().lines().limit(1).anyMatch(line -> line.indexOf('\0') >= 0) || head.startsWith("%PDF")) {
            throw refusal("is not text, nor of a known format; send " + FORMATS);
        }
        return CsvFormat.read(decoded, new Headers(languages)::knows).withEncoding(decoded.encoding());
    }

    private static Table xml(DecodedText decoded, List<String> languages) {
        // The text is decoded already, so what its declaration says no longer holds.
        String text = decoded.text().replaceFirst("^\\s*+(<\\?xml\\s[^>]*+>)?", "");
        String root = XmlNode.rootName(text);
        return switch (root) {
            case "kml", "document", "folder" -> KmlFormat.read(text, decoded.warnings());
            case "gpx" -> GpxFormat.read(text, decoded.warnings());
            case "osm" ->
                OsmTable.read(
                        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), languages, decoded.warnings());
            default ->
                throw refusal("is XML or HTML that starts with %s; send %s".formatted(Checks.quote(root), FORMATS));
        };
    }

    private static InvalidInputException refusal(String fault) {
        return new InvalidInputException("file", "The file %s.".formatted(fault));
    }
}
