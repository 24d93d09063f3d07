package org.riddlewalk.admin.exchange.internal;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** The tables that lie beside this class as resources. */
public final class WordLists {
    private static final Properties HEADERS = load("headers.properties");

    private WordLists() {}

    /** The words, in many languages, that headers use for a field or another subject. */
    public static List<String> headers(String subject) {
        return List.of(HEADERS.getProperty(subject).split("\\s+", -1));
    }

    static Properties load(String resource) {
        Properties table = new Properties();
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(WordLists.class.getResourceAsStream(resource)), StandardCharsets.UTF_8)) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table;
    }
}
