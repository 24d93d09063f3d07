package org.riddlewalk.admin.exchange.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.IntStream;

/** The tables that lie beside this class as resources. */
public final class WordLists {
    private static final Properties HEADERS = load("headers.properties");

    private static final Properties CATEGORIES = load("categories.properties");

    private WordLists() {}

    /** A well-known category's labels, in those of {@code languages} that we have one for. */
    public static Map<String, String> categoryLabels(String id, List<String> languages) {
        Map<String, String> labels = new HashMap<>();
        if (!id.equals("languages") && CATEGORIES.containsKey(id)) {
            String[] codes = CATEGORIES.getProperty("languages").split("\\|", -1);
            String[] words = CATEGORIES.getProperty(id).split("\\|", -1);
            IntStream.range(0, codes.length)
                    .filter(at -> languages.contains(codes[at]))
                    .forEach(at -> labels.put(codes[at], words[at]));
        }
        return labels;
    }

    /** The words, in many languages, that headers use for a field or another subject. */
    public static List<String> headers(String subject) {
        return List.of(HEADERS.getProperty(subject).split("\\s+", -1));
    }

    static Properties load(String resource) {
        return load(Objects.requireNonNull(WordLists.class.getResourceAsStream(resource)));
    }

    /** Reads UTF-8, and closes the stream. */
    public static Properties load(InputStream file) {
        Properties table = new Properties();
        try (Reader in = new InputStreamReader(file, StandardCharsets.UTF_8)) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table;
    }
}
