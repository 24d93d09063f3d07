package org.riddlewalk.admin.exchange.plan;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;

/** A stored POI, known by what it is now and by what a list said of it before an editor renamed or moved it. */
final class KnownPlace {
    final Poi poi;
    final List<Position> positions;
    final List<String> names;
    final Set<String> nameKeys;

    KnownPlace(Poi poi, Poi asListed) {
        this.poi = poi;
        positions = Stream.of(poi, asListed).map(Poi::position).distinct().toList();
        names = Stream.of(poi, asListed)
                .flatMap(version -> version.texts().values().stream())
                .map(PoiText::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        nameKeys = names.stream().map(Spelling::key).collect(Collectors.toSet());
    }

    double metersTo(FilePlace place) {
        return positions.stream().mapToDouble(place::metersTo).min().orElseThrow();
    }

    boolean isNamedAs(FilePlace place) {
        return !Collections.disjoint(nameKeys, place.nameKeys);
    }

    boolean agreesWith(FilePlace place) {
        return isNamedAs(place) || metersTo(place) <= NearbyIndex.REACH_METERS;
    }

    /** Whether the file calls it something else, in a language in which it has a name. */
    boolean isRenamedBy(FilePlace place) {
        return !isNamedAs(place)
                && place.cells.filled(target -> target.field() == Field.NAME).languages().stream()
                        .anyMatch(language -> !poi.texts()
                                .getOrDefault(language, PoiText.EMPTY)
                                .name()
                                .isEmpty());
    }

    String quotedName() {
        return Checks.quote(poi.name(List.of()));
    }
}
