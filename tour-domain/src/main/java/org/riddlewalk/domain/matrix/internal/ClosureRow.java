package org.riddlewalk.domain.matrix.internal;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.store.JsonColumn;

@Entity
@Table(name = "closure")
class ClosureRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String cityId;
    String reason;
    boolean area;
    String points;
    Instant startsAt;
    Instant endsAt;

    Closure toClosure() {
        return new Closure(id, reason, area, JsonColumn.list(points, Position.class), startsAt, endsAt);
    }
}
