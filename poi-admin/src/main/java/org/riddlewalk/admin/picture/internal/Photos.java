package org.riddlewalk.admin.picture.internal;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.resizers.configurations.ScalingMode;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;
import org.riddlewalk.domain.internal.Heap;

/** Makes a picture fit to publish: an upright sRGB JPEG of a size for phones, with no metadata. */
public final class Photos {
    /** More than pure noise takes at our size and quality. */
    public static final int MAX_PUBLISHED_BYTES = 4 * 1024 * 1024;

    static final int LONG_SIDE = 1600;

    private static final float QUALITY = 0.82f;
    /** A 64-megapixel camera fits. A progressive JPEG takes up to 8 bytes a pixel outside the heap. */
    private static final int MAX_MEGAPIXELS = 65;
    /** Decoders hold whole rows. */
    private static final int MAX_SIDE = 30_000;
    /** A 12-megapixel photo is decoded whole; of a larger one, only every second or third row and column. */
    private static final double DECODED_BYTES = 52e6;
    /** Converting colours and scaling each copy the pixels. */
    private static final double COPIES = 2.5;

    private Photos() {}

    /** A picture that is fit already stays as it is, and so keeps its address when it moves to another server. */
    static byte[] published(byte[] file) throws IOException {
        ImageFile header = ImageFile.of(file);
        checkSize(header.width(), header.height());
        BufferedImage pixels = decoded(file, header);
        return isFit(file) ? file : jpeg(upright(scaled(pixels), header.orientation()));
    }

    /** Whether it is small enough, and holds nothing but pixels. */
    public static boolean isFit(byte[] file) {
        try {
            ImageFile header = ImageFile.of(file);
            return header.bare()
                    && Math.max(header.width(), header.height()) <= LONG_SIDE
                    && file.length <= MAX_PUBLISHED_BYTES;
        } catch (InvalidInputException | TooLargeException e) {
            return false;
        }
    }

    private static void checkSize(long width, long height) {
        if (Math.max(width, height) > MAX_SIDE || width * height > MAX_MEGAPIXELS * 1_000_000L) {
            throw new TooLargeException(String.format(
                    Locale.ENGLISH,
                    "The picture has %,d × %,d pixels, and the limit is %d megapixels and %,d a side; scale it down.",
                    width,
                    height,
                    MAX_MEGAPIXELS,
                    MAX_SIDE));
        }
    }

    private static BufferedImage decoded(byte[] file, ImageFile header) throws IOException {
        ImageReader reader = Codecs.reader(header.format());
        try {
            reader.setInput(new ByteArrayImageInputStream(file), true, true);
            // A GIF's frame can be larger than its header says.
            checkSize(reader.getWidth(0), reader.getHeight(0));
            double bytes = (double) reader.getWidth(0) * reader.getHeight(0) * header.pixelBytes();
            int step = (int) Math.ceil(Math.sqrt(bytes / DECODED_BYTES));
            Heap.require("Scaling this picture", (long) (COPIES * bytes / step / step));
            ImageReadParam some = reader.getDefaultReadParam();
            some.setSourceSubsampling(step, step, 0, 0);
            return withTrueGreys(reader.read(0, some));
        } catch (TooLargeException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Decoders meet bad bytes with exceptions of every kind.
            throw ImageFile.damaged();
        } finally {
            reader.dispose();
        }
    }

    /** Java takes the greys of a picture with transparency for linear light, and would draw them far too pale. */
    private static BufferedImage withTrueGreys(BufferedImage image) {
        ColorModel model = image.getColorModel();
        if (model.getColorSpace().getType() != ColorSpace.TYPE_GRAY || !model.hasAlpha()) {
            return image;
        }
        WritableRaster asColour = image.getRaster()
                .createWritableChild(0, 0, image.getWidth(), image.getHeight(), 0, 0, new int[] {0, 0, 0, 1});
        ColorModel srgb = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_sRGB),
                true,
                false,
                Transparency.TRANSLUCENT,
                model.getTransferType());
        return new BufferedImage(srgb, asColour, false, null);
    }

    /** What is transparent becomes white first, or the colours hidden there would seep into the edges. */
    private static BufferedImage scaled(BufferedImage image) throws IOException {
        BufferedImage opaque = onWhite(image, image.getWidth(), image.getHeight(), new AffineTransform());
        // Halving again and again is smoother, but would leave nothing of a strip a few pixels wide.
        ScalingMode mode = Math.min(image.getWidth(), image.getHeight()) < 32
                ? ScalingMode.BILINEAR
                : ScalingMode.PROGRESSIVE_BILINEAR;
        return Math.max(image.getWidth(), image.getHeight()) <= LONG_SIDE
                ? opaque
                : Thumbnails.of(opaque)
                        .size(LONG_SIDE, LONG_SIDE)
                        .scalingMode(mode)
                        .asBufferedImage();
    }

    private static BufferedImage upright(BufferedImage image, int orientation) {
        int width = image.getWidth();
        int height = image.getHeight();
        return switch (orientation) {
            case 2 -> onWhite(image, width, height, new AffineTransform(-1, 0, 0, 1, width, 0));
            case 3 -> onWhite(image, width, height, new AffineTransform(-1, 0, 0, -1, width, height));
            case 4 -> onWhite(image, width, height, new AffineTransform(1, 0, 0, -1, 0, height));
            case 5 -> onWhite(image, height, width, new AffineTransform(0, 1, 1, 0, 0, 0));
            case 6 -> onWhite(image, height, width, new AffineTransform(0, 1, -1, 0, height, 0));
            case 7 -> onWhite(image, height, width, new AffineTransform(0, -1, -1, 0, height, width));
            case 8 -> onWhite(image, height, width, new AffineTransform(0, -1, 1, 0, 0, width));
            default -> image;
        };
    }

    private static BufferedImage onWhite(BufferedImage image, int canvasWidth, int canvasHeight, AffineTransform turn) {
        BufferedImage canvas = new BufferedImage(canvasWidth, canvasHeight, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = canvas.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, canvasWidth, canvasHeight);
        pen.drawImage(image, turn, null);
        pen.dispose();
        return canvas;
    }

    private static byte[] jpeg(BufferedImage image) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageWriter writer = Codecs.jpegWriter();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            ImageWriteParam how = writer.getDefaultWriteParam();
            how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            how.setCompressionQuality(QUALITY);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), how);
        } finally {
            writer.dispose();
        }
        return file.toByteArray();
    }
}
