package org.riddlewalk.admin.picture.internal;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;

/**
 * What an image file's structure tells without decoding it. Decoders fill what is missing with grey, so this is also
 * where a file shows that it was cut short.
 *
 * @param pixelBytes the most memory that a decoded pixel takes
 * @param orientation as Exif numbers it; 1 is upright
 * @param bare whether it is a plain colour JPEG with nothing in it but its pixels
 */
record ImageFile(String format, long width, long height, int pixelBytes, int orientation, boolean bare) {
    private static final int UPRIGHT = 1;
    /** Each scan of a progressive JPEG is a pass over all its pixels. Programs write about ten. */
    private static final int MAX_SCANS = 40;

    private static final int BASELINE_FRAME = 0xC0;
    private static final int HUFFMAN_TABLE = 0xC4;
    private static final int END = 0xD9;
    private static final int SCAN = 0xDA;
    private static final int QUANTIZATION_TABLE = 0xDB;
    private static final int JFIF = 0xE0;
    private static final int EXIF = 0xE1;
    private static final int JFIF_BYTES_WITHOUT_THUMBNAIL = 16;
    private static final Set<Integer> FRAMES = Set.of(BASELINE_FRAME, 0xC1, 0xC2, 0xC3, 0xC9, 0xCA, 0xCB);
    private static final Set<Integer> OF_PIXELS = Set.of(BASELINE_FRAME, HUFFMAN_TABLE, QUANTIZATION_TABLE, SCAN);

    private static final String CONVERT = "; save it as JPEG or PNG, and send that";
    /** By their first bytes. */
    private static final List<Other> OTHERS = List.of(
            new Other("\\z", "empty; send the picture's bytes, as curl does with --data-binary @photo.jpg"),
            new Other(".{4}ftyp.{0,24}avi[fs]", "an AVIF picture" + CONVERT),
            new Other(
                    ".{4}ftyp(hei|hev|mif1|msf1)",
                    "a HEIC photo; export it as JPEG, or set the camera to JPEG (on an iPhone: Settings, Camera, Formats, Most Compatible)"),
            new Other(".{4}ftyp", "a video or a camera's raw file; send a still picture as JPEG"),
            new Other("RIFF.{4}WEBP", "a WebP picture" + CONVERT),
            new Other("II\\*\\x00|MM\\x00\\*", "a TIFF picture or a camera's raw file" + CONVERT),
            new Other("BM", "a BMP picture" + CONVERT),
            new Other("%PDF", "a PDF document" + CONVERT),
            new Other("(?i).{0,3}\\s*<(!doctype )?html", "a web page; save the picture itself from it, and send that"),
            new Other(".*<svg", "an SVG drawing" + CONVERT),
            new Other(
                    "--.*Content-Disposition",
                    "a form; send the picture itself, as curl does with --data-binary @photo.jpg"));

    private record Other(Pattern start, String advice) {
        Other(String start, String advice) {
            this(Pattern.compile(start, Pattern.DOTALL), advice);
        }
    }

    static ImageFile of(byte[] file) {
        String head = text(file, 0, Math.min(file.length, 1000));
        try {
            if (head.startsWith("\u00FF\u00D8\u00FF")) {
                return jpeg(file);
            } else if (head.startsWith("\u0089PNG")) {
                return png(file);
            } else if (head.startsWith("GIF8")) {
                ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
                return new ImageFile("gif", bytes.getChar(6), bytes.getChar(8), 4, UPRIGHT, false);
            }
        } catch (IndexOutOfBoundsException e) {
            throw damaged();
        }
        throw refusal(OTHERS.stream()
                .filter(other -> other.start().matcher(head).lookingAt())
                .map(Other::advice)
                .findFirst()
                .orElse("not a picture that can be read here; send a JPEG, PNG or GIF"));
    }

    static InvalidInputException damaged() {
        return refusal("damaged or cut short; save it anew as JPEG, and send it again");
    }

    private static InvalidInputException refusal(String fault) {
        return new InvalidInputException("picture", "The file is %s.".formatted(fault));
    }

    /** Goes from marker to marker up to the first end, after which phones append videos and depth maps. */
    private static ImageFile jpeg(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        int frame = -1;
        int orientation = UPRIGHT;
        int scans = 0;
        boolean bare = true;
        int at = 2;
        while (true) {
            int from = at;
            while (file[at] != -1 || !isMarker(file[at + 1] & 0xFF)) {
                at++;
            }
            bare &= at == from || scans > 0;
            int marker = file[at + 1] & 0xFF;
            if (marker == END) {
                break;
            }
            int length = bytes.getChar(at + 2);
            if (marker == SCAN && ++scans > MAX_SCANS) {
                throw new TooLargeException(
                        "The JPEG is drawn in over %s passes; save it anew, and send that.".formatted(MAX_SCANS));
            } else if (FRAMES.contains(marker) && frame < 0) {
                frame = at;
            } else if (marker == EXIF
                    && orientation == UPRIGHT
                    && text(file, at + 4, 5).equals("Exif\0")) {
                orientation = orientation(file, at + 10, length - 8);
            }
            bare &= OF_PIXELS.contains(marker) || (marker == JFIF && length == JFIF_BYTES_WITHOUT_THUMBNAIL);
            at += 2 + length;
        }
        if (frame < 0 || scans == 0) {
            throw damaged();
        }
        bare &= at + 2 == file.length && file[frame + 9] == 3;
        return new ImageFile("jpeg", bytes.getChar(frame + 7), bytes.getChar(frame + 5), 4, orientation, bare);
    }

    /** Not padding, an escaped byte, or a restart within a scan. */
    private static boolean isMarker(int code) {
        return code > 1 && code != 0xFF && (code < 0xD0 || code > 0xD8);
    }

    private static ImageFile png(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        int orientation = UPRIGHT;
        for (int at = 8; !text(file, at + 4, 4).equals("IEND"); at += 12 + bytes.getInt(at)) {
            if (bytes.getInt(at) < 0) {
                throw damaged();
            } else if (text(file, at + 4, 4).equals("eXIf")) {
                orientation = orientation(file, at + 8, bytes.getInt(at));
            }
        }
        return new ImageFile(
                "png",
                Integer.toUnsignedLong(bytes.getInt(16)),
                Integer.toUnsignedLong(bytes.getInt(20)),
                file[24] == 16 ? 8 : 4,
                orientation,
                false);
    }

    private static int orientation(byte[] file, int offset, int length) {
        try {
            Entry entry = new TIFFReader()
                    .read(new ByteArrayImageInputStream(file, offset, length))
                    .getEntryById(TIFF.TAG_ORIENTATION);
            return entry != null && entry.getValue() instanceof Number number ? number.intValue() : UPRIGHT;
        } catch (IOException | RuntimeException e) {
            // Browsers, too, show a photo with broken Exif data as it is stored.
            return UPRIGHT;
        }
    }

    private static String text(byte[] file, int offset, int length) {
        return new String(file, offset, length, StandardCharsets.ISO_8859_1);
    }
}
