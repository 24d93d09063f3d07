package org.riddlewalk.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints results as Markdown. Numbers read the same in every locale. */
public final class Report {
    private Report() {}

    /** The title, and what the figures were measured on. */
    public static void title(String title) throws IOException {
        System.out.println("# " + title);
        text(
                "%s %s on %s, %d cores.",
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"),
                processor(),
                Runtime.getRuntime().availableProcessors());
    }

    public static void section(String title) {
        text("## %s", title);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    public static void text(String format, Object... values) {
        System.out.println();
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    public static void table(String... columns) {
        System.out.println();
        row((Object[]) columns);
        System.out.println("|" + "---|".repeat(columns.length));
    }

    public static void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    public static String decimal(double value, int places) {
        return Double.isNaN(value) ? "n/a" : String.format(Locale.ROOT, "%." + places + "f", value);
    }

    private static String processor() throws IOException {
        Path linux = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(linux) ? Files.readAllLines(linux) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}
