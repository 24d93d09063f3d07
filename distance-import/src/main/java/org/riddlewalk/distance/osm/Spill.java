package org.riddlewalk.distance.osm;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.riddlewalk.distance.progress.Progress;

/** Elements set aside on disk until it is known which of them are needed. */
final class Spill implements Closeable {
    /** Takes an element's id, its coordinates or its nodes' ids, and its tags as XML. */
    interface Reader {
        void take(long id, long[] numbers, String tags) throws IOException;
    }

    private final Path file;
    private final DataOutputStream out;
    private long count;

    Spill(Path file) throws IOException {
        this.file = file;
        out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }

    void add(long id, long[] numbers, String tags) {
        byte[] text = tags.getBytes(StandardCharsets.UTF_8);
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (1 + numbers.length) + Integer.BYTES + text.length);
        bytes.putLong(id).putInt(numbers.length);
        for (long number : numbers) {
            bytes.putLong(number);
        }
        try {
            out.writeInt(bytes.capacity());
            out.write(bytes.put(text).array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        count++;
    }

    void read(Progress progress, Reader reader) throws IOException {
        out.flush();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            for (long done = 0; done < count; done++) {
                progress.report(done, count);
                ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(in.readInt()));
                long id = bytes.getLong();
                long[] numbers = new long[bytes.getInt()];
                for (int i = 0; i < numbers.length; i++) {
                    numbers[i] = bytes.getLong();
                }
                reader.take(id, numbers, StandardCharsets.UTF_8.decode(bytes).toString());
            }
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
        Files.delete(file);
    }
}
