package org.riddlewalk.web.api.distance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class LargeCityIT {
    private final Server server;
    private final Random random = new Random(1);

    LargeCityIT(Server server) {
        this.server = server;
    }

    @Test
    void smallEditsStoreLittleAndReadBackWholeAfterTheirBaseIsPruned() throws IOException {
        Town town = Town.create(server, "crowded");
        // Eight moves must change well under a twentieth of the matrix, at which a whole one is stored again.
        scatter(town, IntStream.range(0, 700));
        town.upload(Town.STREETS).expect(200);
        long empty = storedBytes();
        town.await(town.startJob(), "succeeded");
        long first = storedBytes() - empty;

        List<String> earlierMatrix = List.of();
        long earlierVersion = 0;
        for (int move = 0; move < 8; move++) {
            scatter(town, IntStream.of(move));
            long version =
                    town.await(town.startJob(), "succeeded").get("versionId").asLong();
            if (move == 6) {
                earlierMatrix = town.matrix();
                earlierVersion = version;
            }
        }

        assertThat(storedBytes() - empty).isLessThan(first * 5 / 4);
        assertThat(town.matrix()).isNotEqualTo(earlierMatrix);
        server.admin()
                .post(town.path("matrix-versions/" + earlierVersion + "/restore"))
                .expect(200);
        assertThat(town.matrix()).isEqualTo(earlierMatrix);
        server.admin().delete("/api/v1/admin/cities/crowded").expect(204);
        assertThat(storedBytes()).isLessThan(empty);
        assertThat(server.log()).doesNotContain("Deleting old files fails");
    }

    /** Along the town's street. */
    private void scatter(Town town, IntStream numbers) {
        String rows = numbers.mapToObj(number ->
                        String.format(Locale.ROOT, "p%1$s,Place %1$s,%2$.6f,10\n", number, random.nextDouble() * 0.003))
                .collect(Collectors.joining("", "poi_id,name,lat,lon\n", ""));
        server.admin()
                .post(town.path("pois/import?publish=true"), rows.getBytes(UTF_8))
                .expect(200);
    }

    private long storedBytes() throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(server.admin().download("/api/v1/admin/backup")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equals("tables/stored_chunk.jsonl")) {
                    return zip.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        throw new AssertionError("The backup has no chunks.");
    }
}
