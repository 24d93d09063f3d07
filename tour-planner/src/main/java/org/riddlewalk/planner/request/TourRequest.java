package org.riddlewalk.planner.request;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.poi.Attribute;

/** What a walker asks for. It has no {@code toString}, so that it cannot slip into a log. */
public final class TourRequest {
    public static final int MAX_MINUTES = 480;
    public static final int MAX_BEAM_WIDTH = 50;
    public static final int MAX_NODE_LIMIT = 5_000_000;
    public static final int MAX_ALTERNATIVES = 3;
    static final int MAX_INCLUDED = 10;
    private static final double DEFAULT_VARIETY = 0.5;

    private final Position start;
    private final double durationMinutes;
    private Position end;
    private Filter filter = Filter.EVERYTHING;
    private final Pace pace;
    private Profile profile = Profile.WALK;
    private Strategy strategy = Strategy.BALANCED;
    private long seed;
    private int beamWidth = 5;
    private boolean geometry = true;
    private boolean directions;
    private int nodeLimit = 2_000_000;
    private int alternatives;
    private @Nullable Instant startTime;
    private Set<Attribute> prefer = Set.of();
    private boolean famous;
    private double variety = DEFAULT_VARIETY;
    private List<String> include = List.of();
    private List<String> exclude = List.of();
    private @Nullable Progress progress;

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

    /** Whether the answer gives each leg's steps. The plan is the same either way. */
    public boolean directions() {
        return directions;
    }

    public TourRequest directions(boolean value) {
        directions = value;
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

    /** How many partial tours {@code exact} may look at. */
    public int nodeLimit() {
        return nodeLimit;
    }

    public TourRequest nodeLimit(int value) {
        nodeLimit = (int) Checks.range("nodeLimit", value, 1, MAX_NODE_LIMIT);
        return this;
    }

    /** How many tours are wanted besides the first. */
    public int alternatives() {
        return alternatives;
    }

    public TourRequest alternatives(int value) {
        alternatives = (int) Checks.range("alternatives", value, 0, MAX_ALTERNATIVES);
        return this;
    }

    /** Without one, opening hours are ignored. */
    public @Nullable Instant startTime() {
        return startTime;
    }

    public TourRequest startTime(Instant value) {
        startTime = value;
        return this;
    }

    /** What the walker would like the stops to be. */
    public Set<Attribute> prefer() {
        return prefer;
    }

    public TourRequest prefer(Set<Attribute> value) {
        prefer = Set.copyOf(value);
        return this;
    }

    /** A further wish, met by POIs of the prominence {@code main}. */
    public boolean famous() {
        return famous;
    }

    public TourRequest famous(boolean value) {
        famous = value;
        return this;
    }

    /** From 0 to 1: how much the {@code balanced} tours of two seeds should differ. 0 asks for the best tour alone. */
    public double variety() {
        return variety;
    }

    public TourRequest variety(double value) {
        variety = Checks.range("variety", value, 0, 1);
        return this;
    }

    /** Ids of POIs that must be stops, whatever the filter says. */
    public List<String> include() {
        return include;
    }

    public TourRequest include(List<String> value) {
        include = Checks.atMost("include", new LinkedHashSet<>(value), MAX_INCLUDED);
        return this;
    }

    /** Ids of POIs that must not be stops. */
    public List<String> exclude() {
        return exclude;
    }

    public TourRequest exclude(List<String> value) {
        exclude = List.copyOf(value);
        return this;
    }

    /** Present when a walker replans on the way. */
    public @Nullable Progress progress() {
        return progress;
    }

    /** Two empty lists are no replan. */
    public TourRequest progress(Progress value) {
        progress = value.visited().isEmpty() && value.remaining().isEmpty() ? null : value;
        return this;
    }
}
