package org.riddlewalk.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher's guards, in a small process that gets into real trouble. */
class ForcedEndTest {
    private Process process;

    @AfterEach
    void end() {
        process.destroyForcibly();
    }

    @ParameterizedTest
    @CsvSource({"fill, G1", "fill, Serial", "overreach, G1", "overreach, Serial"})
    void aSwallowedOutOfMemoryErrorEndsIt(String trouble, String collector) throws Exception {
        start(trouble, "-XX:+Use" + collector + "GC");

        assertThat(exitStatus()).isEqualTo(3);
        assertThat(output().lines()).singleElement().asString().contains("out of memory", "-Xmx512m");
    }

    @Test
    void clearedSoftReferencesAloneDoNot() throws Exception {
        start("collect", "-XX:SoftRefLRUPolicyMSPerMB=0");

        assertThat(exitStatus()).isZero();
    }

    @Test
    void aStopThatHangsEndsByForce() throws Exception {
        start("hang", "-XX:+UseSerialGC");
        assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("ready");

        // Process.destroy would close the output too.
        process.toHandle().destroy();

        assertThat(exitStatus()).isEqualTo(1);
        assertThat(output()).contains("ends by force");
    }

    private void start(String trouble, String option) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = "target/classes" + System.getProperty("path.separator") + "target/test-classes";
        ProcessBuilder builder =
                new ProcessBuilder(java, "-Xmx32m", option, "-cp", classes, Troubled.class.getName(), trouble);
        builder.environment().keySet().removeIf(name -> name.endsWith("_OPTIONS"));
        process = builder.redirectErrorStream(true).start();
    }

    private int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("it has ended").isTrue();
        return process.exitValue();
    }

    private String output() throws IOException {
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }

    static final class Troubled {
        private static final List<long[]> HOARD = new ArrayList<>();
        private static final Semaphore NEVER = new Semaphore(0);

        public static void main(String[] args) {
            MemoryWatch memory = MemoryWatch.install();
            memory.serverIsUp();
            switch (args[0]) {
                case "fill" -> hoard(16);
                case "overreach" -> hoard(10_000_000);
                case "collect" -> {
                    SoftReference<Object> soft = new SoftReference<>(new Object());
                    while (!soft.refersTo(null)) {
                        System.gc();
                    }
                    memory.endIfItRanOut();
                }
                default -> {
                    GentleStop.install(StopDeadline.install(Duration.ofSeconds(1)));
                    Runtime.getRuntime().addShutdownHook(new Thread(NEVER::acquireUninterruptibly));
                    System.out.println("ready");
                    NEVER.acquireUninterruptibly();
                }
            }
        }

        private static void hoard(int longs) {
            try {
                while (true) {
                    HOARD.add(new long[longs]);
                }
            } catch (OutOfMemoryError swallowed) {
                while (true) {
                    // Spins for good, as a thread does whose library was left half way through a change.
                }
            }
        }
    }
}
