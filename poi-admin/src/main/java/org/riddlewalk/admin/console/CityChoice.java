package org.riddlewalk.admin.console;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;

/**
 * The city that a page opens on: the one in {@code ?city=}, else the one last chosen in this session, else the first. A
 * page's bean keeps the city that it opened on, so that two tabs can show two cities.
 */
@Named
@RequestScoped
public class CityChoice {
    private static final String LAST_CHOSEN = CityChoice.class.getName();

    @Inject
    Cities cities;

    @Inject
    FacesContext faces;

    private List<City> all = List.of();
    private @Nullable City current;

    @PostConstruct
    void choose() {
        all = cities.all().stream().sorted(Comparator.comparing(City::name)).toList();
        Map<String, Object> session = faces.getExternalContext().getSessionMap();
        String asked = Exchange.parameter("city");
        if (!asked.isEmpty() && withId(asked).isEmpty() && !faces.isPostback()) {
            // Quietly opening another city would invite edits to the wrong one.
            throw Cities.unknown(asked, all.stream().map(City::id).toList());
        }
        current = withId(asked)
                .or(() -> withId(session.get(LAST_CHOSEN)))
                .or(() -> all.stream().findFirst())
                .orElse(null);
        if (current != null) {
            session.put(LAST_CHOSEN, current.id());
        }
    }

    public List<City> getAll() {
        return all;
    }

    /** Null while the server has no city. */
    public @Nullable City getCurrent() {
        return current;
    }

    private Optional<City> withId(@Nullable Object id) {
        return all.stream().filter(city -> city.id().equals(id)).findFirst();
    }
}
