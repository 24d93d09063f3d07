package org.riddlewalk.admin.console.featured.internal;

import io.nayuki.qrcodegen.QrCode;

/**
 * A QR code as an SVG path, one unit to a module.
 *
 * @param side with the blank margin that scanners need
 */
public record QrSquares(int side, String path) {
    private static final int MARGIN = 4;

    /** A quarter of it may be torn or smudged. */
    static QrSquares of(String text) {
        QrCode code = QrCode.encodeText(text, QrCode.Ecc.QUARTILE);
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < code.size; y++) {
            for (int x = 0; x < code.size; x++) {
                if (code.getModule(x, y)) {
                    path.append("M%s %sh1v1h-1z".formatted(x + MARGIN, y + MARGIN));
                }
            }
        }
        return new QrSquares(code.size + 2 * MARGIN, path.toString());
    }
}
