package org.riddlewalk.admin.console.city;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.SecurityContext;
import org.riddlewalk.admin.account.Role;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Messages;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.removal.CityRemoval;

/** Deletes a city, once an admin has typed its id. */
@Named
@RequestScoped
public class CityDeletion {
    @Inject
    CityRemoval removal;

    @Inject
    SecurityContext security;

    private String typedId = "";

    public boolean isAllowed() {
        return security.isCallerInRole(Keys.of(Role.ADMIN));
    }

    /** It is on an editors' page, so it checks the role itself. */
    public String delete(String cityId) {
        if (!isAllowed()) {
            throw new InvalidInputException("role", "Only an admin can delete a city; ask one.");
        }
        if (!typedId.strip().equals(cityId)) {
            throw new InvalidInputException(
                    "city", "Type %s to confirm. Nothing was deleted.".formatted(Checks.quote(cityId)));
        }
        removal.delete(cityId, Exchange.user());
        Messages.infoOnNextPage("Deleted the city " + cityId + ".");
        return "/admin/pois?faces-redirect=true";
    }

    public String getTypedId() {
        return typedId;
    }

    public void setTypedId(String typedId) {
        this.typedId = typedId;
    }
}
