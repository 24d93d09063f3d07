package org.riddlewalk.admin.console.distance.internal;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.primefaces.PrimeFaces;
import org.riddlewalk.admin.console.distance.DistancesPage;
import org.riddlewalk.distance.internal.RestoreLosses;
import org.riddlewalk.distance.internal.RestorePreview;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Poi;

/** Asks before a matrix version is restored on which tours would lose something. Public, as the page calls it. */
@Named
@ViewScoped
public class RestoreQuestion implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int NAMED = 5;

    @Inject
    DistancesPage page;

    @Inject
    RestorePreview preview;

    @Inject
    Cities cities;

    private long versionId;
    private String headline = "";
    private List<Loss> losses = List.of();

    /** One kind of loss, and what would make up for it. */
    public record Loss(String what, String cure) implements Serializable {}

    public void restoreOrAsk(long id) {
        RestoreLosses found = preview.of(page.getCityId(), id);
        versionId = id;
        if (found.any()) {
            headline = headline(found);
            losses = describe(found);
            PrimeFaces.current().executeScript("PF('restore').show()");
        } else {
            confirm();
        }
    }

    public void confirm() {
        page.restore(versionId);
    }

    private static String headline(RestoreLosses found) {
        if (found.poisLeft() == found.poisInTours()) {
            return "Some tour requests would be refused.";
        }
        return found.poisLeft() == 0
                ? "Tours would stop: no place would be left to visit."
                : "Tours would lose %s of their %s places."
                        .formatted(found.poisInTours() - found.poisLeft(), found.poisInTours());
    }

    private List<Loss> describe(RestoreLosses found) {
        List<Loss> all = new ArrayList<>();
        if (!found.unmeasured().isEmpty()) {
            all.add(new Loss(
                    "Not measured in this version: " + names(found.unmeasured()),
                    found.measuredAgain()
                            ? "Left out of tours until an automatic job has caught up."
                            : "Left out of tours until you send a new matrix file, or rebuild."));
        }
        if (!found.unreachable().isEmpty()) {
            all.add(new Loss(
                    "Unreachable in this version: " + names(found.unreachable()),
                    "Left out of tours until you measure again."));
        }
        if (!found.profiles().isEmpty()) {
            all.add(new Loss(
                    "Profiles that would go: "
                            + found.profiles().stream().map(Keys::of).collect(Collectors.joining(", ")),
                    "Walkers who ask for one get no tour until you measure again."));
        }
        return all;
    }

    private String names(List<Poi> pois) {
        List<String> languages = cities.get(page.getCityId()).languages();
        String first =
                pois.stream().limit(NAMED).map(poi -> poi.name(languages)).collect(Collectors.joining(", "));
        return pois.size() > NAMED ? "%s and %s more".formatted(first, pois.size() - NAMED) : first;
    }

    public long getVersionId() {
        return versionId;
    }

    public String getHeadline() {
        return headline;
    }

    public List<Loss> getLosses() {
        return losses;
    }
}
