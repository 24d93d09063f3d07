package org.riddlewalk.admin.exchange.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.riddlewalk.admin.exchange.internal.WordLists;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Finds a city's categories by id or by label in any language, and collects those that an import must create. */
final class CategoryBook {
    private static final Pattern WRITTEN_AS_ID = Pattern.compile("[a-z0-9][a-z0-9_-]{0,63}");

    private final Map<String, Category> byWord = new HashMap<>();
    private final Map<String, Category> byId = new HashMap<>();
    private final List<Category> created = new ArrayList<>();
    private final List<String> languages;

    CategoryBook(Catalogue catalogue) {
        languages = catalogue.city().languages();
        catalogue.categories().forEach(this::index);
    }

    static String idFor(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        String id = WRITTEN_AS_ID.matcher(lower).matches() ? lower : Spelling.slug(word);
        if (id.isEmpty()) {
            throw new InvalidInputException(
                    "category",
                    "category is %s; name it with a word, such as \"history\".".formatted(Checks.quote(word)));
        }
        return Checks.slug("category", id);
    }

    /** A row that gives a colour defines its category in full, as an export does, so the word is taken as an id. */
    Category find(String word, Cells cells) {
        String colour = cells.text(Field.CATEGORY_COLOUR);
        Category found = colour.isEmpty() || !Checks.isSlug(word) ? find(word) : withId(word, word);
        if (byId.containsKey(found.id())) {
            return found;
        }
        Map<String, String> labels = new HashMap<>();
        cells.filled(target -> target.field() == Field.CATEGORY_LABEL)
                .values()
                .forEach((target, label) -> labels.put(target.language(), label));
        return new Category(
                found.id(), labels.isEmpty() ? found.labels() : labels, colour.isEmpty() ? found.colour() : colour);
    }

    /** The category that the word means. A new one counts only once it is {@link #use used}. */
    Category find(String word) {
        Category known = byId.getOrDefault(word, byWord.get(Spelling.key(word)));
        return known == null ? withId(word, idFor(word)) : known;
    }

    private Category withId(String word, String id) {
        if (byId.size() >= Categories.MAX_PER_CITY && !byId.containsKey(id)) {
            throw new InvalidInputException(
                    "category",
                    "%s would be one category more than the %s that a city can have; use an existing one."
                            .formatted(Checks.quote(word), Categories.MAX_PER_CITY));
        }
        int second = word.offsetByCodePoints(0, 1);
        String label = word.substring(0, second).toUpperCase(Locale.ROOT) + word.substring(second);
        Map<String, String> known = WordLists.categoryLabels(word, languages);
        return byId.getOrDefault(
                id, Category.next(id, known.isEmpty() ? Map.of(languages.get(0), label) : known, byId.size()));
    }

    /** Whether the category is new to the city. */
    boolean use(Category category) {
        if (byId.containsKey(category.id())) {
            return false;
        }
        index(category);
        return created.add(category);
    }

    List<Category> created() {
        return List.copyOf(created);
    }

    private void index(Category category) {
        byId.put(category.id(), category);
        byWord.put(Spelling.key(category.id()), category);
        category.labels().values().forEach(label -> byWord.putIfAbsent(Spelling.key(label), category));
    }
}
