package org.riddlewalk.distance.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.distance.internal.JobCost;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceSettings;
import org.riddlewalk.domain.store.JsonColumn;

class CreditsTest {
    private static JobCost cost(int places, int blockSize, int perMinute) {
        return RemoteMatrix.cost(
                new RemoteServer(true, URI.create("http://localhost/"), "", blockSize, perMinute),
                IntStream.range(0, places)
                        .mapToObj(i -> new Place("p" + i, new Position(48, 16).moved(i, 0)))
                        .toList(),
                null,
                new MemoryBlocks());
    }

    @Test
    void theCostFollowsThePricesAndTheRate() {
        assertThat(cost(750, 25, 0)).isEqualTo(new JobCost(900 * 250, 900, 0));
        assertThat(cost(750, 25, 400)).isEqualTo(new JobCost(900 * 250, 900, 899));
        assertThat(cost(750, 250, 0)).isEqualTo(new JobCost(9 * 2500, 9, 0));
        assertThat(cost(28, 25, 100)).as("blocks of 14 × 14").isEqualTo(new JobCost(4 * 98, 4, 3));
    }

    @Test
    void aRemainderIsLeftOrSpreadAsIsCheaper() {
        assertThat(cost(101, 100, 0).credits()).isEqualTo(1000 + 2 * 50 + 1);
        assertThat(cost(140, 100, 0).credits()).isEqualTo(4 * 700);
    }

    @Test
    void noMinuteHasMoreThanItsCredits() {
        Random random = new Random(1);
        Spending spending = new Spending(100);
        List<long[]> calls = new ArrayList<>();
        Duration time = Duration.ZERO;
        for (int call = 0; call < 300; call++) {
            int price = 1 + random.nextInt(100);
            time = spending.next(time.plusSeconds(random.nextInt(20)), price);
            spending.paid(time, price);
            long now = time.toSeconds();
            calls.add(new long[] {now, price});
            assertThat(calls.stream()
                            .filter(each -> each[0] > now - 60)
                            .mapToLong(each -> each[1])
                            .sum())
                    .isLessThanOrEqualTo(100);
        }
    }

    @Test
    void settingsStoredWithoutARateHaveNone() {
        String stored = """
                {"source":"STREETS","profiles":["WALK"],"streetsUrl":"","remoteUrl":"","remoteKey":"",
                "hosted":false,"blockSize":25,"sendPositions":false,"everyHours":0}""";
        assertThat(JsonColumn.read(stored, DistanceSettings.class)).isEqualTo(DistanceSettings.DEFAULT);
    }
}
