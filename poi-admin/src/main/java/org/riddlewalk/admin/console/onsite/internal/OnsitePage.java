package org.riddlewalk.admin.console.onsite.internal;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.call.internal.Call;
import org.riddlewalk.admin.console.poi.FormSaver;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.poi.CommittedPois;

/** Answers the script of the page On site. That gets all places, so the editor's own position never comes here. */
@Named
@RequestScoped
public class OnsitePage {
    @Inject
    CityChoice cityChoice;

    @Inject
    CommittedPois pois;

    @Inject
    FormSaver forms;

    @Inject
    Visits visits;

    record Option(String id, String label) {}

    record Listing(String today, String language, List<Option> categories, List<SitePlace> places) {}

    public void answer() throws IOException {
        Call.answer("places", request -> listing(city()));
        Call.answer("visit", request -> visits.store(city().id(), Call.body(request, Visit.class)));
    }

    private Listing listing(City city) {
        return new Listing(
                LocalDate.now(city.timeZone()).toString(),
                city.languages().get(0),
                forms.categoriesOf(city.id()).stream()
                        .map(category -> new Option(category.id(), category.label(city.languages())))
                        .toList(),
                pois.of(city.id()).stream()
                        .map(poi -> SitePlace.of(poi, city.languages()))
                        .toList());
    }

    private City city() {
        City city = cityChoice.getCurrent();
        if (city == null) {
            throw new NotFoundException("There is no city yet; create one first.");
        }
        return city;
    }
}
