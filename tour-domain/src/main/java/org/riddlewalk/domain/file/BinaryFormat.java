package org.riddlewalk.domain.file;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.input.InvalidInputException;

/**
 * The frame of our binary files: four letters that tell the kind, a format version, the body, and a CRC-32C of all
 * that. Numbers are big-endian.
 *
 * @param name what messages call such a file
 */
public record BinaryFormat(String name, String magic, int version) {
    /** Writes what is between the header and the checksum. */
    public interface BodyWriter {
        void write(DataOutputStream out) throws IOException;
    }

    /** Reads a body. Its bytes are not yet known to be whole, so it should do no more than collect them. */
    public interface BodyReader<T> {
        T read(DataInputStream in) throws IOException;
    }

    public void write(OutputStream target, BodyWriter body) throws IOException {
        CRC32C checksum = new CRC32C();
        DataOutputStream out =
                new DataOutputStream(new CheckedOutputStream(new BufferedOutputStream(target), checksum));
        out.writeBytes(magic);
        out.writeInt(version);
        body.write(out);
        out.writeInt((int) checksum.getValue());
        out.flush();
    }

    public <T> T read(InputStream source, BodyReader<T> body) throws IOException {
        CRC32C checksum = new CRC32C();
        DataInputStream in = new DataInputStream(new CheckedInputStream(new BufferedInputStream(source), checksum));
        if (!magic.equals(new String(in.readNBytes(magic.length()), StandardCharsets.US_ASCII))) {
            throw unreadable("is damaged: it does not begin like one", null);
        }
        int found;
        try {
            found = in.readInt();
            if (found == version) {
                T value = body.read(in);
                if ((int) checksum.getValue() != in.readInt() || in.read() != -1) {
                    throw new IOException("Wrong checksum");
                }
                return value;
            }
        } catch (IOException | InvalidInputException e) {
            throw unreadable("is damaged or cut short", e);
        }
        throw unreadable("has format version %s, and this release reads version %s".formatted(found, version), null);
    }

    /** Writes a count twice, so that a damaged one is noticed before memory is set aside for it. */
    public static void writeCount(DataOutputStream out, int count) throws IOException {
        out.writeInt(count);
        out.writeInt(~count);
    }

    public static int readCount(DataInputStream in) throws IOException {
        int count = in.readInt();
        if (count < 0 || in.readInt() != ~count) {
            throw new IOException("Damaged count");
        }
        return count;
    }

    private IOException unreadable(String why, @Nullable Exception cause) {
        return new IOException("The stored %s %s; run a distance job with full=true.".formatted(name, why), cause);
    }
}
