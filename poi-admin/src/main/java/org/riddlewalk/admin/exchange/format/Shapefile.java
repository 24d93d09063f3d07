package org.riddlewalk.admin.exchange.format;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.internal.Projection;
import org.riddlewalk.admin.exchange.internal.Shape;
import org.riddlewalk.admin.exchange.table.DecodedText;
import org.riddlewalk.admin.exchange.table.Limits;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.text.internal.Encodings;

/** Reads a shapefile: shapes from the .shp, their columns from the .dbf, and what the .prj and .cpg declare. */
final class Shapefile {
    private static final int SHP_HEADER_BYTES = 100;
    private static final int DBF_BLOCK_BYTES = 32;
    private static final int DBF_NAME_BYTES = 11;
    private static final byte DBF_END_OF_FIELDS = 0x0D;
    private static final String CELL_END = "\u001F";
    private static final String ROW_END = "\u001E\n";

    private Shapefile() {}

    /** {@code part} gives the file with an extension, such as "dbf". */
    static Table read(Function<String, Optional<byte[]>> part, String encoding, List<String> languages) {
        byte[] dbf = part.apply("dbf")
                .orElseThrow(() -> new InvalidInputException(
                        "file", "The shapefile lacks its .dbf file, which has the names; pack it into the ZIP too."));
        Projection projection = Projection.of(text(part.apply("prj")));
        try {
            DecodedText decoded = DecodedText.of(
                    cells(dbf), encoding.isEmpty() ? codePage(text(part.apply("cpg"))) : encoding, languages);
            String[] rows = decoded.text().split(ROW_END, -1);
            String[] header = rows[0].split(CELL_END, -1);
            ByteBuffer shp = ByteBuffer.wrap(part.apply("shp").orElseThrow()).position(SHP_HEADER_BYTES);
            Features features = new Features();
            for (int row = 1; row < rows.length - 1; row++) {
                Shape shape = nextShape(shp);
                String[] cells = rows[row].split(CELL_END, -1);
                Map<String, String> values = new LinkedHashMap<>();
                for (int column = 1; column < header.length - 1; column++) {
                    values.put(header[column], cells[column]);
                }
                // The first byte of a record marks it as deleted.
                if (!cells[0].equals("*")) {
                    features.add(shape, projection, List.of(values));
                }
            }
            return features.table("The shapefile has no shapes; export it anew.")
                    .withWarnings(decoded.warnings())
                    .withEncoding(decoded.encoding());
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw new InvalidInputException("file", "The shapefile is damaged or cut short; export it anew.");
        }
    }

    private static String text(Optional<byte[]> file) {
        return file.map(bytes -> DecodedText.of(bytes).text().strip()).orElse("");
    }

    /** From "UTF-8", "1250", "ANSI 1251" or "88592"; empty, to be detected, if it is none of their kind. */
    private static String codePage(String declared) {
        String number = declared.replaceAll("\\D", "");
        return Stream.of(declared, "windows-" + number, "cp" + number, number.replaceFirst("^8859", "ISO-8859-"))
                .flatMap(name -> Encodings.find(name).stream())
                .map(Charset::name)
                .findFirst()
                .orElse("");
    }

    /** The header and the records with marks between their cells, so that all is decoded as one text. */
    private static byte[] cells(byte[] dbf) {
        ByteBuffer head = ByteBuffer.wrap(dbf).order(ByteOrder.LITTLE_ENDIAN);
        int records = head.getInt(4);
        int start = Short.toUnsignedInt(head.getShort(8));
        int length = Short.toUnsignedInt(head.getShort(10));
        List<Integer> widths = new ArrayList<>(List.of(1));
        StringBuilder text = new StringBuilder(CELL_END);
        for (int at = DBF_BLOCK_BYTES; dbf[at] != DBF_END_OF_FIELDS; at += DBF_BLOCK_BYTES) {
            text.append(cell(dbf, at, DBF_NAME_BYTES));
            widths.add(Byte.toUnsignedInt(dbf[at + 16]));
        }
        text.append(ROW_END);
        Limits.checkTable(records, widths.size(), (long) records * widths.size());
        if (widths.stream().mapToInt(width -> width).sum() > length) {
            throw new IllegalArgumentException("The fields overrun their record.");
        }
        for (int record = 0; record < records; record++) {
            int at = start + record * length;
            for (int width : widths) {
                text.append(cell(dbf, at, width));
                at += width;
            }
            text.append(ROW_END);
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String cell(byte[] dbf, int start, int width) {
        String cell = new String(dbf, start, width, StandardCharsets.ISO_8859_1);
        int end = cell.indexOf('\0');
        return (end < 0 ? cell : cell.substring(0, end)).trim() + CELL_END;
    }

    /** Every shape but a point starts with its bounding box. The types with heights are those without, plus 10 or 20. */
    private static Shape nextShape(ByteBuffer shp) {
        int length = 2 * shp.getInt(shp.position() + Integer.BYTES);
        int start = shp.position() + 2 * Integer.BYTES;
        ByteBuffer record = shp.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
        shp.position(start + length);
        int type = record.getInt();
        boolean point = type % 10 == 1 && type < 30;
        Shape shape = new Shape();
        for (int corners = type == 0 ? 0 : point ? 1 : 2; corners > 0; corners--) {
            shape.add(record.getDouble(), record.getDouble());
        }
        if (type % 10 == 3) {
            shape.markAsLine();
        }
        return shape;
    }
}
