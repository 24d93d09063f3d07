package org.riddlewalk.admin.exchange.mapping;

/**
 * Where a column's values go.
 *
 * @param language empty unless the field is translated
 */
public record Target(Field field, String language) {
    public static Target of(Field field) {
        return new Target(field, "");
    }

    public String header() {
        return language.isEmpty() ? field.header() : field.header() + "_" + language;
    }
}
