package org.riddlewalk.web.api.directions.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.geo.Position;

class DirectionsTest {
    private final List<Position> points = new ArrayList<>(List.of(new Position(48, 16)));
    private final List<Trail.Stretch> stretches = new ArrayList<>();
    private double meters;

    @Test
    void aCornerNamesTheNewStreetInTheWalkersLanguage() {
        walk(100, 0, "Kohlmarkt", WayKind.STREET);
        walk(0, -180, "Graben", WayKind.PAVEMENT);

        assertThat(steps("en"))
                .containsExactly(
                        new Step(Turn.DEPART, "Kohlmarkt", 100, 0, "Head north on Kohlmarkt"),
                        new Step(Turn.LEFT, "Graben", 180, 1, "Turn left onto Graben"),
                        new Step(Turn.ARRIVE, null, 0, 2, "Arrive at Tower"));
        assertThat(texts("de"))
                .containsExactly(
                        "Auf Kohlmarkt Richtung Norden gehen", "Links abbiegen auf Graben", "Ziel erreicht: Tower");
        assertThat(steps("fi")).isEqualTo(steps("en"));
    }

    @Test
    void sideStreetsAndAChangeOfSidesAreNoSteps() {
        walk(100, 0, "High Street", WayKind.PAVEMENT);
        walk(12, 0, "Side Street", WayKind.CROSSING);
        walk(100, 0, "High Street", WayKind.PAVEMENT);
        walk(0, 12, "High Street", WayKind.CROSSING);
        walk(6, 0, "", WayKind.FOOTWAY);
        walk(100, 0, "High Street", WayKind.PAVEMENT);

        assertThat(texts("en")).containsExactly("Head north on High Street", "Arrive at Tower");
    }

    @Test
    void crossingAWideStreetIsToldAsThat() {
        walk(100, 0, "Boulevard", WayKind.PAVEMENT);
        walk(0, 24, "Boulevard", WayKind.CROSSING);
        walk(100, 0, "Boulevard", WayKind.PAVEMENT);

        assertThat(texts("en"))
                .containsExactly(
                        "Head north on Boulevard",
                        "Turn right and cross the street",
                        "Turn left onto Boulevard",
                        "Arrive at Tower");
    }

    @Test
    void stairsPassagesSquaresAndNewNamesAreTold() {
        walk(0, 100, "High Street", WayKind.STREET);
        walk(0, 100, "Low Street", WayKind.STREET);
        walk(-10, 0, "", WayKind.STAIRS);
        walk(-80, 0, "Quay", WayKind.STREET);
        walk(-50, 0, "", WayKind.PASSAGE);
        walk(0, 70, "Market", WayKind.SQUARE);

        assertThat(texts("en"))
                .containsExactly(
                        "Head east on High Street",
                        "Continue straight onto Low Street",
                        "Turn right, take the stairs and follow Quay",
                        "Continue straight and go through the passage",
                        "Turn left and walk across Market",
                        "Arrive at Tower");
    }

    @Test
    void withoutNamesTheTurnsAreStillGiven() {
        walk(100, 0, "", WayKind.STREET);
        walk(0, 100, "", WayKind.STREET);
        stretches.clear();

        assertThat(steps("en"))
                .extracting(Step::street, Step::text)
                .containsExactly(tuple(null, "Head north"), tuple(null, "Turn right"), tuple(null, "Arrive at Tower"));
    }

    @Test
    void anEstimateGivesOnlyTheBearing() {
        walk(-100, 100, "", WayKind.STREET);

        assertThat(Directions.of(Trail.of(points), 190, null, "en"))
                .extracting(Step::meters, Step::text)
                .containsExactly(
                        tuple(190, "Head south-east, as the crow flies"), tuple(0, "Arrive at the end of your tour"));
    }

    @Test
    void aLegOfNoLengthHasNoBearing() {
        walk(0, 0, "Quay", WayKind.STREET);

        assertThat(texts("en")).containsExactly("Stay where you are", "Arrive at Tower");
    }

    @Test
    void theStepsOfAnyWalkAddUpAndComeInOrder() {
        Random random = new Random(1);
        List<WayKind> kinds = List.of(WayKind.values());
        for (int i = 0; i < 150; i++) {
            walk(
                    random.nextGaussian() * 30,
                    random.nextGaussian() * 30,
                    List.of("", "A", "100%s").get(random.nextInt(3)),
                    kinds.get(random.nextInt(kinds.size())));

            List<Step> steps = steps(i % 2 == 0 ? "en" : "de");
            assertThat(steps.stream().mapToInt(Step::meters).sum()).isEqualTo(Math.round(meters));
            assertThat(steps.stream().map(Step::pointIndex).toList())
                    .isSorted()
                    .doesNotHaveDuplicates()
                    .startsWith(0)
                    .endsWith(points.size() - 1);
        }
    }

    private void walk(double north, double east, String name, WayKind kind) {
        stretches.add(new Trail.Stretch(points.size() - 1, name, kind, List.of()));
        points.add(points.get(points.size() - 1).moved(north, east));
        meters += Math.hypot(north, east);
    }

    private List<Step> steps(String language) {
        return Directions.of(new Trail(points, stretches), (int) Math.round(meters), "Tower", language);
    }

    private List<String> texts(String language) {
        return steps(language).stream().map(Step::text).toList();
    }
}
