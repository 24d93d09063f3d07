package org.riddlewalk.web.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.riddlewalk.web.api.distance.Town;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Await;
import org.riddlewalk.web.harness.Server;

@EnabledIfSystemProperty(
        named = "drill.disk",
        matches = ".+",
        disabledReason = "It fills a disk: give -Ddrill.disk=FOLDER on a file system of its own, of 700 MB")
class FullDiskIT {
    @Test
    void aFullDiskIsNamedLosesNothingAndIsGotOver() throws IOException {
        Path disk = Path.of(System.getProperty("drill.disk"));
        assertThat(Files.getFileStore(disk).getTotalSpace())
                .as("the size of the disk to fill")
                .isLessThan(1L << 30);
        Path folder = Files.createTempDirectory(disk, "drill");
        try (Server server = new Server().useH2().set("RIDDLEWALK_DEMO", "false")) {
            server.set("RIDDLEWALK_DATA_DIR", folder.resolve("data").toString()).start();
            Town town = Town.create(server, "cramped");
            JsonNode tour = town.tour();
            Path ballast = folder.resolve("ballast");
            assertThatIOException().isThrownBy(() -> fill(ballast));

            // The database's file may still have room inside.
            int stored = 0;
            Api.Reply reply = new Batch(stored).sendTo(town);
            while (reply.status() == 200) {
                reply = new Batch(++stored).sendTo(town);
            }
            assertThat(reply.expect(507).json().get("detail").asText()).contains("disk is full");
            town.upload(Town.STREETS).expect(507);
            assertThat(town.tour()).isEqualTo(tour);

            Files.delete(ballast);
            Batch later = new Batch(stored + 1);
            Await.until("an import goes in", () -> later.sendTo(town).status() == 200);
            server.kill();
            server.start();

            for (int number = 0; number <= later.number(); number++) {
                assertThat(new Batch(number).placesIn(town)).isEqualTo(number == stored ? 0 : Batch.PLACES);
            }
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    private static void fill(Path file) throws IOException {
        byte[] block = new byte[4096];
        try (OutputStream out = Files.newOutputStream(file)) {
            while (true) {
                out.write(block);
            }
        }
    }
}
