package org.riddlewalk.domain.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.TooLargeException;

/**
 * Where a backup's files lie in a ZIP file. Some browsers unpack a download, and people pack it again, so they may lie
 * in a folder, or in a further ZIP file.
 *
 * @param folder empty, or ending in a slash
 */
record BackupArchive(Path path, String folder) {
    private static final int MAX_WRAPPINGS = 2;

    /** Unpacks an inner ZIP file beside the given one. */
    static BackupArchive find(Path file) throws IOException {
        Path path = file;
        for (int wrappings = 0; ; wrappings++) {
            try (ZipFile zip = open(path)) {
                if (zip.getEntry(Manifest.FILE) != null) {
                    return new BackupArchive(path, "");
                }
                ZipEntry found = onlyCandidate(zip);
                String name = nameOf(found);
                if (name.endsWith(Manifest.FILE)) {
                    return new BackupArchive(path, name.substring(0, name.length() - Manifest.FILE.length()));
                }
                if (wrappings == MAX_WRAPPINGS) {
                    throw BackupFile.refusal(
                            "The file is one ZIP file in another, many times over; send the innermost.");
                }
                path = path.resolveSibling(path.getFileName() + ".inner");
                unpack(zip, found, path);
            }
        }
    }

    ZipFile open() throws IOException {
        return open(path);
    }

    @Nullable
    ZipEntry entry(ZipFile zip, String name) {
        return zip.stream()
                .filter(entry -> nameOf(entry).equals(folder + name))
                .findFirst()
                .orElse(null);
    }

    /** Windows writes a folder's name in its own code page, which is no valid UTF-8. Any bytes are valid Latin-1. */
    private static ZipFile open(Path path) throws IOException {
        return new ZipFile(path.toFile(), ISO_8859_1);
    }

    private static String nameOf(ZipEntry entry) {
        return entry.getName().replace('\\', '/');
    }

    private static ZipEntry onlyCandidate(ZipFile zip) {
        List<? extends ZipEntry> found = zip.stream()
                .filter(entry -> couldBeBackup(nameOf(entry)))
                .limit(2)
                .toList();
        if (found.isEmpty()) {
            throw BackupFile.foreign();
        }
        if (found.size() > 1) {
            throw BackupFile.refusal("The file seems to hold several backups, such as %s and %s; send only one."
                    .formatted(Checks.quote(nameOf(found.get(0))), Checks.quote(nameOf(found.get(1)))));
        }
        return found.get(0);
    }

    /** macOS adds a twin named "._NAME" for each file. */
    private static boolean couldBeBackup(String name) {
        String file = name.substring(name.lastIndexOf('/') + 1);
        return file.equals(Manifest.FILE) || (file.toLowerCase(Locale.ROOT).endsWith(".zip") && !file.startsWith("._"));
    }

    private static void unpack(ZipFile zip, ZipEntry entry, Path target) throws IOException {
        if (entry.getSize() > Backups.MAX_BYTES) {
            throw new TooLargeException(Backups.TOO_LARGE);
        }
        try (InputStream in = zip.getInputStream(entry);
                OutputStream out = Files.newOutputStream(target)) {
            byte[] buffer = new byte[65_536];
            long left = entry.getSize();
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                left -= read;
                if (left < 0) {
                    throw BackupFile.damaged(Checks.quote(nameOf(entry)) + " is longer than it says");
                }
                out.write(buffer, 0, read);
            }
        }
    }
}
