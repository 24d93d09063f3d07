package org.riddlewalk.admin.console.distance;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.SecurityContext;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.admin.account.Role;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.ConsolePage;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.distance.job.DistanceJobs;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.job.DistanceJob;
import org.riddlewalk.domain.matrix.StreetFiles;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;

/** What every page says of the city's distances: that they are estimates, or that places are waiting for theirs. */
@Named
@RequestScoped
public class DistanceNotice {
    @Inject
    CityChoice cityChoice;

    @Inject
    Snapshots snapshots;

    @Inject
    DistanceJobs jobs;

    @Inject
    SecurityContext security;

    @Inject
    StreetFiles streetFiles;

    private Optional<CitySnapshot> snapshot = Optional.empty();
    private Set<String> waitingIds = Set.of();

    @PostConstruct
    void look() {
        City city = cityChoice.getCurrent();
        snapshot = snapshots.all().stream()
                .filter(each -> city != null && each.city().id().equals(city.id()))
                .findFirst();
        waitingIds = snapshot.stream()
                .flatMap(each -> each.waiting().stream())
                .map(Place::id)
                .collect(Collectors.toSet());
    }

    public boolean isOpenToTours() {
        return snapshot.filter(each -> !each.pois().isEmpty()).isPresent();
    }

    public boolean isEstimated() {
        return snapshot.filter(each -> each.distanceSource() == DistanceSource.ESTIMATE
                        && !each.pois().isEmpty())
                .isPresent();
    }

    /** As in a city whose places came from its streets file, and so after it. */
    public boolean isUnmeasured() {
        return isEstimated()
                && streetFiles.of(snapshot.orElseThrow().city().id()).isPresent();
    }

    public boolean isFromFile() {
        return snapshot.filter(each -> each.distanceSource() == DistanceSource.FILE)
                .isPresent();
    }

    public boolean isOutdated() {
        return snapshot.filter(
                        each -> each.network(Profile.WALK).walks() instanceof Streets streets && streets.outdated())
                .isPresent();
    }

    public Set<String> getWaitingIds() {
        return waitingIds;
    }

    public boolean isOperator() {
        return security.isCallerInRole(Keys.of(Role.OPERATOR));
    }

    public String getOverpassHost() {
        return jobs.overpassHost();
    }

    /** It is offered on editors' pages too, so it checks the role itself. */
    public void fetchStreets() throws IOException {
        if (!isOperator()) {
            throw new InvalidInputException("role", "Only an operator can fetch streets; ask one.");
        }
        String cityId = snapshot.orElseThrow().city().id();
        jobs.request(cityId, DistanceJob.Kind.OVERPASS, Exchange.user());
        ExternalContext request = FacesContext.getCurrentInstance().getExternalContext();
        request.redirect(request.encodeRedirectURL(
                request.getRequestContextPath() + ConsolePage.DISTANCES.getPath(), Map.of("city", List.of(cityId))));
    }
}
