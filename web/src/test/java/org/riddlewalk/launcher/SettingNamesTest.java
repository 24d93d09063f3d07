package org.riddlewalk.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingNamesTest {
    private static final List<String> VARIABLES =
            SettingNames.KNOWN.stream().map(SettingNames::variable).toList();

    @ParameterizedTest
    @CsvSource({
        "RIDDLEWALK_PROT, RIDDLEWALK_PORT",
        "RIDDLEWALK_DATADIR, RIDDLEWALK_DATA_DIR",
        "RIDDLEWALK_DATABASE_URL, RIDDLEWALK_DB_URL",
        "RIDDLEWALK_TRUSTED_PROXY, RIDDLEWALK_TRUSTED_PROXIES",
        "RIDDELWALK_HOST, RIDDLEWALK_HOST",
        "riddlewalk_port, RIDDLEWALK_PORT"
    })
    void aMistypedVariableIsToldTheNearest(String given, String meant) {
        assertThat(SettingNames.warnings(List.of(given), List.of()))
                .singleElement()
                .asString()
                .contains(given)
                .endsWith(" " + meant + "?");
    }

    @ParameterizedTest
    @CsvSource({"riddlewalk.data-dir, riddlewalk.data.dir", "RIDDLEWALK_PORT, riddlewalk.port"})
    void soIsAProperty(String given, String meant) {
        assertThat(SettingNames.warnings(List.of(), List.of(given)))
                .singleElement()
                .asString()
                .contains(given)
                .endsWith(" -D" + meant + "?");
    }

    @Test
    void realAndForeignNamesDrawNoWarning() {
        assertThat(SettingNames.warnings(VARIABLES, SettingNames.KNOWN)).isEmpty();
        assertThat(SettingNames.warnings(List.of("PORT", "DB_URL", "PATH"), List.of("java.home")))
                .isEmpty();
    }

    @Test
    void theKnownNamesAreThoseOfTheManual() throws IOException {
        assertThat(found("`(RIDDLEWALK_[A-Z_]+)`", Path.of("../docs/settings.md")))
                .containsExactlyInAnyOrderElementsOf(VARIABLES);
    }

    @Test
    void theKnownNamesAreThoseThatTheCodeReads() throws IOException {
        Set<String> read = new HashSet<>();
        for (String module : List.of("tour-domain", "tour-planner", "distance-import", "poi-admin", "web")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    found("(?:\\bSettings\\.(?:text|list|number)\\(\\s*\"|setting\\(\"riddlewalk\\.)([a-z.]+)\"", file)
                            .forEach(name -> read.add("riddlewalk." + name));
                }
            }
        }

        assertThat(read).containsExactlyInAnyOrderElementsOf(SettingNames.KNOWN);
    }

    private static List<String> found(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }
}
