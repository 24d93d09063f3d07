package org.riddlewalk.admin.exchange.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.riddlewalk.admin.exchange.table.Limits;
import org.riddlewalk.domain.input.InvalidInputException;

/** Unpacks ZIP, gzip and bzip2 in memory, counting the real bytes and not the stated ones. */
final class Archive {
    private Archive() {}

    static boolean isPacked(byte[] file) {
        return isZip(file)
                || GzipCompressorInputStream.matches(file, file.length)
                || BZip2CompressorInputStream.matches(file, file.length);
    }

    /** By name, without folders and the hidden files that macOS adds. {@code before} bytes are unpacked already. */
    static Map<String, byte[]> entries(byte[] file, long before) {
        try {
            if (isZip(file)) {
                return unzip(file, before);
            }
            InputStream packed = new ByteArrayInputStream(file);
            try (InputStream in = GzipCompressorInputStream.matches(file, file.length)
                    ? new GZIPInputStream(packed)
                    : new BZip2CompressorInputStream(packed, true)) {
                return Map.of("", take(in, before));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InvalidInputException(
                    "file",
                    "The file cannot be unpacked: it is damaged, cut short or locked with a password. Save it anew.");
        }
    }

    private static boolean isZip(byte[] file) {
        return file.length > 3 && file[0] == 'P' && file[1] == 'K' && file[2] < '\t';
    }

    private static Map<String, byte[]> unzip(byte[] file, long before) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        long unpacked = before;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] content = take(in, unpacked);
                    unpacked += content.length;
                    String name = entry.getName();
                    if (!entry.isDirectory() && !name.startsWith("__MACOSX/") && !name.endsWith(".DS_Store")) {
                        entries.put(name, content);
                    }
                }
            }
        }
        return entries;
    }

    private static byte[] take(InputStream in, long before) throws IOException {
        byte[] content = in.readNBytes((int) (Limits.MAX_UNPACKED_BYTES - before) + 1);
        Limits.checkUnpacked(before + content.length);
        return content;
    }
}
