package org.riddlewalk.admin.exchange.plan;

import java.util.Map;
import java.util.Set;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.text.internal.Encodings;

/**
 * What the editor chooses for an import.
 *
 * @param publish whether to publish every POI of the file, whatever its status
 * @param category the id or label of the category for new riddles that name none
 * @param columns from one of our headers to the file's column that is chosen for it
 * @param encoding the name of a text file's encoding; empty to detect it
 * @param ignored the file's columns that are left out
 */
public record ImportOptions(
        boolean publish, String category, Map<String, String> columns, String encoding, Set<String> ignored) {
    public static final String DEFAULT_CATEGORY = "sights";

    public ImportOptions {
        category = Checks.required("category", category, 100).strip();
        CategoryBook.idFor(category);
        columns = Map.copyOf(columns);
        encoding = encoding.isBlank() ? "" : Encodings.named(encoding).name();
        ignored = Set.copyOf(ignored);
    }

    public ImportOptions(boolean publish, String category, Map<String, String> columns) {
        this(publish, category, columns, "", Set.of());
    }

    public ImportOptions(boolean publish, String category) {
        this(publish, category, Map.of());
    }

    public ImportOptions(boolean publish) {
        this(publish, DEFAULT_CATEGORY);
    }

    public ImportOptions withEncoding(String name) {
        return new ImportOptions(publish, category, columns, name, ignored);
    }

    public ImportOptions withIgnored(Set<String> columnNames) {
        return new ImportOptions(publish, category, columns, encoding, columnNames);
    }
}
