package org.riddlewalk.admin.console.poi;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Notice;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiHistory;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.store.JsonColumn;

/** The page of one POI: {@code ?id=} for a stored one, else a new one, at {@code ?at=} if that is given. */
@Named
@ViewScoped
public class PoiEditor implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    CityChoice choice;

    @Inject
    Pois pois;

    @Inject
    PoiHistory history;

    @Inject
    FormSaver saver;

    @Inject
    RiddlePreview preview;

    private @Nullable City city;
    private List<Category> categories = List.of();
    private String id = "";
    private String name = "New place";
    private boolean found;
    private PoiForm form = PoiForm.blank();
    /** The stored version that the typing started from; null if there was none. */
    private @Nullable PoiForm base;

    private List<Overlap> overlaps = List.of();
    private Notice notice = Notice.NONE;

    /** What the browser keeps of unsaved typing. */
    record Kept(@Nullable PoiForm base, PoiForm typed) {}

    @PostConstruct
    void open() {
        city = choice.getCurrent();
        id = Exchange.parameter("id");
        found = city != null && (id.isEmpty() || stored() != null);
        if (!found) {
            name = "No such place";
            return;
        }
        categories = saver.categoriesOf(getCity().id());
        Poi stored = stored();
        if (stored == null) {
            form.place().fields().put("position", Exchange.parameter("at"));
            add(RiddleKind.CHECK_IN);
        } else {
            show(stored);
        }
    }

    public void save() {
        notice = Notice.of(this::store);
    }

    private Notice store() {
        overlaps = List.of();
        Poi stored = stored();
        if (base != null
                && (stored == null
                        || !Difference.between(base, PoiForm.of(stored)).isEmpty())) {
            return conflict(base, stored);
        }
        List<FormFaults.Fault> faults = FormFaults.of(form, stored, getLanguages());
        if (!faults.isEmpty()) {
            return refuse(faults);
        }
        Poi saved = saver.save(getCity(), id, stored, form).orElse(null);
        if (saved == null) {
            return store();
        }
        show(saved);
        PrimeFaces.current().ajax().addCallbackParam("saved", saved.id());
        if (!saved.published()) {
            return Notice.done("Saved as a draft. Tick Published to put it in tours.");
        }
        return Notice.done(
                saved.riddles().stream().anyMatch(Riddle::published)
                        ? "Saved and published."
                        : "Saved. Tours will stop here once it has a published riddle.");
    }

    private Notice refuse(List<FormFaults.Fault> faults) {
        PrimeFaces.current().ajax().addCallbackParam("faults", JsonColumn.write(faults));
        if (faults.size() > 1) {
            return Notice.refused("Not saved: %s fields need a change.".formatted(faults.size()));
        }
        String title = form.section(faults.get(0).section()).map(form::title).orElse("");
        return Notice.refused(
                (title.isEmpty() ? "" : title + ": ") + faults.get(0).message());
    }

    private Notice conflict(PoiForm seen, @Nullable Poi stored) {
        String author = history.changeSets(getCity().id(), id, 0, 1).get(0).author();
        if (stored == null) {
            base = null;
            return Notice.refused(
                    "Not saved yet: %s has deleted this place. Save again to bring it back with your changes."
                            .formatted(author));
        }
        base = PoiForm.of(stored);
        overlaps = Overlap.mergeInto(form, seen, base);
        return Notice.refused(
                "Not saved yet: %s has changed this place too. Your typing is kept; look over the changes, then save again."
                        .formatted(author));
    }

    public void useTheirs(Overlap overlap) {
        Difference change = overlap.theirs();
        Optional<Section> theirs = Optional.ofNullable(base).flatMap(stored -> stored.section(change.section()));
        form.section(change.section())
                .ifPresent(mine ->
                        theirs.ifPresentOrElse(section -> mine.take(change.key(), section), () -> remove(mine)));
        overlaps = overlaps.stream()
                .map(each -> each.equals(overlap) ? new Overlap(change, false, "") : each)
                .toList();
    }

    /** Takes back the typing that the browser kept over a reload or an expired session. */
    public void recover() {
        try {
            Kept kept = JsonColumn.read(Exchange.parameter("kept"), Kept.class);
            form = kept.typed();
            base = kept.base();
            Poi stored = stored();
            if (base != null && stored != null) {
                form.addFieldsItNeverHad(base, PoiForm.of(stored));
            }
            notice = Notice.done("Your unsaved changes are back.");
        } catch (UncheckedIOException e) {
            notice = Notice.refused("Your unsaved changes could not be read; this is the saved version.");
        }
    }

    public void addRiddle() {
        add(RiddleKind.TEXT);
    }

    private void add(RiddleKind kind) {
        // Random, so that two editors who each add a riddle do not take the same id.
        String riddleId = "r-" + UUID.randomUUID().toString().substring(24);
        Difficulty difficulty = kind == RiddleKind.CHECK_IN ? Difficulty.EASY : Difficulty.MEDIUM;
        form.sections()
                .add(RiddleFields.of(
                        new Riddle(riddleId, categories.get(0).id(), difficulty, kind, 0, true, Map.of())));
    }

    public void remove(Section riddle) {
        form.sections().remove(riddle);
    }

    public void preview(Section riddle, String language) {
        notice = Notice.of(() -> {
            preview.open(
                    form.toRiddle(riddle, stored()),
                    Stream.concat(Stream.of(language), getLanguages().stream()).toList());
            PrimeFaces.current().ajax().addCallbackParam("preview", true);
            return Notice.NONE;
        });
    }

    public ComingWeek getWeek() {
        LocalDate today = LocalDate.now(getCity().timeZone());
        return ComingWeek.of(
                form.place().text("opening_hours"),
                today,
                getCity(),
                getPosition().orElse(new Position(0, 0)));
    }

    public boolean isLackingHolidays() {
        return OpeningHours.of(form.place().text("opening_hours")).lacksHolidays(getCity());
    }

    Optional<Position> getPosition() {
        try {
            return Positions.read("position", form.place().text("position"));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** The city's, and any other that this place has texts in. */
    public List<String> getLanguages() {
        return Stream.concat(
                        getCity().languages().stream(),
                        form.sections().stream().flatMap(section -> section.languages().stream()))
                .distinct()
                .toList();
    }

    private void show(Poi poi) {
        id = poi.id();
        name = poi.name(getCity().languages());
        form = PoiForm.of(poi);
        base = PoiForm.of(poi);
    }

    private @Nullable Poi stored() {
        return pois.find(getCity().id(), id).orElse(null);
    }

    public City getCity() {
        return Objects.requireNonNull(city);
    }

    public boolean isFound() {
        return found;
    }

    public boolean isFull() {
        return form.riddles().size() >= Poi.MAX_RIDDLES;
    }

    public String getId() {
        return id;
    }

    public String getName() {
        return name;
    }

    public String getHistoryQuery() {
        return id.isEmpty() || city == null ? "" : Wording.placeQuery(city.id(), id);
    }

    public PoiForm getForm() {
        return form;
    }

    public String getBaseJson() {
        return base == null ? "null" : JsonColumn.write(base);
    }

    public List<Category> getCategories() {
        return categories;
    }

    public List<Overlap> getOverlaps() {
        return overlaps;
    }

    public Notice getNotice() {
        return notice;
    }
}
