package org.riddlewalk.domain.file.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Stored files as streams. */
@ApplicationScoped
public class ChunkStreams {
    @Inject
    Chunks chunks;

    /** Fills a file. It leaves the stream open. */
    public interface Filler {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes a file that lasts only if it is {@linkplain Chunks#keep kept}, and returns its id.
     *
     * @param baseId the whole file that the content is a {@link Patch} of, if it is one
     */
    public long write(Filler content, @Nullable Long baseId) {
        long id = chunks.begin(baseId);
        try {
            Writer out = new Writer(id);
            content.writeTo(out);
            out.send();
            return id;
        } catch (IOException e) {
            abandon(id, e);
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            abandon(id, e);
            throw e;
        }
    }

    /** Gives up a written file after a failure. */
    public void abandon(long id, Exception failure) {
        try {
            chunks.abandon(id);
        } catch (RuntimeException alsoFailed) {
            failure.addSuppressed(alsoFailed);
        }
    }

    /** The whole file, however it is stored. */
    public InputStream open(long id) throws IOException {
        Chunks.Head head = head(id);
        Long baseId = head.baseId();
        return baseId == null ? new Reader(head) : Patch.applied(new Reader(head), new Reader(head(baseId)));
    }

    public Chunks.Head head(long id) throws IOException {
        return chunks.head(id).orElseThrow(() -> new IOException("The stored file %s is missing.".formatted(id)));
    }

    private final class Writer extends OutputStream {
        private final long id;
        private final ByteBuffer batch = ByteBuffer.allocate(Chunks.BATCH_CHUNKS * Chunks.CHUNK_BYTES);
        private int place;

        Writer(long id) {
            this.id = id;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            int done = 0;
            while (done < length) {
                if (!batch.hasRemaining()) {
                    send();
                }
                int part = Math.min(length - done, batch.remaining());
                batch.put(bytes, offset + done, part);
                done += part;
            }
        }

        void send() {
            chunks.append(id, place, batch.flip());
            place += Chunks.BATCH_CHUNKS;
            batch.clear();
        }
    }

    private final class Reader extends InputStream {
        private final Chunks.Head file;
        private ByteBuffer chunk = ByteBuffer.allocate(0);
        private int place;

        Reader(Chunks.Head file) {
            this.file = file;
        }

        @Override
        public int read() throws IOException {
            return hasMore() ? Byte.toUnsignedInt(chunk.get()) : -1;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (length > 0 && !hasMore()) {
                return -1;
            }
            int part = Math.min(length, chunk.remaining());
            chunk.get(bytes, offset, part);
            return part;
        }

        private boolean hasMore() throws IOException {
            if (!chunk.hasRemaining() && place < file.chunkCount()) {
                chunk = ByteBuffer.wrap(chunks.read(file.id(), place++)
                        .orElseThrow(() ->
                                new IOException("A part of the stored file %s is missing.".formatted(file.id()))));
            }
            return chunk.hasRemaining();
        }
    }
}
