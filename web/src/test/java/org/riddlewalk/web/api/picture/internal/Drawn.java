package org.riddlewalk.web.api.picture.internal;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** Pictures for tests: a tower under a sky. Each size is another picture. */
public final class Drawn {
    private Drawn() {}

    public static byte[] picture(String format, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setPaint(new GradientPaint(0, 0, new Color(0x6FA8DC), 0, height, new Color(0xF6E7C8)));
        pen.fillRect(0, 0, width, height);
        pen.setColor(new Color(0x8A5A44));
        pen.fillRect(width * 2 / 5, height / 4, width / 5, height);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
