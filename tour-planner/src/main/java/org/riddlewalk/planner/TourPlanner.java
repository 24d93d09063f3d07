package org.riddlewalk.planner;

import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;

/** The planner as the other modules see it. It keeps no state, so calls take no lock and need no transaction. */
@Singleton
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class TourPlanner {
    public Tour plan(CitySnapshot city, TourRequest request) {
        return Planning.plan(city, request);
    }
}
