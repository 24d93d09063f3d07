package org.riddlewalk.admin.exchange.format;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.InvalidInputException;

/** Names a file that is not read as what it is, and says how to get one that is. */
final class Unreadable {
    static final String FORMATS = "CSV, XLSX, ODS, GeoJSON, KML, KMZ, GPX, a zipped shapefile or OpenStreetMap data";

    private static final int HEAD_BYTES = 300;
    private static final String VIA_QGIS =
            "; open it in QGIS, and save its layer as GeoJSON (Export, Save Features As)";
    private static final String AS_TABLE = "; copy its table into a spreadsheet, and save that as XLSX or CSV";

    /** By their first bytes. */
    private static final List<Kind> KINDS = List.of(
            new Kind("SQLite format 3", "a GeoPackage or another SQLite database" + VIA_QGIS),
            new Kind("fgb\\x03", "FlatGeobuf" + VIA_QGIS),
            new Kind("PAR1\\x15", "Parquet" + VIA_QGIS),
            new Kind(
                    "\\xD0\\xCF\\x11",
                    "an old Excel workbook (.xls) or has a password; save it as XLSX or CSV, with no password"),
            new Kind(
                    "\\x00\\x00\\x27\\x0A|\\x03.[\\x01-\\x0C][\\x01-\\x1F].{3}\\x00",
                    "one part of a shapefile; pack the .shp, .dbf, .prj and .cpg files into one ZIP, and send that"),
            new Kind(
                    "\\xFF\\xD8\\xFF|\\x89PNG|GIF8[79]a|RIFF.{4}WEBP|\\x00.{3}ftyp|II\\*\\x00|MM\\x00\\*",
                    "a photo or another picture, and not a list of places; add its place in the console, or send "
                            + FORMATS),
            new Kind("%PDF", "a PDF document" + AS_TABLE),
            new Kind("\\{\\\\rtf", "a text document" + AS_TABLE),
            new Kind(
                    "7z\\xBC\\xAF|Rar!\\x1A|\\xFD7zXZ|.{257}ustar[\\x00 ]",
                    "a 7z, RAR, xz or tar archive; unpack it, and send its list as it is or in a ZIP"));

    /** By the names of their entries. */
    private static final List<Kind> ARCHIVES = List.of(
            new Kind("word/|ppt/|content\\.xml$", "a text document or a presentation" + AS_TABLE),
            new Kind("Index/.*\\.iwa$", "a Numbers or Pages document; export it as XLSX or CSV"),
            new Kind("xl/workbook\\.bin$", "a binary Excel workbook (.xlsb); save it as XLSX or CSV"),
            new Kind(".*\\.gdbtable$", "an Esri geodatabase" + VIA_QGIS));

    private record Kind(Pattern start, String advice) {
        Kind(String start, String advice) {
            this(Pattern.compile(start, Pattern.DOTALL), advice);
        }
    }

    private Unreadable() {}

    static void check(byte[] file) {
        check(KINDS, new String(file, 0, Math.min(file.length, HEAD_BYTES), StandardCharsets.ISO_8859_1));
    }

    static void checkEntries(Set<String> names) {
        names.forEach(name -> check(ARCHIVES, name));
    }

    private static void check(List<Kind> kinds, String text) {
        for (Kind kind : kinds) {
            if (kind.start().matcher(text).lookingAt()) {
                throw refusal("is " + kind.advice());
            }
        }
    }

    static InvalidInputException refusal(String fault) {
        return new InvalidInputException("file", "The file %s.".formatted(fault));
    }
}
