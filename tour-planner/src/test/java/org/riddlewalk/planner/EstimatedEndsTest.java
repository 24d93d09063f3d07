package org.riddlewalk.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riddlewalk.planner.TestCity.at;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.distance.EstimatedWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.tour.Warning;

class EstimatedEndsTest {
    private static final List<Poi> POIS = TestCity.grid().pois();
    private static final Walks STRAIGHT =
            new EstimatedWalks(POIS.stream().map(Place::of).toList());

    /** The planner must ask the view for one tour, which alone knows what could not be measured. */
    private static List<String> warnings(Position unmeasured, Position start, Position end) {
        Walks view = walks(unmeasured, null);
        CitySnapshot city = new CitySnapshot(
                TestCity.CITY, TestCity.grid().snapshot().categories(), POIS, Map.of(Profile.WALK, walks(null, view)));
        return Planning.plan(city, TestCity.request(start, end, 60)).warnings().stream()
                .filter(warning -> warning.code().equals("estimated-ends"))
                .map(Warning::message)
                .toList();
    }

    private static Walks walks(@Nullable Position unmeasured, @Nullable Walks view) {
        return (Walks) Proxy.newProxyInstance(
                Walks.class.getClassLoader(),
                new Class<?>[] {Walks.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "forOneTour" -> view;
                    case "estimates" -> Arrays.asList(arguments).contains(unmeasured);
                    default -> method.invoke(STRAIGHT, arguments);
                });
    }

    @Test
    void theWarningNamesTheLegsThatAreEstimated() {
        Position a = at(20, 20);
        Position b = at(620, 20);

        assertThat(warnings(a, a, b)).singleElement().asString().startsWith("The first leg is");
        assertThat(warnings(b, a, b)).singleElement().asString().startsWith("The last leg is");
        assertThat(warnings(a, a, a)).singleElement().asString().startsWith("The first and last legs are");
        assertThat(warnings(a, b, b)).isEmpty();
    }
}
