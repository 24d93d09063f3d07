package org.riddlewalk.web.api.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.poi.Picture;

class PictureJsonTest {
    private static final String ORIGIN = "https://walks.example.org";

    @Test
    void anUploadGetsAWholeAddressAndTheWalkersLanguage() {
        String path = "/api/v1/pictures/" + "a".repeat(64) + ".jpg";
        Picture picture = new Picture(path, "City archive", Map.of("de", "Ein Turm", "en", "A tower"));

        assertThat(PictureJson.of(picture, List.of("fr", "en", "de"), ORIGIN))
                .isEqualTo(new PictureJson(ORIGIN + path, "City archive", "A tower"));
    }

    @Test
    void aWebAddressStaysAsItIs() {
        assertThat(PictureJson.of(new Picture("https://example.org/a.png", ""), List.of("en"), ORIGIN))
                .isEqualTo(new PictureJson("https://example.org/a.png", "", null));
    }

    @Test
    void aCreditAloneIsNoPicture() {
        assertThat(PictureJson.of(new Picture("", "City archive"), List.of("en"), ORIGIN))
                .isNull();
    }
}
