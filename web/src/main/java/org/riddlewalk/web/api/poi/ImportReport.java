package org.riddlewalk.web.api.poi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.Problem;
import org.riddlewalk.admin.exchange.plan.internal.Imported;
import org.riddlewalk.domain.city.Category;

/** What an import did, or in a dry run would do. The counts are of POIs. */
public record ImportReport(
        boolean dryRun,
        int created,
        int updated,
        int unchanged,
        int rejected,
        List<String> createdCategories,
        List<Problem> problems,
        @Nullable Long importId) {

    public ImportReport(
            boolean dryRun,
            int created,
            int updated,
            int unchanged,
            int rejected,
            List<String> createdCategories,
            List<Problem> problems) {
        this(dryRun, created, updated, unchanged, rejected, createdCategories, problems, null);
    }

    static ImportReport of(Imported imported, boolean dryRun) {
        ImportPlan plan = imported.plan();
        return new ImportReport(
                dryRun,
                plan.created().size(),
                plan.updated().size(),
                plan.unchanged().size(),
                plan.rejected(),
                plan.newCategories().stream().map(Category::id).toList(),
                plan.problems(),
                imported.id());
    }
}
