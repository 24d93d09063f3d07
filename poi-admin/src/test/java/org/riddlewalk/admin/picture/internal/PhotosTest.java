package org.riddlewalk.admin.picture.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;

/** Each picture has a red top left quarter. */
class PhotosTest {
    @ParameterizedTest
    @CsvSource({
        "1, 64, 0, 0", "2, 64, 1, 0", "3, 64, 1, 1", "4, 64, 0, 1",
        "5, 32, 0, 0", "6, 32, 1, 0", "7, 32, 1, 1", "8, 32, 0, 1"
    })
    void aPhotoIsTurnedUpright(int orientation, int width, int redColumn, int redRow) throws IOException {
        ByteBuffer exif = ByteBuffer.allocate(32).put("Exif\0\0MM\0*".getBytes(ISO_8859_1));
        exif.putInt(8)
                .putChar((char) 1)
                .putChar((char) 274)
                .putChar((char) 3)
                .putInt(1)
                .putChar((char) orientation);

        BufferedImage shown = shown(withSegment(file("jpeg", 64, 32), 0xE1, exif.array()));

        assertThat(shown.getWidth()).isEqualTo(width);
        for (int quarter = 0; quarter < 4; quarter++) {
            assertQuarter(shown, quarter % 2, quarter / 2, quarter == redColumn + 2 * redRow ? Color.RED : Color.WHITE);
        }
    }

    @Test
    void noMetadataIsLeftWhereverItStood() throws IOException {
        byte[] plain = file("jpeg", 64, 32);
        byte[] secret = "Exif\0\0 taken at home".getBytes(ISO_8859_1);
        byte[] appended = (new String(plain, ISO_8859_1) + "taken at home").getBytes(ISO_8859_1);

        for (byte[] photo : new byte[][] {
            withSegment(plain, 0xE1, secret),
            withSegment(plain, 0xE0, secret),
            withSegment(plain, 0xFE, secret),
            appended
        }) {
            assertThat(Photos.isFit(photo)).isFalse();
            assertThat(new String(Photos.published(photo), ISO_8859_1)).doesNotContain("home");
        }
    }

    @Test
    void aLargePhotoIsScaledOnceAndThenKeepsItsBytes() throws IOException {
        byte[] published = Photos.published(file("jpeg", 6000, 3000));

        BufferedImage shown = ImageIO.read(new ByteArrayInputStream(published));
        assertThat(shown.getWidth() + " × " + shown.getHeight()).isEqualTo("1600 × 800");
        assertQuarter(shown, 0, 0, Color.RED);
        assertThat(Photos.published(published)).isEqualTo(published);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cmyk.jpg", "progressive.jpg", "png", "gif"})
    void coloursStayAndTransparencyBecomesWhite(String kind) throws IOException {
        BufferedImage shown = shown(sample(kind));

        assertQuarter(shown, 0, 0, Color.RED);
        assertQuarter(shown, 1, 1, Color.WHITE);
    }

    @Test
    void greyWithTransparencyDoesNotPale() throws IOException {
        assertQuarter(shown(sample("grey-alpha.png")), 0, 0, new Color(100, 100, 100));
    }

    @Test
    void aPixelBombIsRefusedByItsHeader() throws IOException {
        for (int[] size : new int[][] {{9000, 9000}, {50_000_000, 1}, {-1, -1}}) {
            byte[] png = sample("png");
            ByteBuffer.wrap(png).putInt(16, size[0]).putInt(20, size[1]);

            assertThatThrownBy(() -> Photos.published(png))
                    .isInstanceOf(TooLargeException.class)
                    .hasMessageContaining("65 megapixels");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpeg", "progressive.jpg", "png", "gif"})
    void aFileCutShortIsRefused(String kind) throws IOException {
        byte[] whole = sample(kind);
        for (int length = 8; length < whole.length - 8; length += 7) {
            byte[] part = Arrays.copyOf(whole, length);

            assertThatThrownBy(() -> Photos.published(part), "%s bytes", length).hasMessageContaining("cut short");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpeg", "cmyk.jpg", "progressive.jpg", "png", "gif"})
    void aMangledFileIsMadeFitOrRefused(String kind) throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            byte[] file = sample(kind);
            file[random.nextInt(file.length)] = (byte) random.nextInt();
            try {
                assertThat(Photos.isFit(Photos.published(file)))
                        .as("seed %s", seed)
                        .isTrue();
            } catch (InvalidInputException | TooLargeException e) {
                assertThat(e).hasMessageContaining(";");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "....ftypheic....mif1, Most Compatible",
        "....ftypavif....mif1, AVIF",
        "RIFF....WEBPVP8, WebP",
        "<?xml version='1.0'?><svg/>, SVG",
        "<!DOCTYPE html><svg/>, web page",
        "'', empty",
        "name;lat;lon, 'JPEG, PNG or GIF'"
    })
    void anotherKindOfFileIsNamed(String start, String advice) {
        assertThatThrownBy(() -> Photos.published(start.getBytes(ISO_8859_1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(advice);
    }

    private static byte[] sample(String kind) throws IOException {
        if (!kind.contains(".")) {
            return file(kind, 64, 32);
        }
        try (InputStream in = PhotosTest.class.getResourceAsStream(kind)) {
            return in.readAllBytes();
        }
    }

    /** The other quarters are transparent, or in a JPEG white. */
    private static byte[] file(String format, int width, int height) throws IOException {
        boolean opaque = format.equals("jpeg");
        BufferedImage image =
                new BufferedImage(width, height, opaque ? BufferedImage.TYPE_3BYTE_BGR : BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        if (opaque) {
            pen.fillRect(0, 0, width, height);
        }
        pen.setColor(Color.RED);
        pen.fillRect(0, 0, width / 2, height / 2);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        return file.toByteArray();
    }

    private static byte[] withSegment(byte[] jpeg, int marker, byte[] content) {
        return ByteBuffer.allocate(jpeg.length + 4 + content.length)
                .put(jpeg, 0, 2)
                .putChar((char) (0xFF00 + marker))
                .putChar((char) (content.length + 2))
                .put(content)
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }

    private static BufferedImage shown(byte[] file) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Photos.published(file)));
    }

    /** The tolerance allows for printers' red, which is duller than a screen's. */
    private static void assertQuarter(BufferedImage image, int column, int row, Color expected) {
        Color found =
                new Color(image.getRGB(image.getWidth() * (1 + 2 * column) / 4, image.getHeight() * (1 + 2 * row) / 4));
        assertThat(found.getRGBColorComponents(null))
                .containsExactly(expected.getRGBColorComponents(null), within(0.17f));
    }
}
