package org.riddlewalk.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.Filter;
import org.riddlewalk.planner.request.Match;
import org.riddlewalk.planner.request.TourRequest;

/** A seeded city and request. Distances may be asymmetric, break the triangle inequality, or be missing. */
public record RandomCase(CitySnapshot city, TourRequest request) {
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
                    "p" + i, somewhere(random), pick(random, List.of(Prominence.values())), "", Set.of(), riddles));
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
