package org.riddlewalk.domain.poi.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.sql.PreparedStatement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.Session;
import org.hibernate.envers.AuditReaderFactory;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiHistory;
import org.riddlewalk.domain.store.JsonColumn;

/** Remembers what lists have said of each POI. */
@ApplicationScoped
@Transactional
public class Listings {
    @PersistenceContext
    EntityManager entities;

    @Inject
    PoiHistory history;

    /** By POI id: what this list said last, or else any other, or else the POI's first version. */
    public Map<String, Listed> of(String cityId, String list) {
        Map<String, Listed> listed = new HashMap<>();
        List<?> rows = entities.createNativeQuery("""
                select l.poi from listed_poi l join poi p on p.id = l.poi_id where p.city_id = ?
                order by case when l.list = ? then 1 else 0 end, l.rev""")
                .setParameter(1, cityId)
                .setParameter(2, list)
                .getResultList();
        for (Object json : rows) {
            Poi poi = JsonColumn.read((String) json, Poi.class);
            listed.put(poi.id(), new Listed(poi, true));
        }
        history.firstVersions(cityId, id -> !listed.containsKey(id))
                .forEach(poi -> listed.put(poi.id(), new Listed(poi, false)));
        return listed;
    }

    /** Notes what the list says of stored POIs, and returns the history's revision for this transaction. */
    @Transactional(Transactional.TxType.MANDATORY)
    public long note(String cityId, String list, List<Poi> pois) {
        long revision = currentRevision();
        entities.flush();
        entities.unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement insert = connection.prepareStatement(
                    "insert into listed_poi (poi_id, rev, list, poi) select id, ?, ?, ? from poi where city_id = ? and code = ?")) {
                for (Poi poi : pois) {
                    insert.setLong(1, revision);
                    insert.setString(2, list);
                    insert.setString(3, JsonColumn.write(poi));
                    insert.setString(4, cityId);
                    insert.setString(5, poi.id());
                    insert.addBatch();
                }
                insert.executeBatch();
            }
        });
        return revision;
    }

    /** The replacement that Envers names, a listener, learns the number only at the commit. */
    @SuppressWarnings("deprecation")
    private long currentRevision() {
        Object revision = AuditReaderFactory.get(entities.unwrap(Session.class)).getCurrentRevision(Object.class, true);
        return (Long)
                entities.getEntityManagerFactory().getPersistenceUnitUtil().getIdentifier(revision);
    }
}
