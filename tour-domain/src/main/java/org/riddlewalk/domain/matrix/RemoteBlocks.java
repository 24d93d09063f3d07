package org.riddlewalk.domain.matrix;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Parts of a remote matrix that have been paid for, kept until a job has used them all. */
@ApplicationScoped
@Transactional
public class RemoteBlocks {
    @PersistenceContext
    EntityManager entities;

    public Optional<byte[]> find(String cityId, String key) {
        List<?> found = entities.createNativeQuery(
                        "select content from remote_block where city_id = ? and block_key = ?", byte[].class)
                .setParameter(1, cityId)
                .setParameter(2, key)
                .getResultList();
        return found.stream().findFirst().map(byte[].class::cast);
    }

    public void save(String cityId, String key, byte[] block) {
        entities.createNativeQuery("delete from remote_block where city_id = ? and block_key = ?")
                .setParameter(1, cityId)
                .setParameter(2, key)
                .executeUpdate();
        entities.createNativeQuery("insert into remote_block (city_id, block_key, content) values (?, ?, ?)")
                .setParameter(1, cityId)
                .setParameter(2, key)
                .setParameter(3, block)
                .executeUpdate();
    }

    public void clear(String cityId) {
        entities.createNativeQuery("delete from remote_block where city_id = ?")
                .setParameter(1, cityId)
                .executeUpdate();
    }
}
