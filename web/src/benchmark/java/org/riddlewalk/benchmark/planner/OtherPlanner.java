package org.riddlewalk.benchmark.planner;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.Filter;
import org.riddlewalk.planner.request.TourRequest;

/** The planner of another build, such as the release, on this build's snapshots. */
public final class OtherPlanner {
    private static final String PACKAGE = "org.riddlewalk.planner.";

    private final ClassLoader loader;

    public OtherPlanner(Path jar) throws IOException {
        if (!Files.exists(jar)) {
            throw new InvalidInputException("against", jar + " is not there; give another build's tour-planner jar.");
        }
        loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, OtherPlanner.class.getClassLoader()) {
            @Override
            protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (!name.startsWith(PACKAGE)) {
                    return super.loadClass(name, resolve);
                }
                Class<?> known = findLoadedClass(name);
                return known == null ? findClass(name) : known;
            }
        };
    }

    /** Plans the request's start, end, duration, pace, filter and seed when called, and gives the penalty. */
    public Supplier<Double> prepare(CitySnapshot city, TourRequest request) {
        try {
            Class<?> requestType = type("request.TourRequest");
            Object theirs = requestType
                    .getConstructor(Position.class, double.class, Pace.class)
                    .newInstance(request.start(), request.durationMinutes(), request.pace());
            Filter filter = request.filter();
            Object match = type("request.Match").getField(filter.match().name()).get(null);
            Object theirFilter = type("request.Filter")
                    .getConstructor(Set.class, Set.class, Set.class, match.getClass())
                    .newInstance(filter.categories(), filter.difficulties(), filter.prominences(), match);
            requestType.getMethod("end", Position.class).invoke(theirs, request.end());
            requestType.getMethod("filter", theirFilter.getClass()).invoke(theirs, theirFilter);
            requestType.getMethod("seed", long.class).invoke(theirs, request.seed());
            Method plan = type("Planning").getMethod("plan", CitySnapshot.class, requestType);
            Method measures = type("tour.Tour").getMethod("measures");
            Method penalty = type("problem.Measures").getMethod("penalty");
            return () -> {
                try {
                    return (Double) penalty.invoke(measures.invoke(plan.invoke(null, city, theirs)));
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            };
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The jar is not a Riddlewalk planner.", e);
        }
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        return loader.loadClass(PACKAGE + name);
    }
}
