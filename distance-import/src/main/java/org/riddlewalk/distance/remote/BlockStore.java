package org.riddlewalk.distance.remote;

import java.util.Optional;

/**
 * Keeps a job's finished blocks, so that the next attempt does not pay for them again. Blocks do not age: empty the
 * store once a matrix is whole, or later jobs will not see changed streets. Keys have at most 64 characters.
 */
public interface BlockStore {
    Optional<byte[]> find(String key);

    void save(String key, byte[] block);
}
