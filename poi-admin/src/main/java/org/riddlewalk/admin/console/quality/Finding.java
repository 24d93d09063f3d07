package org.riddlewalk.admin.console.quality;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.riddlewalk.domain.poi.Poi;

/**
 * Something to fix at one POI, with another POI's id where it is about two; else that is empty.
 *
 * @param key names it in its city, for as long as it lasts
 * @param fingerprint of what it is about; a dismissed finding returns when this changes
 * @param action what {@code page} offers, where that is a better tool than the POI's own page; else both are empty
 */
public record Finding(
        String poiId,
        String name,
        String detail,
        String otherId,
        String key,
        int fingerprint,
        String action,
        String page,
        boolean urgent)
        implements Serializable {
    public Finding(String poiId, String name, String detail, String otherId) {
        this(poiId, name, detail, otherId, poiId, 0, "", "", false);
    }

    /** The fingerprint is stored, so what it is {@code about} must hold no enum: their hash codes last for one run. */
    static Finding at(Poi poi, List<String> languages, String detail, Object... about) {
        return new Finding(poi.id(), poi.name(languages), detail, "", poi.id(), Objects.hash(about), "", "", false);
    }

    /** For a topic that can have several findings at one POI. */
    Finding withKey(String newKey) {
        return new Finding(poiId, name, detail, otherId, newKey, fingerprint, action, page, urgent);
    }

    Finding withOther(String newOtherId) {
        return new Finding(poiId, name, detail, newOtherId, key, fingerprint, action, page, urgent);
    }

    /** {@code newPage} is a path under /admin with a query, to which the city is added. */
    Finding leadingTo(String newAction, String newPage) {
        return new Finding(poiId, name, detail, otherId, key, fingerprint, newAction, newPage, urgent);
    }

    Finding urgentIf(boolean nowUrgent) {
        return new Finding(poiId, name, detail, otherId, key, fingerprint, action, page, nowUrgent);
    }
}
