package org.riddlewalk.domain.poi;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.store.JsonColumn;
import org.riddlewalk.domain.translation.internal.Origins;

@Entity
@Audited
@Table(name = "poi")
class PoiRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String cityId;
    String code;
    double lat;
    double lon;

    @Nullable
    Double entranceLat;

    @Nullable
    Double entranceLon;

    String prominence;
    boolean published;
    String openingHours;
    String attributes;
    String pictureUrl;
    String pictureCredit;
    String pictureAlt;
    String riddlePictures;
    String texts;
    int radiusMeters;

    @Nullable
    String checkedOn;

    /** Grows with every change, a riddle's too, so that each change has a row in the POI's history. */
    long edition;

    /** In the first of {@link #nameLanguages} that has one. */
    @NotAudited
    String name;

    @NotAudited
    String nameLanguages;

    @NotAudited
    String sortKey;

    @NotAudited
    String searchText;

    /** See {@link Origins}. */
    @NotAudited
    String origins = "[]";

    @OneToMany(mappedBy = "poi", cascade = CascadeType.ALL, orphanRemoval = true)
    List<RiddleRow> riddles = new ArrayList<>();

    void set(Poi poi, List<String> languages) {
        code = poi.id();
        lat = poi.position().lat();
        lon = poi.position().lon();
        Position entrance = poi.entrance();
        entranceLat = entrance == null ? null : entrance.lat();
        entranceLon = entrance == null ? null : entrance.lon();
        prominence = poi.prominence().name();
        published = poi.published();
        openingHours = poi.openingHours();
        attributes = JsonColumn.write(poi.attributes());
        pictureUrl = poi.picture().url();
        pictureCredit = poi.picture().credit();
        texts = JsonColumn.write(poi.texts());
        radiusMeters = poi.radiusMeters();
        pictureAlt = JsonColumn.write(poi.picture().alt());
        riddlePictures = JsonColumn.write(poi.riddlePictures());
        checkedOn = Objects.toString(poi.checkedOn(), null);
        edition++;
        setRiddles(poi.riddles());
        index(poi, languages);
    }

    /** Sets a stored row, and notes which translations the change leaves behind. */
    void update(Poi poi, List<String> languages) {
        Poi before = toPoi();
        if (!before.equals(poi)) {
            origins = Origins.read(origins)
                    .after(before.passages(), poi.passages(), languages)
                    .json();
            set(poi, languages);
        }
    }

    void index(Poi poi, List<String> languages) {
        name = poi.name(languages);
        nameLanguages = String.join(",", languages);
        sortKey = SearchText.of(name);
        searchText = SearchText.of(poi);
    }

    private void setRiddles(List<Riddle> wanted) {
        riddles.removeIf(row -> wanted.stream().noneMatch(riddle -> riddle.id().equals(row.code)));
        for (int place = 0; place < wanted.size(); place++) {
            Riddle riddle = wanted.get(place);
            RiddleRow row = riddles.stream()
                    .filter(known -> known.code.equals(riddle.id()))
                    .findFirst()
                    .orElseGet(RiddleRow::new);
            row.set(this, place, riddle);
            if (!riddles.contains(row)) {
                riddles.add(row);
            }
        }
    }

    Poi toPoi() {
        return new Poi(
                code,
                new Position(lat, lon),
                entranceLat == null || entranceLon == null ? null : new Position(entranceLat, entranceLon),
                Prominence.valueOf(prominence),
                published,
                openingHours,
                Set.copyOf(JsonColumn.list(attributes, Attribute.class)),
                new Picture(pictureUrl, pictureCredit, JsonColumn.map(pictureAlt, String.class)),
                JsonColumn.map(texts, PoiText.class),
                riddles.stream()
                        .sorted(Comparator.comparingInt(row -> row.place))
                        .map(RiddleRow::toRiddle)
                        .toList(),
                radiusMeters,
                JsonColumn.map(riddlePictures, Picture.class),
                checkedOn == null ? null : LocalDate.parse(checkedOn));
    }
}
