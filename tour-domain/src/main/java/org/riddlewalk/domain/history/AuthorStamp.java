package org.riddlewalk.domain.history;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.security.enterprise.SecurityContext;
import java.security.Principal;
import org.hibernate.envers.RevisionListener;

/** Notes who made a revision. Public for Envers alone. */
public class AuthorStamp implements RevisionListener {
    @Override
    public void newRevision(Object revision) {
        Principal caller = CDI.current().select(SecurityContext.class).get().getCallerPrincipal();
        ((Revision) revision).author = caller == null ? "system" : caller.getName();
    }
}
