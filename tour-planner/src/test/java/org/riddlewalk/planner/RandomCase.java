package org.riddlewalk.planner;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.Filter;
import org.riddlewalk.planner.request.Match;
import org.riddlewalk.planner.request.Progress;
import org.riddlewalk.planner.request.TourRequest;

/** A seeded city and request. Distances may be asymmetric, break the triangle inequality, or be missing. */
public record RandomCase(CitySnapshot city, TourRequest request) {
    private static final List<String> HOURS =
            List.of("", "24/7", "10:20-18:00", "08:00-10:40", "10:00-10:15,10:50-12:00", "Su 10:00-18:00");

    public enum Terrain {
        PLAIN,
        ASYMMETRIC,
        PARTLY_UNREACHABLE
    }

    public static RandomCase of(long seed, int poiCount, Terrain terrain, int maxMinutes) {
        Random random = new Random(seed * 7919 + poiCount);
        TestCity city = new TestCity();
        for (int i = 0; i < poiCount; i++) {
            List<Riddle> riddles = new ArrayList<>();
            for (int left = random.nextInt(4) == 0 ? 2 : 1; left > 0; left--) {
                riddles.add(Riddle.checkIn(
                        "p" + i + "-" + left,
                        pick(random, TestCity.CATEGORIES),
                        pick(random, List.of(Difficulty.values()))));
            }
            city.add(TestCity.poi(
                    "p" + i,
                    somewhere(random),
                    pick(random, List.of(Prominence.values())),
                    pick(random, HOURS),
                    some(random, List.of(Attribute.values())),
                    riddles));
        }
        Position start = somewhere(random);
        TourRequest request = TestCity.request(
                        start, random.nextInt(3) == 0 ? start : somewhere(random), 10 + random.nextInt(maxMinutes - 9))
                .filter(new Filter(
                        some(random, TestCity.CATEGORIES),
                        some(random, List.of(Difficulty.values())),
                        some(random, List.of(Prominence.values())),
                        random.nextInt(5) == 0 ? Match.ANY : Match.ALL))
                .seed(seed);
        return new RandomCase(city.snapshot((from, to) -> meters(terrain, from, to)), request);
    }

    /** The request with a seeded choice of the options. */
    public TourRequest withOptions() {
        Random random = new Random(new SplittableRandom(request.seed()).nextLong());
        List<Poi> pois = new ArrayList<>(city.pois());
        Collections.shuffle(pois, random);
        if (random.nextBoolean()) {
            request.startTime(Instant.parse("2027-05-03T08:00:00Z"));
        }
        if (random.nextInt(3) == 0) {
            request.include(
                    pois.stream().limit(1 + random.nextInt(2)).map(Poi::id).toList());
        }
        if (random.nextInt(3) == 0) {
            request.progress(new Progress(
                    pois.stream()
                            .skip(2)
                            .limit(2)
                            .map(poi -> poi.riddles().get(0).id())
                            .toList(),
                    List.of()));
        }
        return request.exclude(pois.stream().skip(5).limit(3).map(Poi::id).toList())
                .prefer(some(random, List.of(Attribute.INDOOR, Attribute.UNCROWDED)))
                .alternatives(random.nextInt(2));
    }

    private static int meters(Terrain terrain, Position from, Position to) {
        double noise = new SplittableRandom(from.hashCode() * 31L + to.hashCode()).nextDouble();
        boolean cutOff = Math.floorMod(from.hashCode(), 9) == 0 || Math.floorMod(to.hashCode(), 11) == 0 || noise < 0.1;
        return switch (terrain) {
            case PLAIN -> (int) (from.metersTo(to) * 1.3);
            case ASYMMETRIC -> (int) (from.metersTo(to) * (1 + noise));
            case PARTLY_UNREACHABLE -> cutOff ? Walks.UNREACHABLE : (int) (from.metersTo(to) * 1.3);
        };
    }

    private static Position somewhere(Random random) {
        return TestCity.at(random.nextInt(1200), random.nextInt(1200));
    }

    private static <T> T pick(Random random, List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    private static <T> Set<T> some(Random random, List<T> values) {
        return values.stream().filter(value -> random.nextInt(4) > 0).collect(Collectors.toSet());
    }
}
