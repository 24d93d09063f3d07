package org.riddlewalk.web.demo;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptor;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import org.riddlewalk.admin.exchange.PoiImporter;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.store.CreationLock;
import org.riddlewalk.domain.store.Settings;

/** Puts the sample city into a new database, so that a first start can plan tours at once. */
@ApplicationScoped
class DemoLoader {
    @Inject
    Cities cities;

    @Inject
    Categories categories;

    @Inject
    PoiImporter importer;

    @Inject
    CreationLock creationLock;

    /** Runs before the snapshots are loaded, which is what makes the server ready. */
    @Transactional
    void load(@Observes @Priority(Interceptor.Priority.APPLICATION) Startup event) {
        creationLock.hold();
        if (!wanted() || cities.everHadOne()) {
            return;
        }
        String cityId = DemoCity.CITY.id();
        cities.save(DemoCity.CITY);
        DemoCity.CATEGORIES.forEach(category -> categories.save(cityId, category));
        importer.apply(cityId, DemoCity.file(), new ImportOptions(true));
    }

    private static boolean wanted() {
        String value = Settings.text("demo").orElse("true");
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw Checks.unknown("RIDDLEWALK_DEMO", value, List.of("true", "false"));
        };
    }
}
