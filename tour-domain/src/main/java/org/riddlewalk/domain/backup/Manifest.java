package org.riddlewalk.domain.backup;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Map;

/** A backup's table of contents. Every later format must keep {@code format} and {@code formatVersion}. */
record Manifest(String format, int formatVersion, int schemaVersion, String madeAt, Map<String, Part> tables) {
    static final String FILE = "manifest.json";
    static final String FORMAT = "riddlewalk-backup";
    static final int VERSION = 1;

    /** One table's file: a JSON array on each line, with a value for each of {@code columns}. */
    record Part(List<String> columns, long nextId, long bytes, String sha256) {}

    static String fileOf(String table) {
        return "tables/" + table + ".jsonl";
    }

    static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
