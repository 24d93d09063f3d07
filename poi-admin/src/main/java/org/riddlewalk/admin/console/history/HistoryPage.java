package org.riddlewalk.admin.console.history;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Notice;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.admin.console.poi.Difference;
import org.riddlewalk.admin.console.poi.PoiForm;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiHistory;
import org.riddlewalk.domain.poi.internal.Undo;

/** Who changed what and when, in a city or, with {@code ?id=}, at one place. */
@Named
@ViewScoped
public class HistoryPage implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int PAGE = 15;
    private static final int PLACES_SHOWN = 4;

    @Inject
    CityChoice choice;

    @Inject
    PoiHistory history;

    @Inject
    Undo undo;

    private @Nullable City city;
    private String id = "";
    private int first;
    private boolean older;
    private List<Entry> entries = List.of();
    private Notice notice = Notice.NONE;

    /** One save, bulk action or import. {@code more} counts the places that are not shown. */
    public record Entry(
            long revision, String time, String author, String summary, List<Item> items, int more, boolean restorable)
            implements Serializable {}

    public record Item(String name, String query, boolean deleted, List<Difference> differences)
            implements Serializable {}

    @PostConstruct
    void open() {
        city = choice.getCurrent();
        id = Exchange.parameter("id");
        if (city != null) {
            showFrom(0);
        }
    }

    public void turn(int pages) {
        notice = Notice.NONE;
        showFrom(Math.max(0, first + pages * PAGE));
    }

    public void undo(Entry entry) {
        notice = Notice.of(() -> {
            PoiHistory.Undone undone = undo.revision(getCityId(), entry.revision());
            String left = "Left alone: %s changed again since. A place's own history can restore any of its versions."
                    .formatted(Wording.places(undone.left()));
            return undone.reverted() == 0
                    ? Notice.refused(left)
                    : Notice.done("Undone for " + Wording.places(undone.reverted()) + ". "
                            + (undone.left() == 0 ? "" : left));
        });
        showFrom(0);
    }

    public void restore(Entry entry) {
        notice = Notice.of(() -> {
            history.restore(
                    getCityId(), id, entry.revision() - (entry.items().get(0).deleted() ? 1 : 0));
            return Notice.done("Restored.");
        });
        showFrom(0);
    }

    private void showFrom(int start) {
        List<PoiHistory.ChangeSet> sets = history.changeSets(getCityId(), id, start, PAGE + 1);
        first = start;
        older = sets.size() > PAGE;
        entries = IntStream.range(0, Math.min(PAGE, sets.size()))
                .mapToObj(at -> entry(sets.get(at), start + at == 0))
                .toList();
    }

    private Entry entry(PoiHistory.ChangeSet set, boolean newest) {
        List<String> ids = id.isEmpty() ? history.touched(getCityId(), set.revision(), PLACES_SHOWN) : List.of(id);
        Map<String, Poi> before = history.at(getCityId(), ids, set.revision() - 1);
        Map<String, Poi> after = history.at(getCityId(), ids, set.revision());
        List<String> parts = new ArrayList<>();
        mention(parts, "added", set.added());
        mention(parts, "changed", set.changed());
        mention(parts, "deleted", set.deleted());
        return new Entry(
                set.revision(),
                Wording.time(set.time(), Objects.requireNonNull(city)),
                set.author(),
                String.join(", ", parts),
                ids.stream()
                        .map(each -> item(each, before.get(each), after.get(each)))
                        .toList(),
                set.added() + set.changed() + set.deleted() - ids.size(),
                !newest || set.deleted() > 0);
    }

    private void mention(List<String> parts, String verb, int count) {
        if (count > 0) {
            parts.add(verb + " " + (id.isEmpty() ? Wording.places(count) : "this place"));
        }
    }

    private Item item(String poiId, @Nullable Poi before, @Nullable Poi after) {
        Poi known = after == null ? before : after;
        return new Item(
                known == null ? poiId : known.name(Objects.requireNonNull(city).languages()),
                Wording.placeQuery(getCityId(), poiId),
                after == null,
                before == null || after == null
                        ? List.of()
                        : Difference.between(PoiForm.of(before), PoiForm.of(after)));
    }

    public String getCityId() {
        return city == null ? "" : city.id();
    }

    /** The place that the page is about, as it was last; null on a city's page. */
    public @Nullable Item getPlace() {
        return id.isEmpty() || entries.isEmpty() ? null : entries.get(0).items().get(0);
    }

    public List<Entry> getEntries() {
        return entries;
    }

    public boolean isNewer() {
        return first > 0;
    }

    public boolean isOlder() {
        return older;
    }

    public Notice getNotice() {
        return notice;
    }
}
