package org.riddlewalk.web.api.holiday.internal;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.riddlewalk.domain.holiday.internal.CountryHolidays;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.NotFoundException;

@Path("admin/holiday-lists")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({"editor", "admin"})
@ApplicationScoped
public class HolidayListResource {
    @GET
    public List<CountryHolidays> all() {
        return CountryHolidays.all();
    }

    @GET
    @Path("{country}")
    public CountryHolidays one(@PathParam("country") String country) {
        return CountryHolidays.of(country).orElseThrow(() -> {
            List<String> known =
                    all().stream().map(CountryHolidays::country).sorted().toList();
            return new NotFoundException("There is no list of holidays for %s; choose from: %s."
                    .formatted(Checks.quote(country), String.join(", ", known)));
        });
    }
}
