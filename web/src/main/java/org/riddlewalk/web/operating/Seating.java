package org.riddlewalk.web.operating;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/**
 * Decides whose tour is planned next: that of the client who has used the least time lately. A search cannot be
 * paused, so order alone would leave others waiting behind long ones. Hence no client gets every seat, and the heavy
 * clients together leave one core alone.
 */
final class Seating {
    private static final long PATIENCE = Duration.ofSeconds(2).toNanos();
    private static final long PATIENCE_BEHIND_OWN_TOURS = Duration.ofSeconds(10).toNanos();
    private static final int MAX_CLIENTS = 50_000;

    /** For when searches that nobody could know to be long have taken the regular seats. */
    private static final int SPARE_SEATS = 4;

    private final Map<String, Usage> clients = new LinkedHashMap<>(16, 0.75f, true);
    private final List<Ticket> seated = new ArrayList<>();
    private final List<Ticket> waiting = new ArrayList<>();
    private final int cores;
    private final int room;
    private final LongSupplier clock;

    /** One request's place. */
    static final class Ticket {
        /** True once it may plan, false if it is turned away. */
        final CompletableFuture<Boolean> admitted = new CompletableFuture<>();

        private final Usage client;

        /** When it began to wait, and then when it began to plan. */
        private long since;

        private Ticket(Usage client, long now) {
            this.client = client;
            since = now;
        }
    }

    /** {@code room} is how many may wait, and {@code clock} counts nanoseconds. */
    Seating(int cores, int room, LongSupplier clock) {
        this.cores = cores;
        this.room = room;
        this.clock = clock;
    }

    synchronized Ticket arrive(String client) {
        long now = clock.getAsLong();
        if (clients.size() >= MAX_CLIENTS) {
            clients.remove(clients.keySet().iterator().next());
        }
        Ticket ticket = new Ticket(clients.computeIfAbsent(client, unused -> new Usage(now)), now);
        waiting.add(ticket);
        review();
        if (waiting.size() > room) {
            turnAway(leastDeserving(now));
        }
        return ticket;
    }

    /** Gives up the ticket, whatever became of it. {@code spent} is the processor time that it took. */
    synchronized void leave(Ticket ticket, long spent) {
        waiting.remove(ticket);
        if (seated.remove(ticket)) {
            ticket.client.add(spent, clock.getAsLong());
            review();
        }
    }

    /** Seats whoever may plan now, and turns away those who have waited too long. Time alone can change both. */
    synchronized void review() {
        long now = clock.getAsLong();
        for (Optional<Ticket> next = next(now); next.isPresent(); next = next(now)) {
            Ticket ticket = next.get();
            waiting.remove(ticket);
            seated.add(ticket);
            ticket.since = now;
            ticket.admitted.complete(true);
        }
        waiting.stream().filter(ticket -> waitedTooLong(ticket, now)).toList().forEach(this::turnAway);
    }

    private Optional<Ticket> next(long now) {
        return waiting.stream()
                .filter(ticket -> hasSeatFor(ticket.client, now))
                .min(Comparator.comparingDouble(ticket -> used(ticket.client, now)));
    }

    private boolean hasSeatFor(Usage client, long now) {
        int allButOneCore = Math.max(1, cores - 1);
        boolean seatIsFree = seated.size() <= cores;
        if (client.heavy(now)) {
            return seatIsFree && count(seated, other -> other.client.heavy(now)) < allButOneCore;
        }
        boolean spareIsFree = seated.size() <= cores + SPARE_SEATS
                && count(seated, other -> now - other.since < Usage.LONG_TOUR) <= cores;
        return (seatIsFree || spareIsFree)
                && count(seated, other -> other.client == client) < (client.mostlyShort() ? cores : allButOneCore);
    }

    private double used(Usage client, long now) {
        double used = client.total(now);
        for (Ticket ticket : seated) {
            used += ticket.client == client ? now - ticket.since : 0;
        }
        return used;
    }

    /** A group behind one address waits mostly for itself, and its queue is moving. */
    private static boolean waitedTooLong(Ticket ticket, long now) {
        long waited = now - ticket.since;
        return waited >= PATIENCE_BEHIND_OWN_TOURS || Math.min(waited, now - ticket.client.lastServed()) >= PATIENCE;
    }

    /** The latest request of the client with the most waiting. Heavy clients go first, down to one request each. */
    private Ticket leastDeserving(long now) {
        Ticket chosen = waiting.get(0);
        int highest = 0;
        for (Ticket ticket : waiting) {
            int own = count(waiting, other -> other.client == ticket.client);
            int rank = own > 1 && ticket.client.heavy(now) ? own + room : own;
            if (rank >= highest) {
                highest = rank;
                chosen = ticket;
            }
        }
        return chosen;
    }

    private void turnAway(Ticket ticket) {
        waiting.remove(ticket);
        ticket.admitted.complete(false);
    }

    private static int count(List<Ticket> tickets, Predicate<Ticket> which) {
        int count = 0;
        for (Ticket ticket : tickets) {
            count += which.test(ticket) ? 1 : 0;
        }
        return count;
    }
}
