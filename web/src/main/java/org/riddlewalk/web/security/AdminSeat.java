package org.riddlewalk.web.security;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.util.concurrent.Semaphore;

/**
 * One of the places for requests that need a login, kept until the request ends. They all wait for the database,
 * so while it is slow or silent they would take every thread from the tours.
 */
@RequestScoped
class AdminSeat {
    static final int SEATS = 64;

    private static final Semaphore FREE = new Semaphore(SEATS);

    private boolean taken;

    /** False if none is free. */
    boolean take() {
        taken = taken || FREE.tryAcquire();
        return taken;
    }

    @PreDestroy
    void leave() {
        if (taken) {
            FREE.release();
        }
    }
}
