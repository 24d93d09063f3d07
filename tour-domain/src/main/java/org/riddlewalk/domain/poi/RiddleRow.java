package org.riddlewalk.domain.poi;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.hibernate.envers.Audited;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.store.JsonColumn;

@Entity
@Audited
@Table(name = "riddle")
class RiddleRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "poi_id")
    PoiRow poi;

    String cityId;
    String code;
    int place;
    String category;
    String difficulty;
    String kind;
    double tolerance;
    boolean published;
    String texts;
    boolean exact;
    String source;

    void set(PoiRow owner, int placeInPoi, Riddle riddle) {
        poi = owner;
        cityId = owner.cityId;
        code = riddle.id();
        place = placeInPoi;
        category = riddle.category();
        difficulty = riddle.difficulty().name();
        kind = riddle.kind().name();
        tolerance = riddle.tolerance();
        published = riddle.published();
        texts = JsonColumn.write(riddle.texts());
        exact = riddle.exact();
        source = riddle.source();
    }

    Riddle toRiddle() {
        return new Riddle(
                code,
                category,
                Difficulty.valueOf(difficulty),
                RiddleKind.valueOf(kind),
                tolerance,
                published,
                JsonColumn.map(texts, RiddleText.class),
                exact,
                source);
    }
}
