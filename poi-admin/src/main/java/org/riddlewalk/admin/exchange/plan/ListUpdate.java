package org.riddlewalk.admin.exchange.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.internal.Listed;

/**
 * Makes a list without our ids count only where it has changed. Its rows are laid over the POIs as it last had them, and
 * the difference is then brought to the stored ones. A file with our ids is laid over the stored POIs themselves.
 */
final class ListUpdate {
    private final String key;
    private final Map<String, Poi> stored = new LinkedHashMap<>();
    private final Map<String, Poi> bases = new HashMap<>();
    private final Map<String, Listed> listed;
    private final Consumer<Problem> problems;

    /** A list is known by its {@code headers}, which are empty for a file with our ids. */
    ListUpdate(Catalogue catalogue, Optional<List<String>> headers, Consumer<Problem> problems) {
        this.problems = problems;
        key = headers.map(ListUpdate::keyOf).orElse("");
        listed = key.isEmpty() ? Map.of() : catalogue.listed().apply(key);
        for (Poi poi : catalogue.pois()) {
            Listed before = listed.get(poi.id());
            stored.put(poi.id(), poi);
            bases.put(poi.id(), before == null ? poi : EditorsWork.base(before.poi(), poi));
        }
    }

    private static String keyOf(List<String> headers) {
        return UUID.nameUUIDFromBytes(headers.stream()
                        .map(Spelling::key)
                        .sorted()
                        .toList()
                        .toString()
                        .getBytes(UTF_8))
                .toString();
    }

    String key() {
        return key;
    }

    Map<String, Poi> bases() {
        return bases;
    }

    List<KnownPlace> known() {
        return stored.values().stream()
                .map(poi -> new KnownPlace(poi, bases.getOrDefault(poi.id(), poi)))
                .toList();
    }

    /** The POIs as they are to be stored. */
    List<Poi> results(List<Merge.Entry> entries, boolean publish) {
        List<Poi> results = new ArrayList<>();
        int keepingEdits = 0;
        for (Merge.Entry entry : entries) {
            Poi poi = publish ? result(entry).withPublished(true) : result(entry);
            keepingEdits += poi.withPublished(true).equals(entry.poi().withPublished(true)) ? 0 : 1;
            results.add(poi);
        }
        if (keepingEdits > 0) {
            problems.accept(Problem.ofFile(
                    "Places that keep what was changed here since an earlier import: %s. To overwrite that, use a file with poi_id."
                            .formatted(keepingEdits)));
        }
        return results;
    }

    private Poi result(Merge.Entry entry) {
        String id = entry.poi().id();
        Listed before = listed.get(id);
        Poi now = stored.get(id);
        if (before == null || now == null) {
            return entry.poi();
        }
        return new EditorsWork(
                        before.byList(),
                        (column, message) -> problems.accept(
                                new Problem(entry.firstRow(), Problem.Severity.WARNING, column, message)))
                .merged(bases.getOrDefault(id, now), now, entry.poi());
    }

    /** What there is to remember of the list. */
    List<Poi> news(List<Merge.Entry> entries) {
        return entries.stream()
                .map(Merge.Entry::poi)
                .filter(poi -> !key.isEmpty() && !new Listed(poi, true).equals(listed.get(poi.id())))
                .toList();
    }
}
