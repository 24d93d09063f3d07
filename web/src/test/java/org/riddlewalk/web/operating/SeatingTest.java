package org.riddlewalk.web.operating;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.web.operating.Seating.Ticket;

/** On two cores, by a clock that only the tests move. */
class SeatingTest {
    private static final int ROOM = 32;
    private static final int ORDINARY_MILLIS = 25;
    private static final int HEAVY_MILLIS = 1300;

    private long now;
    private final Seating seating = new Seating(2, ROOM, () -> now);

    @Test
    void aFloodFromANewcomerHoldsOneCoreAndKeepsNobodyOut() {
        List<Ticket> flood = arrive("heavy", 100);

        assertThat(flood).filteredOn(SeatingTest::seated).hasSize(1);
        assertThat(seating.arrive("walker")).matches(SeatingTest::seated);
    }

    @Test
    void heavyClientsTogetherHoldOneCoreAndTakeTurnsByTimeUsed() {
        plan("a", 4 * HEAVY_MILLIS);
        plan("b", 3 * HEAVY_MILLIS);
        plan("c", HEAVY_MILLIS);
        List<Ticket> a = arrive("a", 2);
        Ticket b = seating.arrive("b");
        Ticket c = seating.arrive("c");

        assertThat(List.of(a.get(0), a.get(1), b, c))
                .filteredOn(SeatingTest::seated)
                .containsExactly(a.get(0));
        finish(a.get(0), HEAVY_MILLIS);
        assertThat(List.of(a.get(1), b, c)).filteredOn(SeatingTest::seated).containsExactly(c);
        assertThat(seating.arrive("walker")).matches(SeatingTest::seated);
    }

    @Test
    void longSearchesOfThreeNewcomersHoldUpAWalkerOnlyBriefly() {
        Stream.of("a", "b", "c").forEach(client -> arrive(client, 5));
        Ticket walker = seating.arrive("walker");
        assertThat(walker.admitted).isNotDone();

        pass(200);

        assertThat(walker).matches(SeatingTest::seated);
    }

    @Test
    void manyQuickToursGoBeforeFewSlowOnes() {
        for (int tour = 0; tour < 20; tour++) {
            plan("quick", 1);
        }
        plan("slow", 150);
        Ticket first = seating.arrive("a");
        Stream.of("b", "c").forEach(seating::arrive);
        Ticket slow = seating.arrive("slow");
        Ticket quick = seating.arrive("quick");

        finish(first, ORDINARY_MILLIS);

        assertThat(List.of(slow, quick)).filteredOn(SeatingTest::seated).containsExactly(quick);
    }

    @Test
    void aLoneClientKeepsEveryCoreDespiteAnOddSlowTour() {
        for (int tour = 1; tour <= 1000; tour++) {
            plan("backend", tour % 100 == 0 ? HEAVY_MILLIS : ORDINARY_MILLIS);
        }

        assertThat(arrive("backend", 10)).filteredOn(SeatingTest::seated).hasSize(2);
        assertThat(seating.arrive("walker")).matches(SeatingTest::seated);
    }

    @Test
    void aClassIsServedWholeBesideAHeavyClientWhoFilledTheRoom() {
        plan("heavy", HEAVY_MILLIS);
        arrive("heavy", 100);

        for (Ticket pupil : arrive("class", 30)) {
            finish(pupil, 150);
        }
    }

    @Test
    void aHeavyClientIsForgivenInTime() {
        plan("reformed", HEAVY_MILLIS);
        pass(60_000);
        plan("heavy", HEAVY_MILLIS);
        seating.arrive("heavy");

        assertThat(seating.arrive("reformed")).matches(SeatingTest::seated);
    }

    @Test
    void theRoomAndTheWaitHaveTheirLimits() {
        List<Ticket> flood = arrive("heavy", 100);
        pass(1999);
        assertThat(flood).filteredOn(ticket -> !ticket.admitted.isDone()).hasSize(ROOM);

        pass(1);

        assertThat(flood.subList(1, 100)).allMatch(ticket -> !ticket.admitted.getNow(true));
    }

    @Test
    void evenAMovingQueueIsLeftAfterTenSeconds() {
        List<Ticket> queue = arrive("heavy", 20);

        queue.subList(0, 10).forEach(ticket -> finish(ticket, 1000));

        assertThat(queue.subList(11, 20)).allMatch(ticket -> !ticket.admitted.getNow(true));
    }

    private List<Ticket> arrive(String client, int requests) {
        return Stream.generate(() -> seating.arrive(client)).limit(requests).toList();
    }

    private void plan(String client, int millis) {
        finish(seating.arrive(client), millis);
    }

    private void finish(Ticket ticket, int millis) {
        assertThat(ticket).matches(SeatingTest::seated, "seated");
        pass(millis);
        seating.leave(ticket, Duration.ofMillis(millis).toNanos());
    }

    private void pass(int millis) {
        now += Duration.ofMillis(millis).toNanos();
        seating.review();
    }

    private static boolean seated(Ticket ticket) {
        return ticket.admitted.getNow(false);
    }
}
