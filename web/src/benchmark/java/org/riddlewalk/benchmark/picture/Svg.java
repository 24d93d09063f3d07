package org.riddlewalk.benchmark.picture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.riddlewalk.benchmark.Report;

/** An SVG file in the making. Values are escaped, so a name stays text. */
final class Svg {
    private static final String STYLE = """
            text { font-family: Inter, 'Segoe UI', Helvetica, Arial, sans-serif; font-size: 13px; fill: #57534e }
            .title { font-size: 20px; font-weight: 700; fill: #1c1917 }
            .right { text-anchor: end }
            .card { fill: #fff; stroke: #e7e5e4 }
            .map { fill: #f6f4ef }
            .line { fill: none; stroke: #292524; stroke-width: 2.5; stroke-linejoin: round; stroke-linecap: round }
            .pin { stroke: #fff; stroke-width: 2 }
            .number { font-size: 12px; font-weight: 700; fill: #fff; text-anchor: middle }
            .leg { font-size: 11px; text-anchor: middle; paint-order: stroke; stroke: #f6f4ef; stroke-width: 4; stroke-linejoin: round }
            """;

    private final StringBuilder text = new StringBuilder();

    Svg(int width, int height, String title) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %s %s' role='img'>",
                width, height, width, height);
        add("<title>%s</title><style>%s</style>", title, STYLE);
        add("<rect width='%s' height='%s' rx='16' fill='#fafaf9'/>", width, height);
    }

    /** Each value takes the place of a {@code %s}. */
    @SuppressWarnings("AnnotateFormatMethod")
    void add(String markup, Object... values) {
        text.append(markup.formatted(Arrays.stream(values).map(Svg::escaped).toArray()))
                .append('\n');
    }

    void write(Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.writeString(file, text + "</svg>\n");
        System.out.println("Wrote " + file);
    }

    private static String escaped(Object value) {
        return value instanceof Double number
                ? Report.decimal(number, 1)
                : value.toString()
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("'", "&apos;");
    }
}
