package org.riddlewalk.web.api.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

/** Runs the manual's curl commands as they are printed. A JSON block right after one must be part of its answer. */
@ExtendWith(SharedServer.class)
class GuideIT {
    private static final String PRINTED_SERVER = "http://127.0.0.1:8080";
    private static final Pattern EXAMPLE =
            Pattern.compile("```sh\\s+(curl [^`]+?)\\s+```(?:\\s+```json\\s+([^`]+)```)?");
    private static final ObjectMapper JSON = new ObjectMapper();

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/api.md"})
    void theExamplesWork(String page, Server server, @TempDir Path folder) throws IOException, InterruptedException {
        String text = Files.readString(Path.of("..", page));
        List<MatchResult> examples = EXAMPLE.matcher(text).results().toList();
        assertThat(examples).isNotEmpty().hasSize((int)
                text.lines().filter(line -> line.startsWith("curl ")).count());

        for (MatchResult example : examples) {
            assertThat(example.group(1)).contains(PRINTED_SERVER);
            String command =
                    example.group(1).replace(PRINTED_SERVER, server.url().toString());
            if (example.group(2) == null) {
                run(command + " --fail", folder);
            } else {
                String answer = run(command, folder);
                assertThat(holds(JSON.readTree(answer), JSON.readTree(example.group(2))))
                        .as("%s%nanswered %s%nbut the page shows %s", command, answer, example.group(2))
                        .isTrue();
            }
        }
    }

    private static String run(String command, Path folder) throws IOException, InterruptedException {
        Process curl = new ProcessBuilder("sh", "-c", command + " --silent --noproxy '*' --max-time 120")
                .directory(folder.toFile())
                .start();
        String answer = new String(curl.getInputStream().readAllBytes(), UTF_8);
        assertThat(curl.waitFor()).as("the exit status of %s", command).isZero();
        return answer;
    }

    /** A page may leave out fields and list entries. */
    private static boolean holds(JsonNode real, JsonNode shown) {
        if (shown.isObject()) {
            return shown.propertyStream().allMatch(field -> holds(real.path(field.getKey()), field.getValue()));
        }
        if (shown.isArray()) {
            return real.isArray()
                    && shown.valueStream().allMatch(entry -> real.valueStream().anyMatch(each -> holds(each, entry)));
        }
        return shown.isNumber() ? real.isNumber() && real.asDouble() == shown.asDouble() : real.equals(shown);
    }
}
