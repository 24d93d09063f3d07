package org.riddlewalk.domain.internal;

/** This node has no room for a city's distances, at least for now. */
public final class CityNotLoaded extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public CityNotLoaded(String cityId, Heap.Shortage cause) {
        super("The city %s is not loaded; try again shortly. For the server's operator: %s"
                .formatted(cityId, cause.getMessage()));
    }
}
