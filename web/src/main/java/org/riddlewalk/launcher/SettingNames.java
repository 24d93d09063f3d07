package org.riddlewalk.launcher;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds mistyped settings, which would otherwise be ignored in silence. */
final class SettingNames {
    static final List<String> KNOWN = Stream.of(
                    "host",
                    "port",
                    "data.dir",
                    "db.url",
                    "db.user",
                    "db.password",
                    "admin.password",
                    "demo",
                    "map.tiles",
                    "overpass.url",
                    "rate.limit",
                    "public.url",
                    "trusted.proxies",
                    "cors.origins")
            .map(name -> "riddlewalk." + name)
            .toList();

    /** Within so many edits of a setting, a name counts as ours even if the slip is in the prefix. */
    private static final int SLIP = 2;

    private SettingNames() {}

    static String variable(String property) {
        return property.replace('.', '_').toUpperCase(Locale.ROOT);
    }

    /** They never hold a value, which may be a password. */
    static List<String> warnings(Collection<String> variables, Collection<String> properties) {
        return Stream.concat(
                        warnings(variables.stream(), SettingNames::variable),
                        warnings(properties.stream().map(name -> "-D" + name), name -> "-D" + name))
                .toList();
    }

    private static Stream<String> warnings(Stream<String> given, UnaryOperator<String> spelling) {
        List<String> known = KNOWN.stream().map(spelling).toList();
        String prefix = variable(spelling.apply("riddlewalk"));
        return given.filter(name -> !known.contains(name)).sorted().flatMap(name -> {
            String nearest = known.stream()
                    .min(Comparator.comparingInt((String real) -> isAlike(name, real) ? 0 : 1)
                            .thenComparingInt(real -> edits(name, real)))
                    .orElseThrow();
            return variable(name).startsWith(prefix) || edits(name, nearest) <= SLIP
                    ? Stream.of("Warning: " + name + " is not a setting of Riddlewalk. Did you mean " + nearest + "?")
                    : Stream.empty();
        });
    }

    /** By edits alone, DATABASE_URL would be nearer to OVERPASS_URL or DATA_DIR than to DB_URL. */
    private static boolean isAlike(String name, String real) {
        return edits(name, real) <= SLIP || initialAndLastWord(name).equals(initialAndLastWord(real));
    }

    private static String initialAndLastWord(String name) {
        return variable(name).replaceFirst("^[^_]*_(.).*_", "$1_");
    }

    /** The Levenshtein distance, whatever the case and the separator. */
    private static int edits(String one, String other) {
        String from = variable(one);
        String to = variable(other);
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
