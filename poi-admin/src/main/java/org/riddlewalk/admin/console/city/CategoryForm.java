package org.riddlewalk.admin.console.city;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.riddlewalk.domain.city.Category;

/** A category as typed. */
public class CategoryForm implements Serializable {
    private static final long serialVersionUID = 1;

    private final Category opened;
    private final Map<String, String> labels;
    private String colour;

    CategoryForm(Category category) {
        opened = category;
        labels = new HashMap<>(category.labels());
        colour = category.colour();
    }

    Category toCategory() {
        labels.replaceAll((language, label) -> label.strip());
        return new Category(opened.id(), labels, colour);
    }

    boolean isChanged() {
        return !toCategory().equals(opened);
    }

    public String getId() {
        return opened.id();
    }

    public Map<String, String> getLabels() {
        return labels;
    }

    public String getColour() {
        return colour;
    }

    public void setColour(String colour) {
        this.colour = colour;
    }
}
