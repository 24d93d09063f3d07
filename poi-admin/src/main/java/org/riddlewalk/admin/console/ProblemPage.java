package org.riddlewalk.admin.console;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Arrays;
import org.riddlewalk.domain.input.Keys;

/** Explains a {@link Trouble}. */
@Named
@RequestScoped
public class ProblemPage {
    /** The session's key for a refusal's own words. In the address, anyone could put words in our mouth. */
    static final String DETAIL = ProblemPage.class.getName();

    @Inject
    FacesContext faces;

    private Trouble trouble = Trouble.MISSING;
    private String advice = "";

    @PostConstruct
    void read() {
        ExternalContext http = faces.getExternalContext();
        String cause = Exchange.parameter("cause");
        trouble = Arrays.stream(Trouble.values())
                .filter(known -> Keys.of(known).equals(cause))
                .findFirst()
                .orElse(Trouble.MISSING);
        advice = http.getSessionMap().remove(DETAIL) instanceof String detail ? detail : trouble.getAdvice();
        http.setResponseStatus(trouble.status());
    }

    public String getTitle() {
        return trouble.getTitle();
    }

    public String getAdvice() {
        return advice;
    }
}
