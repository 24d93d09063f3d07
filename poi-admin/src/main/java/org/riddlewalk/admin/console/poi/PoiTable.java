package org.riddlewalk.admin.console.poi;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.primefaces.PrimeFaces;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.admin.console.map.MapPoint;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiFilter;
import org.riddlewalk.domain.poi.PoiSearch;
import org.riddlewalk.domain.poi.Prominence;

/**
 * The chosen city's POIs, drafts included: one page of them for the table, and all that match for the map. The search,
 * the sorting and the page are in the address too, so that a reload or a way back finds them.
 */
@Named
@ViewScoped
public class PoiTable extends LazyDataModel<PoiTable.Row> {
    private static final long serialVersionUID = 1;
    private static final String DRAFT_COLOUR = "#94a3a2";
    private static final int ROWS = 25;

    @Inject
    CityChoice choice;

    @Inject
    PoiSearch search;

    @Inject
    Categories stored;

    private String cityId = "";
    private List<String> languages = List.of();
    private List<Category> categories = List.of();
    private final Map<String, String> wanted = new TreeMap<>();
    private String sortedBy = "name";
    private boolean descending;
    private int firstRow;

    public record Tag(String label, String colour) implements Serializable {}

    public record Row(
            String id,
            String encodedId,
            String name,
            List<Tag> categories,
            String prominence,
            int riddles,
            boolean published)
            implements Serializable {}

    @PostConstruct
    void open() {
        City city = choice.getCurrent();
        if (city != null) {
            cityId = city.id();
            languages = city.languages();
            categories = stored.of(cityId);
            search.followLanguages(cityId);
            readAddress();
        }
    }

    /** What an old link names may be gone, and is then left out. */
    private void readAddress() {
        wanted.put("words", Exchange.parameter("words"));
        Map.of(
                        "category", categories.stream().map(Category::id).toList(),
                        "prominence", Keys.all(Prominence.class),
                        "status", List.of("published", "draft"),
                        "needs", List.of("question"))
                .forEach((key, known) -> wanted.put(key, parameter(key, known, "")));
        sortedBy = parameter("sort", Keys.all(PoiSearch.Order.class), sortedBy);
        descending = Exchange.parameter("order").equals("desc");
        String page = Exchange.parameter("page");
        if (page.matches("[1-9][0-9]{0,5}")) {
            firstRow = ROWS * Math.min(Integer.parseInt(page) - 1, Math.max(0, count(Map.of()) - 1) / ROWS);
        }
    }

    private static String parameter(String name, List<String> known, String otherwise) {
        return known.contains(Exchange.parameter(name)) ? Exchange.parameter(name) : otherwise;
    }

    private String address(int first) {
        Map<String, String> all = new LinkedHashMap<>(Map.of("city", cityId));
        wanted.keySet().forEach(key -> all.put(key, wanted(key)));
        all.put("sort", sortedBy.equals("name") ? "" : sortedBy);
        all.put("order", descending ? "desc" : "");
        all.put("page", first < ROWS ? "" : String.valueOf(first / ROWS + 1));
        return all.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> entry.getKey() + "=" + Wording.encoded(entry.getValue()))
                .collect(Collectors.joining("&"));
    }

    @Override
    public int count(Map<String, FilterMeta> unused) {
        return (int) search.count(filter());
    }

    @Override
    public List<Row> load(int first, int size, Map<String, SortMeta> sorting, Map<String, FilterMeta> unused) {
        Optional<SortMeta> sort = sorting.values().stream().findFirst();
        sortedBy = sort.map(SortMeta::getField).orElse("name");
        descending = sort.filter(by -> by.getOrder().isDescending()).isPresent();
        PoiSearch.Order order = Keys.parse(PoiSearch.Order.class, "order", sortedBy);
        if (PrimeFaces.current().isAjaxRequest()) {
            PrimeFaces.current().ajax().addCallbackParam("search", address(first));
        }
        return search.page(filter(), order, descending, first, size).stream()
                .map(this::row)
                .toList();
    }

    /** Hands the map its dots with the Ajax reply, so that it keeps its view and the page stays small. */
    public void sendPoints() {
        Map<String, String> colours = categories.stream().collect(Collectors.toMap(Category::id, Category::colour));
        List<MapPoint> points = search.dots(filter()).stream()
                .map(dot -> new MapPoint(
                        dot.id(),
                        dot.lat(),
                        dot.lon(),
                        dot.name(),
                        dot.published() ? colours.getOrDefault(dot.category(), "") : DRAFT_COLOUR,
                        ""))
                .toList();
        PrimeFaces.current().ajax().addCallbackParam("points", MapPoint.json(points));
    }

    PoiFilter filter() {
        String prominence = wanted("prominence");
        String status = wanted("status");
        return new PoiFilter(
                cityId,
                wanted("words"),
                wanted("category"),
                prominence.isEmpty() ? null : Keys.parse(Prominence.class, "prominence", prominence),
                status.isEmpty() ? null : status.equals("published"),
                !wanted("needs").isEmpty());
    }

    private String wanted(String key) {
        return Objects.toString(wanted.get(key), "");
    }

    private Row row(Poi poi) {
        List<Tag> tags = categories.stream()
                .filter(category -> poi.riddles().stream()
                        .anyMatch(riddle -> riddle.category().equals(category.id())))
                .map(category -> new Tag(category.label(languages), category.colour()))
                .toList();
        return new Row(
                poi.id(),
                Wording.encoded(poi.id()),
                poi.name(languages),
                tags,
                Keys.of(poi.prominence()),
                poi.questions().size(),
                poi.published());
    }

    public String sortOrderOf(String field) {
        return !field.equals(sortedBy) ? "unsorted" : descending ? "desc" : "asc";
    }

    public int getRowsOnPage() {
        return ROWS;
    }

    public int getFirst() {
        return firstRow;
    }

    public void setFirst(int row) {
        firstRow = row;
    }

    public Map<String, String> getWanted() {
        return wanted;
    }

    public PoiSearch.Totals totals() {
        return search.totals(cityId);
    }

    public String getCityId() {
        return cityId;
    }

    public List<String> getLanguages() {
        return languages;
    }

    public List<Category> getCategories() {
        return categories;
    }
}
