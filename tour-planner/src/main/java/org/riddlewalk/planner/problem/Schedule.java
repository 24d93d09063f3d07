package org.riddlewalk.planner.problem;

/** Walks a route by the clock. One instance serves route after route without allocating, on one thread. */
public final class Schedule {
    private final Problem problem;
    private final double[] arrivalSeconds = new double[Problem.MAX_STOPS];
    private final int[] waitSeconds = new int[Problem.MAX_STOPS];
    private int walkedMeters;
    private int standingSeconds;
    private int closedStops;

    public Schedule(Problem problem) {
        this.problem = problem;
    }

    /** Follows the first {@code stops} of the route. */
    public Schedule follow(int[] route, int stops) {
        walkedMeters = 0;
        standingSeconds = 0;
        closedStops = 0;
        int last = problem.start();
        for (int i = 0; i < stops; i++) {
            walkedMeters += problem.meters(last, route[i]);
            last = route[i];
            arrivalSeconds[i] = problem.seconds(walkedMeters, standingSeconds);
            waitSeconds[i] = problem.waitSeconds(last, arrivalSeconds[i]);
            if (waitSeconds[i] > Problem.MAX_WAIT_SECONDS) {
                waitSeconds[i] = 0;
                closedStops++;
            }
            standingSeconds += waitSeconds[i] + problem.visitSeconds(last);
        }
        walkedMeters += problem.meters(last, problem.end());
        return this;
    }

    public double arrivalSeconds(int stop) {
        return arrivalSeconds[stop];
    }

    public int waitSeconds(int stop) {
        return waitSeconds[stop];
    }

    public int closedStops() {
        return closedStops;
    }

    public double totalSeconds() {
        return problem.seconds(walkedMeters, standingSeconds);
    }

    /** Whether the route fits the time and finds every stop open. */
    public boolean works() {
        return closedStops == 0 && problem.fits(walkedMeters, standingSeconds);
    }
}
