package org.riddlewalk.admin.console.distance.internal;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.closure.internal.Closures;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.store.JsonColumn;

/** A new closure as it is drawn and typed. The map writes its points as JSON. */
public final class ClosureForm implements Serializable {
    private static final long serialVersionUID = 1;

    private String shape = "way";
    private String points = "[]";
    private String reason = "";
    private String from;
    private String until = "";

    ClosureForm(ZoneId zone) {
        from = LocalDateTime.now(zone).truncatedTo(ChronoUnit.MINUTES).toString();
    }

    Closure addTo(Closures closures, String cityId) {
        return closures.add(cityId, reason, shape.equals("area"), positions(), from, until);
    }

    private List<Position> positions() {
        try {
            return JsonColumn.list(points, Position.class);
        } catch (UncheckedIOException e) {
            throw new InvalidInputException("points", "The drawing cannot be read; clear it, and draw it again.");
        }
    }

    public String getShape() {
        return shape;
    }

    public void setShape(@Nullable String value) {
        shape = Objects.requireNonNullElse(value, "");
    }

    public String getPoints() {
        return points;
    }

    public void setPoints(@Nullable String value) {
        points = Objects.requireNonNullElse(value, "");
    }

    public String getReason() {
        return reason;
    }

    public void setReason(@Nullable String value) {
        reason = Objects.requireNonNullElse(value, "");
    }

    public String getFrom() {
        return from;
    }

    public void setFrom(@Nullable String value) {
        from = Objects.requireNonNullElse(value, "");
    }

    public String getUntil() {
        return until;
    }

    public void setUntil(@Nullable String value) {
        until = Objects.requireNonNullElse(value, "");
    }
}
