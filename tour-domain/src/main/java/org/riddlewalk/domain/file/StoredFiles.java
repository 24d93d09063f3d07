package org.riddlewalk.domain.file;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Large, unchanging files in the database. A file is saved and deleted in the transaction of the row that refers to it,
 * so none is ever half written or left over. Chunks are no entities, which the transaction would keep in memory.
 */
@ApplicationScoped
public class StoredFiles {
    private static final int CHUNK_BYTES = 128 * 1024;

    @PersistenceContext
    EntityManager entities;

    /** Returns the new file's id. */
    @Transactional(Transactional.TxType.MANDATORY)
    public long save(Content content) {
        StoredFileRow file = new StoredFileRow();
        entities.persist(file);
        entities.flush();
        try (OutputStream out = new ChunkWriter(file)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.id;
    }

    public InputStream open(long id) throws IOException {
        StoredFileRow file = entities.find(StoredFileRow.class, id);
        if (file == null) {
            throw new IOException("The stored file %s is missing.".formatted(id));
        }
        return new ChunkReader(file);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void delete(long id) {
        entities.flush();
        entities.createNativeQuery("delete from stored_chunk where file_id = ?")
                .setParameter(1, id)
                .executeUpdate();
        entities.remove(entities.find(StoredFileRow.class, id));
    }

    private final class ChunkWriter extends OutputStream {
        private final StoredFileRow file;
        private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES);
        private int place;

        ChunkWriter(StoredFileRow file) {
            this.file = file;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            int done = 0;
            while (done < length) {
                if (!chunk.hasRemaining()) {
                    insert();
                }
                int part = Math.min(length - done, chunk.remaining());
                chunk.put(bytes, offset + done, part);
                done += part;
            }
        }

        @Override
        public void close() {
            insert();
        }

        private void insert() {
            entities.createNativeQuery("insert into stored_chunk (file_id, place, content) values (?, ?, ?)")
                    .setParameter(1, file.id)
                    .setParameter(2, place++)
                    .setParameter(3, Arrays.copyOf(chunk.array(), chunk.position()))
                    .executeUpdate();
            file.sizeBytes += chunk.position();
            chunk.clear();
        }
    }

    private final class ChunkReader extends InputStream {
        private final StoredFileRow file;
        private ByteBuffer chunk = ByteBuffer.allocate(0);
        private int place;
        private long fetchedBytes;

        ChunkReader(StoredFileRow file) {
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
            while (!chunk.hasRemaining() && fetchedBytes < file.sizeBytes) {
                List<?> found = entities.createNativeQuery(
                                "select content from stored_chunk where file_id = ? and place = ?")
                        .setParameter(1, file.id)
                        .setParameter(2, place++)
                        .getResultList();
                if (found.isEmpty()) {
                    throw new IOException("A part of the stored file %s is missing.".formatted(file.id));
                }
                chunk = ByteBuffer.wrap((byte[]) found.get(0));
                fetchedBytes += chunk.remaining();
            }
            return chunk.hasRemaining();
        }
    }
}
