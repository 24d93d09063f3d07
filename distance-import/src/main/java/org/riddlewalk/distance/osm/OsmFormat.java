package org.riddlewalk.distance.osm;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;

/** The kinds of OpenStreetMap file. Each is known by its bytes, and may be compressed with gzip or bzip2. */
public enum OsmFormat {
    PBF,
    XML;

    private static final long MAX_UNPACKED_BYTES = 20_000_000_000L;
    private static final int HEAD_BYTES = 64 * 1024;

    /** Looks at the beginning only, and refuses any other kind of file. */
    public static OsmFormat of(Path file) {
        byte[] head;
        try (InputStream in = unpack(file, Progress.IGNORED)) {
            head = in.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw damaged(e);
        }
        if (PbfBlocks.begins(head)) {
            return PBF;
        }
        if (OsmXml.root(head).equals("osm")) {
            return XML;
        }
        throw OtherFormats.refusal(head);
    }

    /** Streams the elements of a file of this kind. Progress is in its bytes. */
    void read(Path file, Progress progress, Consumer<Element> sink) {
        try (InputStream in = unpack(file, progress)) {
            if (this == XML) {
                XmlElements.read(in, sink);
            } else {
                PbfElements.read(in, sink);
            }
        } catch (IOException | XMLStreamException | NumberFormatException e) {
            throw damaged(e);
        }
    }

    /** The file's bytes without their compression. */
    private static InputStream unpack(Path file, Progress progress) throws IOException {
        long size = Files.size(file);
        InputStream in = new BufferedInputStream(new ProxyInputStream(Files.newInputStream(file)) {
            private long done;

            @Override
            protected void afterRead(int count) {
                done += Math.max(0, count);
                progress.report(done, size);
            }
        });
        try {
            in.mark(3);
            byte[] head = in.readNBytes(3);
            in.reset();
            boolean gzip = head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b;
            InputStream plain = gzip
                    ? new GZIPInputStream(in, HEAD_BYTES)
                    : BZip2CompressorInputStream.matches(head, head.length)
                            ? new BZip2CompressorInputStream(in, true)
                            : in;
            return BoundedInputStream.builder()
                    .setInputStream(plain)
                    .setMaxCount(MAX_UNPACKED_BYTES)
                    .setOnMaxCount((most, count) -> {
                        throw new TooLargeException(
                                "The file unpacks to over 20 GB; upload an extract of the city alone.");
                    })
                    .get();
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    static InvalidInputException damaged(Exception failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String detail = Objects.requireNonNullElse(root.getMessage(), "it ends too soon")
                .replaceAll("\\s+", " ");
        String cure = OsmXml.isNotUtf8(failure)
                ? "Its text is not in UTF-8; save it as UTF-8, or name its encoding in its first line."
                : "It may be damaged or cut short; fetch it anew and upload it again.";
        InvalidInputException refusal = new InvalidInputException(
                "streets", "The OpenStreetMap file cannot be read (%.300s). %s".formatted(detail, cure));
        refusal.initCause(failure);
        return refusal;
    }
}
