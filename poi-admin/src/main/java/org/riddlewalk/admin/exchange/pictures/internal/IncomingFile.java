package org.riddlewalk.admin.exchange.pictures.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.exchange.PoiFiles;
import org.riddlewalk.admin.picture.internal.Photos;
import org.riddlewalk.admin.picture.internal.Upload;
import org.riddlewalk.domain.file.Scratch;
import org.riddlewalk.domain.file.Uploads;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;

/** A POI file on its way in. If it is a ZIP with uploaded pictures, those wait on disk until it is closed. */
public final class IncomingFile implements AutoCloseable {
    public static final int MAX_BYTES = 1024 * 1024 * 1024;

    private static final String TOO_LARGE =
            "The ZIP is larger than 1 GB; import its list several times, each time zipped with some of its pictures.";

    private final Map<Upload, ZipArchiveEntry> pictures = new HashMap<>();
    private final Map<Upload, Boolean> intact = new HashMap<>();
    private byte[] list;
    private @Nullable Scratch scratch;
    private @Nullable ZipFile zip;

    private IncomingFile(byte[] list) {
        this.list = list;
    }

    /** {@code announcedBytes} is the size that the sender states, if it is positive. */
    public static IncomingFile receive(InputStream body, long announcedBytes) throws IOException {
        return receive(body, announcedBytes, Scratch::inDataFolder);
    }

    static IncomingFile receive(InputStream body, long announcedBytes, IOSupplier<Scratch> folder) throws IOException {
        // One byte past the limit is enough to have a file without pictures refused.
        byte[] head = body.readNBytes(PoiFiles.MAX_BYTES + 1);
        IncomingFile file = new IncomingFile(head);
        if (head.length > 2 && head[0] == 'P' && head[1] == 'K' && head[2] == 3) {
            try {
                Scratch scratch = folder.get();
                file.scratch = scratch;
                InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), body);
                file.setPicturesAside(Uploads.receive(whole, announcedBytes, MAX_BYTES, TOO_LARGE, scratch));
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        }
        if (!file.hasPictures()) {
            file.close();
        }
        return file;
    }

    private void setPicturesAside(Path archive) {
        try {
            ZipFile opened = ZipFile.builder().setPath(archive).get();
            zip = opened;
            List<ZipArchiveEntry> others = new ArrayList<>();
            for (ZipArchiveEntry entry : Collections.list(opened.getEntries())) {
                String name = entry.getName();
                Upload.named(name.substring(name.lastIndexOf('/') + 1))
                        .ifPresentOrElse(upload -> pictures.put(upload, entry), () -> others.add(entry));
            }
            if (hasPictures()) {
                list = packed(opened, others);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InvalidInputException(
                    "file",
                    "The file cannot be unpacked: it is damaged, cut short or locked with a password. Save it anew.");
        }
    }

    private static byte[] packed(ZipFile source, List<ZipArchiveEntry> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
            for (ZipArchiveEntry entry : entries) {
                if (bytes.size() + entry.getCompressedSize() > PoiFiles.MAX_BYTES) {
                    throw new TooLargeException(
                            "Without its uploaded pictures, the ZIP is still larger than 20 MB; take other files out, or split its list.");
                }
                out.addRawArchiveEntry(entry, source.getRawInputStream(entry));
            }
        }
        return bytes.toByteArray();
    }

    /** The file without its uploaded pictures, for {@link PoiFiles} to read. */
    public byte[] list() {
        return list;
    }

    boolean hasPictures() {
        return !pictures.isEmpty();
    }

    boolean names(Upload upload) {
        return pictures.containsKey(upload);
    }

    /** Whether {@link #picture} has it. A preview asks anew with every change of a column. */
    boolean holds(Upload upload) {
        return intact.computeIfAbsent(upload, wanted -> picture(wanted).isPresent());
    }

    /** Only if it is as a server made it. Any other bytes would get past the stripping of metadata. */
    Optional<byte[]> picture(Upload upload) {
        ZipArchiveEntry entry = pictures.get(upload);
        if (zip == null || entry == null) {
            return Optional.empty();
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return Optional.of(in.readNBytes(Photos.MAX_PUBLISHED_BYTES))
                    .filter(jpeg -> Upload.of(jpeg).equals(upload) && Photos.isFit(jpeg));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(zip);
        if (scratch != null) {
            scratch.close();
        }
    }
}
