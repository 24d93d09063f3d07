package org.riddlewalk.web.demo;

import java.util.List;
import java.util.Map;
import org.riddlewalk.admin.exchange.PoiFiles;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.domain.snapshot.CitySnapshot;

/** Lends the demo city, with its estimated distances, to the benchmarks. */
public final class DemoSnapshot {
    private DemoSnapshot() {}

    public static CitySnapshot load() {
        ImportPlan plan = PoiFiles.plan(
                DemoCity.file(), new Catalogue(DemoCity.CITY, DemoCity.CATEGORIES, List.of()), new ImportOptions(true));
        return new CitySnapshot(plan.city(), DemoCity.CATEGORIES, plan.created(), Map.of());
    }
}
