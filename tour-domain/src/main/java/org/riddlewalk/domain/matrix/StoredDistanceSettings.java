package org.riddlewalk.domain.matrix;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.store.JsonColumn;

/** Each city's {@link DistanceSettings}. */
@ApplicationScoped
@Transactional
public class StoredDistanceSettings {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    public DistanceSettings of(String cityId) {
        DistanceSettingsRow row = entities.find(DistanceSettingsRow.class, cityId);
        return row == null ? DistanceSettings.DEFAULT : JsonColumn.read(row.settings, DistanceSettings.class);
    }

    /** Saves what {@code change} makes of the settings as they are now. */
    public void change(String cityId, UnaryOperator<DistanceSettings> change) {
        cities.beginChange(cityId);
        DistanceSettings settings = change.apply(of(cityId));
        DistanceSettingsRow row = Objects.requireNonNullElseGet(
                entities.find(DistanceSettingsRow.class, cityId), DistanceSettingsRow::new);
        row.cityId = cityId;
        row.settings = JsonColumn.write(settings);
        entities.persist(row);
    }
}
