package org.riddlewalk.domain.store;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.ConfigProvider;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** The server's settings: {@code data.dir} is the variable RIDDLEWALK_DATA_DIR or the property riddlewalk.data.dir. */
public final class Settings {
    private Settings() {}

    public static Optional<String> text(String name) {
        // The connection pool calls us with no context class loader.
        return ConfigProvider.getConfig(Settings.class.getClassLoader())
                .getOptionalValue("riddlewalk." + name, String.class);
    }

    /** Entries are separated by commas. */
    public static List<String> list(String name) {
        return text(name).stream()
                .flatMap(value -> Arrays.stream(value.split(",", -1)))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    public static int number(String name, int otherwise, int least, int most) {
        String variable = "RIDDLEWALK_" + name.toUpperCase(Locale.ROOT).replace('.', '_');
        String value = text(name).map(String::strip).orElse(String.valueOf(otherwise));
        if (!value.matches("\\d{1,9}")) {
            throw new InvalidInputException(
                    variable,
                    "%s is %s; give a whole number from %s to %s."
                            .formatted(variable, Checks.quote(value), least, most));
        }
        return (int) Checks.range(variable, Integer.parseInt(value), least, most);
    }

    public static Path dataDir() {
        return Path.of(text("data.dir").orElse("data")).toAbsolutePath();
    }
}
