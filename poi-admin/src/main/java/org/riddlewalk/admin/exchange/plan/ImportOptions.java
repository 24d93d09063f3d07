package org.riddlewalk.admin.exchange.plan;

import org.riddlewalk.domain.input.Checks;

/**
 * What the editor chooses for an import.
 *
 * @param publish whether to publish every POI of the file, whatever its status
 * @param category the id or label of the category for new riddles that name none
 */
public record ImportOptions(boolean publish, String category) {
    public static final String DEFAULT_CATEGORY = "sights";

    public ImportOptions {
        category = Checks.required("category", category, 100).strip();
        CategoryBook.idFor(category);
    }

    public ImportOptions(boolean publish) {
        this(publish, DEFAULT_CATEGORY);
    }
}
