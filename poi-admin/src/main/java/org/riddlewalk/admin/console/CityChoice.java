package org.riddlewalk.admin.console;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.account.internal.Caller;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.NotFoundException;

/**
 * The city of a console request, among those that its account reaches: the one that its view was opened on, else the one
 * in {@code ?city=}, else the one last chosen in this session, else the first. So two tabs can show two cities.
 */
@Named
@RequestScoped
public class CityChoice {
    /** The key of a city's id, in the session and in a view. */
    private static final String CHOSEN = CityChoice.class.getName();

    @Inject
    Cities cities;

    @Inject
    Caller caller;

    @Inject
    HttpServletRequest request;

    private List<City> all = List.of();
    private @Nullable City current;

    /** False for the pages that an account without a city may use too. */
    public static boolean isNeededBy(ConsolePage page) {
        return page != ConsolePage.PROFILE && page != ConsolePage.PROBLEM;
    }

    /** The id of the city that the view's beans were given. */
    public static Optional<String> ofView(FacesContext faces) {
        return Optional.ofNullable(faces.getViewRoot())
                .map(view -> view.getViewMap(false))
                .map(kept -> (String) kept.get(CHOSEN));
    }

    @PostConstruct
    void choose() {
        all = cities.all().stream()
                .filter(city -> caller.account().reaches(city.id()))
                .sorted(Comparator.comparing(City::name))
                .toList();
        // A servlet has none.
        Optional<FacesContext> faces = Optional.ofNullable(FacesContext.getCurrentInstance());
        String asked = Objects.toString(request.getParameter("city"), "");
        boolean postback = faces.filter(FacesContext::isPostback).isPresent();
        if (!asked.isEmpty() && withId(asked).isEmpty() && !postback) {
            // Quietly opening another city would invite edits to the wrong one.
            throw isUnlimited()
                    ? Cities.unknown(asked, all.stream().map(City::id).toList())
                    : new NotFoundException(Trouble.OTHER_CITY.getAdvice());
        }
        current = faces.flatMap(CityChoice::ofView)
                .flatMap(this::withId)
                .or(() -> withId(asked))
                .or(() -> withId(request.getSession().getAttribute(CHOSEN)))
                .or(() -> all.stream().findFirst())
                .orElse(null);
        if (current != null) {
            String id = current.id();
            if (!postback) {
                request.getSession().setAttribute(CHOSEN, id);
            }
            faces.map(FacesContext::getViewRoot)
                    .ifPresent(view -> view.getViewMap().putIfAbsent(CHOSEN, id));
        }
    }

    public List<City> getAll() {
        return all;
    }

    /** Null while the account has no city. */
    public @Nullable City getCurrent() {
        return current;
    }

    /** Whether the account reaches every city, and so may create one. */
    public boolean isUnlimited() {
        return caller.account().allCities();
    }

    private Optional<City> withId(@Nullable Object id) {
        return all.stream().filter(city -> city.id().equals(id)).findFirst();
    }
}
