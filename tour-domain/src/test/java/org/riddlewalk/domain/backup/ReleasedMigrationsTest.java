package org.riddlewalk.domain.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReleasedMigrationsTest {
    private static final Map<String, String> SHA_256 = Map.of(
            "V1__catalogue.sql", "38a76f8d6210e10020838c328d7d03b661bc8fd10feecf57241bd52371666954",
            "V2__distances.sql", "d633b452b556e5a2dd574a81dca3e86647b2b1533c1bbebc3c9617ab74f460e6",
            "V3__accounts.sql", "b80417fa1d8015b61b84dbcf96af55eedc8ad267608219d86e8a6f2fa3ec6e73");

    @Test
    void noReleasedMigrationChanges() throws IOException {
        for (Map.Entry<String, String> released : SHA_256.entrySet()) {
            byte[] sql = Files.readAllBytes(Path.of("src/main/resources/db/migration", released.getKey()));

            assertThat(HexFormat.of().formatHex(Manifest.newDigest().digest(sql)))
                    .as("Stored data and backups rest on %s; put the change into a new migration", released.getKey())
                    .isEqualTo(released.getValue());
        }
    }
}
