package org.riddlewalk.distance.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.job.DistanceJob.Trouble;
import org.riddlewalk.domain.matrix.DistanceMatrix;

class MatrixCheckTest {
    /** Twenty places in a row, 100 m apart. */
    private static final List<Place> PLACES = IntStream.range(0, 20)
            .mapToObj(i -> new Place("p" + i, new Position(48, 16).moved(100 * i, 0)))
            .toList();

    private static int sound(int from, int to) {
        return 120 * Math.abs(from - to);
    }

    private static DistanceMatrix matrix(IntBinaryOperator meters) {
        return DistanceMatrix.measure(
                PLACES,
                from -> IntStream.range(0, PLACES.size())
                        .map(to -> meters.applyAsInt(from, to))
                        .toArray());
    }

    private static MatrixCheck check(IntBinaryOperator meters, IntBinaryOperator active) {
        return new MatrixCheck(matrix(meters), PLACES, List.of(), matrix(active));
    }

    private static IntBinaryOperator cutOff(int count) {
        return (from, to) -> (from < count) == (to < count) ? sound(from, to) : Walks.UNREACHABLE;
    }

    @Test
    void aSoundMatrixPasses() {
        assertThat(check(MatrixCheckTest::sound, MatrixCheckTest::sound).doubts())
                .isEmpty();
        assertThat(check(MatrixCheckTest::sound, MatrixCheckTest::sound).troubles())
                .isEmpty();
    }

    @Test
    void zerosAndKilometresAreDoubtedButOnlyOnce() {
        IntBinaryOperator zero = (from, to) -> from == 0 && to == 9 ? 0 : sound(from, to);

        assertThat(check(zero, MatrixCheckTest::sound).doubts())
                .singleElement()
                .asString()
                .contains("p0 to p9 is 0 m");
        assertThat(check(zero, zero).doubts()).isEmpty();
        assertThat(check((from, to) -> 1 + sound(from, to) / 1000, MatrixCheckTest::sound)
                        .doubts())
                .singleElement()
                .asString()
                .contains("far shorter");
    }

    @Test
    void aFewLostPlacesAreReportedAndManyAreDoubted() {
        assertThat(check(cutOff(2), MatrixCheckTest::sound).troubles())
                .containsOnly(Map.entry(PLACES.get(0), Trouble.CUT_OFF), Map.entry(PLACES.get(1), Trouble.CUT_OFF));
        assertThat(check(cutOff(2), MatrixCheckTest::sound).doubts()).isEmpty();
        assertThat(check(cutOff(4), MatrixCheckTest::sound).doubts())
                .containsExactly("4 of the 20 POIs that tours reach now would be unreachable.");
        assertThat(check(cutOff(4), cutOff(3)).doubts()).isEmpty();
    }

    @Test
    void aPlaceBehindAWallHasAnOddDetour() {
        IntBinaryOperator walled = (from, to) -> sound(from, to) + (from == 7 || to == 7 ? 900 : 0);

        assertThat(check(walled, MatrixCheckTest::sound).troubles())
                .containsOnly(Map.entry(PLACES.get(7), Trouble.ODD_DETOUR));
    }
}
