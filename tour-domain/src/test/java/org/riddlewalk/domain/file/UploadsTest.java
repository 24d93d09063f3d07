package org.riddlewalk.domain.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.BrokenInputStream;
import org.apache.commons.io.input.InfiniteCircularInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadsTest {
    private static final int LIMIT = 100;

    @TempDir
    Path folder;

    @Test
    void theLimitItselfIsAllowed() throws IOException {
        assertThat(receive(new ByteArrayInputStream(new byte[LIMIT]), LIMIT)).isEqualTo(LIMIT);
    }

    @Test
    void anAnnouncedExcessIsRefusedUnread() {
        assertThatThrownBy(() -> receive(new BrokenInputStream(), LIMIT + 1)).hasMessage("Too large");
    }

    @Test
    void anEndlessBodyIsRefusedAndLeavesNothing() {
        assertThatThrownBy(() -> receive(new InfiniteCircularInputStream(new byte[] {1}), 0))
                .hasMessage("Too large");
        assertThat(folder).isEmptyDirectory();
    }

    private long receive(InputStream body, long announcedBytes) throws IOException {
        try (Scratch scratch = Scratch.under(folder)) {
            return Files.size(Uploads.receive(body, announcedBytes, LIMIT, "Too large", scratch));
        }
    }
}
