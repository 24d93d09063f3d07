package org.riddlewalk.planner.request;

import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;

/** What a walker asks for. It has no {@code toString}, so that it cannot slip into a log. */
public final class TourRequest {
    public static final int MAX_MINUTES = 480;
    public static final int MAX_BEAM_WIDTH = 50;

    private final Position start;
    private final double durationMinutes;
    private Position end;
    private Filter filter = Filter.EVERYTHING;
    private final Pace pace;
    private Profile profile = Profile.WALK;
    private Strategy strategy = Strategy.BEAM;
    private long seed;
    private int beamWidth = 5;
    private boolean geometry = true;

    /** A round trip that asks for everything; the setters narrow it. */
    public TourRequest(Position start, double durationMinutes, Pace pace) {
        this.start = start;
        this.end = start;
        this.durationMinutes = Checks.range("durationMinutes", durationMinutes, 1, MAX_MINUTES);
        this.pace = pace;
    }

    public Position start() {
        return start;
    }

    public double durationMinutes() {
        return durationMinutes;
    }

    public Pace pace() {
        return pace;
    }

    public Position end() {
        return end;
    }

    public TourRequest end(Position value) {
        end = value;
        return this;
    }

    public Filter filter() {
        return filter;
    }

    public TourRequest filter(Filter value) {
        filter = value;
        return this;
    }

    public Profile profile() {
        return profile;
    }

    public TourRequest profile(Profile value) {
        profile = value;
        return this;
    }

    public Strategy strategy() {
        return strategy;
    }

    public TourRequest strategy(Strategy value) {
        strategy = value;
        return this;
    }

    public long seed() {
        return seed;
    }

    public TourRequest seed(long value) {
        seed = value;
        return this;
    }

    public int beamWidth() {
        return beamWidth;
    }

    public TourRequest beamWidth(int value) {
        beamWidth = (int) Checks.range("beamWidth", value, 1, MAX_BEAM_WIDTH);
        return this;
    }

    /** Whether legs come with their paths. */
    public boolean geometry() {
        return geometry;
    }

    public TourRequest geometry(boolean value) {
        geometry = value;
        return this;
    }
}
