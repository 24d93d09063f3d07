package org.riddlewalk.domain.store;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.microprofile.config.ConfigProvider;

/** The server's settings: {@code data.dir} is the variable RIDDLEWALK_DATA_DIR or the property riddlewalk.data.dir. */
public final class Settings {
    private Settings() {}

    public static Optional<String> text(String name) {
        // The connection pool calls us with no context class loader.
        return ConfigProvider.getConfig(Settings.class.getClassLoader())
                .getOptionalValue("riddlewalk." + name, String.class);
    }

    public static Path dataDir() {
        return Path.of(text("data.dir").orElse("data")).toAbsolutePath();
    }
}
