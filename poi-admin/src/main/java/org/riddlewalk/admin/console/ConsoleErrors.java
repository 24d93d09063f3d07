package org.riddlewalk.admin.console;

import jakarta.faces.application.ViewExpiredException;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import jakarta.faces.event.ExceptionQueuedEventContext;
import jakarta.faces.event.PhaseId;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.input.TooLargeException;
import org.riddlewalk.domain.store.StoreFault;

/** Shows a refused action as a message, with all typing kept, and anything else that is thrown as a {@link Trouble}. */
public class ConsoleErrors extends ExceptionHandlerFactory {
    private static final Logger LOG = Logger.getLogger(ConsoleErrors.class.getName());

    public ConsoleErrors(ExceptionHandlerFactory wrapped) {
        super(wrapped);
    }

    @Override
    public ExceptionHandler getExceptionHandler() {
        return new ExceptionHandlerWrapper(getWrapped().getExceptionHandler()) {
            @Override
            public void handle() {
                Iterator<ExceptionQueuedEvent> events =
                        getUnhandledExceptionQueuedEvents().iterator();
                while (events.hasNext()) {
                    if (explain(events.next().getContext())) {
                        events.remove();
                    }
                }
                getWrapped().handle();
            }
        };
    }

    /** False where no page of ours can be shown, which leaves the matter to Faces. */
    private static boolean explain(ExceptionQueuedEventContext event) {
        FacesContext faces = event.getContext();
        ExternalContext http = faces.getExternalContext();
        Throwable thrown = event.getException();
        Optional<String> refusal =
                causes(thrown).filter(ConsoleErrors::isRefusal).findFirst().map(Throwable::getMessage);
        Optional<StoreFault> fault = StoreFault.behind(thrown);
        Optional<String> advice = refusal.or(() -> fault.map(StoreFault::advice));
        if (advice.isPresent() && faces.isPostback() && isAction(event.getPhaseId())) {
            Messages.error(advice.get());
            faces.validationFailed();
            faces.renderResponse();
            return true;
        }
        boolean onConsolePage = ConsolePage.at(http.getRequestServletPath())
                .filter(page -> page != ConsolePage.PROBLEM)
                .isPresent();
        if (!onConsolePage || http.isResponseCommitted()) {
            return false;
        }
        if (refusal.isPresent()) {
            http.getSessionMap().put(ProblemPage.DETAIL, refusal.get());
            show(Trouble.MISSING, faces);
        } else if (causes(thrown).anyMatch(ViewExpiredException.class::isInstance)) {
            show(Trouble.EXPIRED, faces);
        } else if (fault.isPresent()) {
            show(Trouble.of(fault.get()), faces);
        } else {
            LOG.log(Level.SEVERE, "A console page failed: " + http.getRequestServletPath(), thrown);
            show(Trouble.FAULT, faces);
        }
        return true;
    }

    private static boolean isAction(PhaseId phase) {
        return !PhaseId.RESTORE_VIEW.equals(phase) && !PhaseId.RENDER_RESPONSE.equals(phase);
    }

    private static boolean isRefusal(Throwable thrown) {
        return thrown instanceof InvalidInputException
                || thrown instanceof NotFoundException
                || thrown instanceof TooLargeException;
    }

    private static Stream<Throwable> causes(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause);
    }

    /** In place of the page that was asked for. */
    public static void show(Trouble trouble, FacesContext faces) {
        ExternalContext http = faces.getExternalContext();
        // Faces' own redirect would write into whatever half of a page has been rendered.
        http.responseReset();
        try {
            Redirects.send(
                    (HttpServletRequest) http.getRequest(), (HttpServletResponse) http.getResponse(), trouble.path());
            http.responseFlushBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        faces.responseComplete();
    }
}
