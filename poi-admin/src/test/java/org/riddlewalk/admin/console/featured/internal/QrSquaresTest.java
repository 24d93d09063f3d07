package org.riddlewalk.admin.console.featured.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QrSquaresTest {
    private static final int PIXELS = 6;

    @ParameterizedTest
    @ValueSource(strings = {"old-town", "旧市街", "a-very-long-name-for-a-tour-through-all-of-the-older-quarters-12"})
    void aScannerReadsTheLinkFromThePath(String tourId) throws ReaderException {
        WalkersAddress address = () -> "https://walks.example.org";
        String link = address.linkTo("münchen", tourId);
        QrSquares code = QrSquares.of(link);

        int side = code.side() * PIXELS;
        int[] picture = new int[side * side];
        Arrays.fill(picture, 0xffffff);
        Pattern.compile("M(\\d+) (\\d+)h1v1h-1z").matcher(code.path()).results().forEach(square -> {
            int corner = (Integer.parseInt(square.group(2)) * side + Integer.parseInt(square.group(1))) * PIXELS;
            for (int row = 0; row < PIXELS; row++) {
                Arrays.fill(picture, corner + row * side, corner + row * side + PIXELS, 0);
            }
        });

        assertThat(new QRCodeReader()
                        .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, side, picture))))
                        .getText())
                .isEqualTo(link)
                .startsWith("https://walks.example.org/#city=m%C3%BCnchen&tour=");
    }
}
