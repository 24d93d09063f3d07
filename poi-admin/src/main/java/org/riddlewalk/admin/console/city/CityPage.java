package org.riddlewalk.admin.console.city;

import jakarta.annotation.PostConstruct;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Messages;
import org.riddlewalk.admin.console.Trouble;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.city.CityHistory;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Creates a city, or edits the chosen one with its categories. */
@Named
@ViewScoped
public class CityPage implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern REGIONAL_ZONE =
            Pattern.compile("(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*|UTC");

    @Inject
    CityChoice choice;

    @Inject
    Cities cities;

    @Inject
    Categories categories;

    @Inject
    CityHistory history;

    /** As this page last saw it; null for a new city. */
    private @Nullable City stored;

    private CityForm form = new CityForm();
    private final List<CategoryForm> categoryForms = new ArrayList<>();
    private String newCategory = "";
    private List<SettingsChange> changes = List.of();

    @PostConstruct
    void open() {
        if (!FacesContext.getCurrentInstance()
                .getExternalContext()
                .getRequestParameterMap()
                .containsKey("new")) {
            stored = choice.getCurrent();
        }
        if (stored != null) {
            form = new CityForm(stored);
            loadCategories();
            loadChanges();
        }
    }

    public String create() {
        if (!choice.isUnlimited()) {
            throw new InvalidInputException("city", Trouble.NEW_CITY.getAdvice());
        }
        City city = form.toCity();
        cities.create(city);
        Messages.infoOnNextPage("Created " + city.name() + ".");
        return reopen(city.id());
    }

    public void save() {
        City seen = city();
        City typed = form.toCity();
        if (!cities.replace(seen, typed)) {
            stored = cities.get(seen.id());
            loadChanges();
            throw new InvalidInputException(
                    "city",
                    "Someone has changed these settings since you opened them; see the history below. Save again to replace theirs with yours.");
        }

        stored = typed;
        form = new CityForm(typed);
        loadChanges();
        Messages.info("Saved the settings.");
    }

    public void addCategory() {
        String label = newCategory.strip();
        String id = Spelling.slug(label);
        if (id.isEmpty()) {
            throw new InvalidInputException("category", "Give the new category a name with a letter or digit in it.");
        }
        List<Category> known = categories.of(city().id());
        if (known.stream()
                .anyMatch(category ->
                        category.id().equals(id) || category.labels().containsValue(label))) {
            throw new InvalidInputException(
                    "category", "There is a category %s already; choose another name.".formatted(Checks.quote(label)));
        }
        Category category = Category.next(id, Map.of(city().languages().get(0), label), known.size());
        categories.save(city().id(), category);
        categoryForms.add(new CategoryForm(category));
        newCategory = "";
        loadChanges();
        Messages.info("Added the category " + label + ".");
    }

    /** Only the changed ones, so that a colleague's work on the others stays. */
    public void saveCategories() {
        List<Category> changed = categoryForms.stream()
                .filter(CategoryForm::isChanged)
                .map(CategoryForm::toCategory)
                .toList();
        changed.forEach(category -> categories.save(city().id(), category));
        loadCategories();
        loadChanges();
        Messages.info("Saved the categories.");
    }

    public void deleteCategory(CategoryForm category) {
        categories.delete(city().id(), category.getId());
        categoryForms.remove(category);
        loadChanges();
        Messages.info("Deleted the category. The history below can bring it back.");
    }

    public String restore(SettingsChange change) {
        if (change.state() instanceof City settings) {
            cities.save(settings);
        } else if (change.state() instanceof Category category) {
            categories.save(city().id(), category);
        }
        Messages.infoOnNextPage("Restored.");
        return reopen(city().id());
    }

    public boolean isCreating() {
        return stored == null;
    }

    public List<String> getLanguages() {
        return stored == null ? List.of() : stored.languages();
    }

    public List<String> getLanguageChoices() {
        // These three are former codes of Hebrew, Indonesian and Yiddish.
        Stream<String> current = Stream.of(Locale.getISOLanguages())
                .filter(code -> !List.of("iw", "in", "ji").contains(code));
        return Stream.concat(current, getLanguages().stream())
                .distinct()
                .sorted(Comparator.comparing(Wording::language))
                .toList();
    }

    public List<String> getTimeZoneChoices() {
        return Stream.concat(
                        ZoneId.getAvailableZoneIds().stream().filter(REGIONAL_ZONE.asMatchPredicate()),
                        Stream.ofNullable(stored).map(city -> city.timeZone().getId()))
                .distinct()
                .sorted(Comparator.comparing(Wording::timeZone))
                .toList();
    }

    public CityForm getForm() {
        return form;
    }

    public List<CategoryForm> getCategoryForms() {
        return categoryForms;
    }

    public List<SettingsChange> getChanges() {
        return changes;
    }

    public String getNewCategory() {
        return newCategory;
    }

    public void setNewCategory(String newCategory) {
        this.newCategory = newCategory;
    }

    private City city() {
        return Objects.requireNonNull(stored);
    }

    private void loadCategories() {
        categoryForms.clear();
        categories.of(city().id()).forEach(category -> categoryForms.add(new CategoryForm(category)));
    }

    private void loadChanges() {
        changes = SettingsChange.list(city(), history.ofSettings(city().id()), history.ofCategories(city().id()));
    }

    private static String reopen(String cityId) {
        return "/admin/city?faces-redirect=true&city=" + Wording.encoded(cityId);
    }
}
