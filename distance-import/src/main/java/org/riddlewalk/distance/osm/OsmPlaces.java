package org.riddlewalk.distance.osm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.file.Scratch;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.input.TooLargeException;

/**
 * Finds places in an OpenStreetMap file. It passes over the file up to four times, for the places, their newest
 * versions, their ways and their nodes, so that memory grows with the places and not with the file.
 */
public final class OsmPlaces {
    private static final int MAX_PLACES = 100_000;

    private final Path file;
    private final OsmFormat format;
    private final Map<Long, Element> ways = new HashMap<>();
    private final Map<Long, Element> nodes = new HashMap<>();

    private record Key(Element.Kind kind, long id) {
        Key(Element element) {
            this(element.kind(), element.id());
        }
    }

    private OsmPlaces(Path file) {
        this.file = file;
        format = OsmFormat.of(file);
    }

    /** The elements whose tags {@code wanted} accepts, in the file's order. The stream is left open. */
    public static List<OsmPlace> read(InputStream osm, Predicate<Map<String, String>> wanted) {
        try (Scratch scratch = Scratch.under(FileUtils.getTempDirectory().toPath())) {
            Path file = scratch.folder().resolve("places");
            Files.copy(osm, file);
            return new OsmPlaces(file).find(wanted);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<OsmPlace> find(Predicate<Map<String, String>> wanted) {
        Map<Key, Element> found = new LinkedHashMap<>();
        Predicate<Element> isPlace =
                element -> !element.deleted() && !element.tags().isEmpty() && wanted.test(element.tags());
        pass(element -> {
            if (isPlace.test(element)) {
                found.merge(new Key(element), element, OsmPlaces::newest);
                if (found.size() > MAX_PLACES) {
                    throw new TooLargeException(
                            "The file has over %s places; use an extract of a smaller area.".formatted(MAX_PLACES));
                }
            }
        });
        // A newer version, anywhere in the file, may say that it is gone or no longer such a place.
        pass(element -> found.computeIfPresent(new Key(element), (key, known) -> newest(known, element)));
        found.values().removeIf(isPlace.negate());
        fetch(Element.Kind.WAY, found.values().stream().flatMap(place -> place.ways().stream()), ways);
        fetch(
                Element.Kind.NODE,
                Stream.concat(found.values().stream(), ways.values().stream()).flatMap(part -> part.nodes().stream()),
                nodes);
        return found.entrySet().stream()
                .map(place -> new OsmPlace(
                        Keys.of(place.getKey().kind()) + "-" + place.getKey().id(),
                        centre(points(place.getValue()).toList()),
                        place.getValue().tags()))
                .toList();
    }

    /** Overpass repeats an element that two parts of a query find, and only one of them may have its centre. */
    private static Element newest(Element earlier, Element later) {
        boolean lacksOnlyPoints = later.version() == earlier.version()
                && !later.deleted()
                && later.points().isEmpty()
                && !earlier.points().isEmpty();
        boolean revives = earlier.deleted() && later.version() <= earlier.version();
        return later.replaces(earlier.version(), !earlier.tags().isEmpty()) && !lacksOnlyPoints && !revives
                ? later
                : earlier;
    }

    private void fetch(Element.Kind kind, Stream<Long> ids, Map<Long, Element> into) {
        Set<Long> needed = ids.collect(Collectors.toSet());
        if (!needed.isEmpty()) {
            pass(element -> {
                if (element.kind() == kind && needed.contains(element.id())) {
                    into.merge(element.id(), element, OsmPlaces::newest);
                }
            });
        }
    }

    private Stream<Position> points(Element element) {
        if (element.kind() == Element.Kind.NODE || !element.points().isEmpty()) {
            return element.points().stream();
        }
        Stream<Long> memberWays = element.kind() == Element.Kind.RELATION ? element.ways().stream() : Stream.empty();
        return Stream.concat(element.nodes().stream().map(nodes::get), memberWays.map(ways::get))
                .filter(Objects::nonNull)
                .flatMap(this::points);
    }

    /** The middle of the bounding box, as Overpass has it. */
    private static @Nullable Position centre(List<Position> points) {
        DoubleSummaryStatistics lat = points.stream().mapToDouble(Position::lat).summaryStatistics();
        DoubleSummaryStatistics lon = points.stream().mapToDouble(Position::lon).summaryStatistics();
        return points.isEmpty()
                ? null
                : new Position((lat.getMin() + lat.getMax()) / 2, (lon.getMin() + lon.getMax()) / 2);
    }

    private void pass(Consumer<Element> sink) {
        format.read(file, Progress.IGNORED, sink);
    }
}
