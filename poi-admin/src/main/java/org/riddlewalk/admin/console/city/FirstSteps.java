package org.riddlewalk.admin.console.city;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.snapshot.Snapshots;

/** Whether to tell the editor how to begin. */
@Named
@RequestScoped
public class FirstSteps {
    @Inject
    CityChoice choice;

    @Inject
    Snapshots snapshots;

    public boolean isNeeded() {
        City city = choice.getCurrent();
        return city == null || snapshots.of(city.id()).pois().isEmpty();
    }
}
