package org.riddlewalk.distance.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

final class MemoryBlocks implements BlockStore {
    private final Map<String, byte[]> blocks = new HashMap<>();

    @Override
    public Optional<byte[]> find(String key) {
        return Optional.ofNullable(blocks.get(key));
    }

    @Override
    public void save(String key, byte[] block) {
        assertThat(key).hasSizeLessThanOrEqualTo(64);
        blocks.put(key, block);
    }
}
