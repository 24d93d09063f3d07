package org.riddlewalk.admin.exchange.plan;

import java.util.Map;
import org.riddlewalk.domain.input.Checks;

/**
 * What the editor chooses for an import.
 *
 * @param publish whether to publish every POI of the file, whatever its status
 * @param category the id or label of the category for new riddles that name none
 * @param columns from one of our headers to the file's column that is chosen for it
 */
public record ImportOptions(boolean publish, String category, Map<String, String> columns) {
    public static final String DEFAULT_CATEGORY = "sights";

    public ImportOptions {
        category = Checks.required("category", category, 100).strip();
        CategoryBook.idFor(category);
        columns = Map.copyOf(columns);
    }

    public ImportOptions(boolean publish, String category) {
        this(publish, category, Map.of());
    }

    public ImportOptions(boolean publish) {
        this(publish, DEFAULT_CATEGORY);
    }
}
