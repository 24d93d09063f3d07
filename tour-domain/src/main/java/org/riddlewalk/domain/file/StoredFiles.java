package org.riddlewalk.domain.file;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import org.riddlewalk.domain.file.internal.ChunkStreams;
import org.riddlewalk.domain.file.internal.Chunks;

/**
 * Large, unchanging files in the database. A file comes and goes with the transaction of the row that refers to it, so
 * none is ever seen half written.
 */
@ApplicationScoped
public class StoredFiles {
    @Inject
    Chunks chunks;

    @Inject
    ChunkStreams streams;

    /** Returns the new file's id. Call it before the transaction's other changes, or their locks are held meanwhile. */
    @Transactional(Transactional.TxType.MANDATORY)
    public long save(Content content) {
        long id = streams.write(content::writeTo, null);
        chunks.keep(id);
        return id;
    }

    public InputStream open(long id) throws IOException {
        return streams.open(id);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void delete(long id) {
        chunks.drop(id);
    }
}
