package org.riddlewalk.planner.beam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Collects one round's extensions, and picks those that stay in the beam (steps 5 and 6). */
final class Shortlist {
    /** Runners-up are kept too, since one may win a near-tie. */
    private static final int KEPT_PER_SEAT = 4;

    private final PriorityQueue<Extension> worstFirst =
            new PriorityQueue<>(Comparator.comparingDouble(Extension::score));
    private final int width;
    private final double nearTie;

    Shortlist(int width, double nearTie) {
        this.width = width;
        this.nearTie = nearTie;
    }

    boolean wants(double score) {
        return worstFirst.size() < width * KEPT_PER_SEAT
                || score > worstFirst.element().score();
    }

    void add(Extension extension) {
        worstFirst.add(extension);
        if (worstFirst.size() > width * KEPT_PER_SEAT) {
            worstFirst.remove();
        }
    }

    List<Extension> best() {
        List<Extension> left = new ArrayList<>(worstFirst);
        left.sort(Comparator.comparingDouble(Extension::score).reversed());
        List<Extension> chosen = new ArrayList<>();
        while (chosen.size() < width && !left.isEmpty()) {
            double tied = left.get(0).score() - nearTie;
            int winner = 0;
            for (int i = 1; i < left.size() && left.get(i).score() >= tied; i++) {
                winner = Extension.TIE_BREAK.compare(left.get(i), left.get(winner)) < 0 ? i : winner;
            }
            chosen.add(left.remove(winner));
        }
        return chosen;
    }
}
