package org.riddlewalk.domain.poi;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.city.Cities;

/** Finds, sorts and pages POIs in the database. */
@ApplicationScoped
@Transactional
public class PoiSearch {
    private static final int MAX_WORDS = 10;

    /** {@link Poi#questions} for the riddle {@code q}. A quote inside a text is escaped, so only the key can match. */
    private static final String ASKS = """
            (q.published = true or q.source = '') and locate('"question":"', replace(q.texts, '"question":""', '')) > 0""";

    private static final String QUESTIONS = "from RiddleRow q where q.poi = p and " + ASKS;

    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    @Inject
    Pois pois;

    public enum Order {
        NAME("p.sortKey"),
        PROMINENCE("case p.prominence when 'MAIN' then 0 when 'STANDARD' then 1 else 2 end"),
        RIDDLES("(select count(*) " + QUESTIONS + ")"),
        STATUS("p.published");

        private final String expression;

        Order(String expression) {
            this.expression = expression;
        }
    }

    /** The little that a map needs of a POI. {@code category} is that of its first riddle, if it has one. */
    public record Dot(
            String id,
            String name,
            double lat,
            double lon,
            boolean published,
            @Nullable String category) {}

    /** {@code riddles} counts only {@link Poi#questions}, and {@code withQuestion} the places that have one. */
    public record Totals(long places, long published, long riddles, long withQuestion) implements Serializable {
        /** As if the riddles were spread over as many places as can be. */
        public Totals(long places, long published, long riddles) {
            this(places, published, riddles, Math.min(places, riddles));
        }
    }

    public long count(PoiFilter filter) {
        return query("select count(*) from PoiRow p", filter, "", Long.class).getSingleResult();
    }

    public Totals totals(String cityId) {
        PoiFilter all = PoiFilter.all(cityId);
        Object[] asking = query(
                        "select count(*), count(distinct p.id) from PoiRow p join p.riddles q on " + ASKS,
                        all,
                        "",
                        Object[].class)
                .getSingleResult();
        return new Totals(
                count(all), count(new PoiFilter(cityId, "", "", null, true)), (Long) asking[0], (Long) asking[1]);
    }

    public List<Poi> page(PoiFilter filter, Order order, boolean descending, int first, int size) {
        String sorting = " order by " + order.expression + (descending ? " desc" : "") + ", p.sortKey, p.code";
        return pois.find(
                filter.cityId(),
                query("select p.code from PoiRow p", filter, sorting, String.class)
                        .setFirstResult(first)
                        .setMaxResults(size)
                        .getResultList());
    }

    public List<Dot> dots(PoiFilter filter) {
        String select = "select p.code, p.name, p.lat, p.lon, p.published, f.category"
                + " from PoiRow p left join p.riddles f on f.place = 0";
        return query(select, filter, "", Object[].class).getResultList().stream()
                .map(row -> new Dot(
                        (String) row[0], (String) row[1], (Double) row[2], (Double) row[3], (Boolean) row[4], (String)
                                row[5]))
                .toList();
    }

    /** Brings the names that are sorted by up to date, in case the city's languages have changed. */
    public void followLanguages(String cityId) {
        List<String> languages = cities.get(cityId).languages();
        List<String> stale = entities.createQuery(
                        "select code from PoiRow where cityId = :city and nameLanguages <> :languages", String.class)
                .setParameter("city", cityId)
                .setParameter("languages", String.join(",", languages))
                .getResultList();
        if (!stale.isEmpty()) {
            cities.beginChange(cityId);
            pois.inBatches(
                    stale,
                    batch -> pois.rows(cityId, batch).values().forEach(row -> row.index(row.toPoi(), languages)));
        }
    }

    private <T> TypedQuery<T> query(String select, PoiFilter filter, String sorting, Class<T> type) {
        List<Map.Entry<String, Object>> conditions = new ArrayList<>();
        conditions.add(Map.entry("p.cityId = ?", filter.cityId()));
        if (!filter.category().isEmpty()) {
            conditions.add(Map.entry(
                    "exists (select 1 from RiddleRow r where r.poi = p and r.category = ?)", filter.category()));
        }
        Optional.ofNullable(filter.prominence())
                .ifPresent(wanted -> conditions.add(Map.entry("p.prominence = ?", wanted.name())));
        Optional.ofNullable(filter.published())
                .ifPresent(wanted -> conditions.add(Map.entry("p.published = ?", wanted)));
        Arrays.stream(SearchText.of(filter.words()).split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .limit(MAX_WORDS)
                .forEach(word -> conditions.add(Map.entry("locate(?, p.searchText) > 0", word)));
        String numbered = IntStream.range(0, conditions.size())
                .mapToObj(at -> conditions.get(at).getKey().replace("?", "?" + (at + 1)))
                .collect(Collectors.joining(" and "));
        String unasked = filter.needingQuestion() ? " and not exists (select 1 " + QUESTIONS + ")" : "";
        TypedQuery<T> query = entities.createQuery(select + " where " + numbered + unasked + sorting, type);
        for (int at = 0; at < conditions.size(); at++) {
            query.setParameter(at + 1, conditions.get(at).getValue());
        }
        return query;
    }
}
