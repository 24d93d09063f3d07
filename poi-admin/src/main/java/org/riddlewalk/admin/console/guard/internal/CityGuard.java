package org.riddlewalk.admin.console.guard.internal;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseEvent;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.PhaseListener;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.riddlewalk.admin.account.Account;
import org.riddlewalk.admin.account.internal.Caller;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.ConsoleErrors;
import org.riddlewalk.admin.console.ConsolePage;
import org.riddlewalk.admin.console.Trouble;

/**
 * Stops a request about a city that its account does not reach, before any action runs. A view's beans keep their city,
 * so a view that was opened before the limit was set would otherwise go on working.
 */
public class CityGuard implements PhaseListener {
    private static final long serialVersionUID = 1;

    @Override
    public PhaseId getPhaseId() {
        return PhaseId.RESTORE_VIEW;
    }

    @Override
    public void afterPhase(PhaseEvent event) {
        FacesContext faces = event.getFacesContext();
        ConsolePage.at(faces.getExternalContext().getRequestServletPath())
                .flatMap(page -> objection(page, faces))
                .ifPresent(trouble -> ConsoleErrors.show(trouble, faces));
    }

    private static Optional<Trouble> objection(ConsolePage page, FacesContext faces) {
        Account account = CDI.current().select(Caller.class).get().account();
        if (account.allCities()) {
            return Optional.empty();
        }
        Map<String, String> parameters = faces.getExternalContext().getRequestParameterMap();
        if (page == ConsolePage.CITY && parameters.containsKey("new")) {
            return Optional.of(Trouble.NEW_CITY);
        }
        return Stream.concat(
                                Stream.ofNullable(parameters.get("city")).filter(asked -> !asked.isEmpty()),
                                CityChoice.ofView(faces).filter(kept -> CityChoice.isNeededBy(page)).stream())
                        .allMatch(account::reaches)
                ? Optional.empty()
                : Optional.of(Trouble.OTHER_CITY);
    }
}
