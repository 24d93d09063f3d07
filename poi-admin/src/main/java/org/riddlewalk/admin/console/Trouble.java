package org.riddlewalk.admin.console;

import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.store.StoreFault;

/** Why a page cannot be shown. */
public enum Trouble {
    FORBIDDEN(403, "This page is not open to you", "Your account lacks the role for it. An admin can give it to you."),
    OTHER_CITY(
            403,
            "This city is not open to you",
            "Your account is limited to other cities, so nothing was shown or changed. An admin can add this one."),
    NEW_CITY(
            403,
            "You cannot create a city",
            "Your account is limited to some cities. An admin can create the new one, and add it to yours."),
    NO_CITY(
            403,
            "You have no city yet",
            "Your account is limited to some cities, and none has been given to it, or its last was deleted. Ask an admin to tick one for you under Accounts; you need not log in again."),
    MISSING(404, "That is not here", "The address may be mistyped, or what it led to has been deleted."),
    EXPIRED(
            409,
            "This page was open for too long",
            "Your last step was not carried out; all that you saved before is safe. Open the page again and repeat it."),
    FULL(507, "The server's disk is full", StoreFault.FULL.advice()),
    BUSY(503, "The database is busy", StoreFault.BUSY.advice()),
    AWAY(503, "The database is away", StoreFault.AWAY.advice()),
    FAULT(
            500,
            "Something went wrong on our side",
            "Check whether your last step took effect, and try again. If this keeps happening, tell whoever runs the server: the cause is in its log.");

    private final int status;
    private final String title;
    private final String advice;

    Trouble(int status, String title, String advice) {
        this.status = status;
        this.title = title;
        this.advice = advice;
    }

    static Trouble of(StoreFault fault) {
        return switch (fault) {
            case FULL -> FULL;
            case BUSY -> BUSY;
            case AWAY -> AWAY;
            case NUL_IN_TEXT -> MISSING;
        };
    }

    /** Where to send the browser. */
    public String path() {
        return ConsolePage.PROBLEM.getPath() + "?cause=" + Keys.of(this);
    }

    int status() {
        return status;
    }

    public String getTitle() {
        return title;
    }

    public String getAdvice() {
        return advice;
    }
}
