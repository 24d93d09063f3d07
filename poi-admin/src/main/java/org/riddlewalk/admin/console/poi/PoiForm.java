package org.riddlewalk.admin.console.poi;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.admin.exchange.mapping.internal.CheckedOn;
import org.riddlewalk.admin.exchange.mapping.internal.Radius;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleText;

/** A POI as an editor types it, valid or not: the place's section, then one for each riddle. */
public record PoiForm(List<Section> sections) implements Serializable {
    static PoiForm blank() {
        Section place = Section.empty("");
        place.fields().put("prominence", Keys.of(Prominence.STANDARD));
        return new PoiForm(new ArrayList<>(List.of(place)));
    }

    public static PoiForm of(Poi poi) {
        PoiForm form = new PoiForm(new ArrayList<>(List.of(Section.empty(""))));
        Map<String, Object> fields = form.place().fields();
        poi.texts().forEach((language, text) -> {
            fields.put("name/" + language, text.name().replaceAll("\\R", " "));
            fields.put("description/" + language, text.description());
        });
        fields.put("published", poi.published());
        fields.put("position", Positions.write(poi.position()));
        fields.put(
                "entrance",
                Optional.ofNullable(poi.entrance()).map(Positions::write).orElse(""));
        fields.put("radius_meters", String.valueOf(poi.radiusMeters()));
        fields.put("prominence", Keys.of(poi.prominence()));
        fields.put("opening_hours", poi.openingHours().replaceAll("\\R", " "));
        poi.attributes().forEach(attribute -> fields.put(Keys.of(attribute), true));
        fields.put("checked_on", Objects.toString(poi.checkedOn(), ""));
        PictureFields.put(poi.picture(), form.place());
        for (Riddle riddle : poi.riddles()) {
            Section section = RiddleFields.of(riddle);
            PictureFields.put(poi.pictureOf(riddle.id()), section);
            form.sections.add(section);
        }
        return form;
    }

    public Section place() {
        return sections.get(0);
    }

    /** A copy, because the page removes a riddle while it goes through them. */
    public List<Section> riddles() {
        return List.copyOf(sections.subList(1, sections.size()));
    }

    Optional<Section> section(String id) {
        return sections.stream().filter(section -> section.id().equals(id)).findFirst();
    }

    /**
     * Typing kept by an earlier release lacks the fields that came since. They are taken as stored, here and in {@code
     * base}, or they would count as cleared, or as another editor's change.
     */
    void addFieldsItNeverHad(PoiForm base, PoiForm stored) {
        for (Section now : stored.sections()) {
            List<Section> kept = Stream.of(this, base)
                    .flatMap(form -> form.section(now.id()).stream())
                    .toList();
            for (String key : now.fields().keySet()) {
                if (kept.stream().noneMatch(section -> section.fields().containsKey(key))) {
                    kept.forEach(section -> section.take(key, now));
                }
            }
        }
    }

    /** "Riddle 2", or empty for the place. */
    String title(Section section) {
        return section.id().isEmpty() ? "" : "Riddle " + sections.indexOf(section);
    }

    /** Throws an {@link InvalidInputException} that names the first fault. */
    Poi toPoi(String id, @Nullable Poi stored) {
        Section place = place();
        Map<String, PoiText> texts = new HashMap<>();
        for (String language : place.languages()) {
            texts.put(language, new PoiText(place.text("name/" + language), place.text("description/" + language)));
        }
        return new Poi(
                id,
                position(),
                Positions.read("entrance", place.text("entrance")).orElse(null),
                Keys.parse(Prominence.class, "prominence", place.text("prominence")),
                place.ticked("published"),
                openingHours(stored),
                Arrays.stream(Attribute.values())
                        .filter(attribute -> place.ticked(Keys.of(attribute)))
                        .collect(Collectors.toSet()),
                PictureFields.toPicture(place),
                texts,
                riddles().stream().map(section -> toRiddle(section, stored)).toList(),
                Radius.read(place.text("radius_meters")),
                riddles().stream().collect(Collectors.toMap(Section::id, PictureFields::toPicture)),
                CheckedOn.read(place.text("checked_on"), null));
    }

    Position position() {
        return Positions.read("position", place().text("position"))
                .orElseThrow(() -> new InvalidInputException(
                        "position", "The place has no position; click on the map where it is."));
    }

    String openingHours(@Nullable Poi stored) {
        String hours = Checks.text("opening_hours", place().text("opening_hours"), 500);
        OpeningHours.of(hours).fault().filter(fault -> isNew(hours, stored)).ifPresent(fault -> {
            throw new InvalidInputException("opening_hours", "Opening hours: " + fault);
        });
        return hours;
    }

    Riddle toRiddle(Section section, @Nullable Poi stored) {
        Map<String, RiddleText> before = Optional.ofNullable(stored)
                .flatMap(poi -> poi.riddle(section.id()))
                .map(Riddle::texts)
                .orElse(Map.of());
        try {
            return RiddleFields.toRiddle(section, before);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.field(), title(section) + ": " + Wording.of(e));
        }
    }

    /** Unreadable hours that came with an import must not stand in the way of other edits. */
    private static boolean isNew(String hours, @Nullable Poi stored) {
        return stored == null || !hours.equals(of(stored).place().text("opening_hours"));
    }
}
