package org.riddlewalk.admin.console;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Collectors;
import org.riddlewalk.admin.account.Role;
import org.riddlewalk.domain.input.Keys;

/** The links in the sidebar. */
@Named
@RequestScoped
public class Navigation {
    @Inject
    FacesContext faces;

    public List<ConsolePage> getLinks() {
        return ConsolePage.linksFor(Keys.all(Role.class).stream()
                .filter(faces.getExternalContext()::isUserInRole)
                .collect(Collectors.toSet()));
    }

    /** The link that stands for the open page. */
    public ConsolePage getCurrent() {
        ConsolePage page = ConsolePage.at(faces.getViewRoot().getViewId()).orElseThrow();
        return switch (page) {
            case POI -> ConsolePage.POIS;
            case PROPOSALS -> ConsolePage.IMPORT;
            case POSTER -> ConsolePage.FEATURED;
            default -> page;
        };
    }
}
