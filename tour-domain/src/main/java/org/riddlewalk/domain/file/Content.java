package org.riddlewalk.domain.file;

import java.io.IOException;
import java.io.OutputStream;

/** Bytes that are written on demand, and so need not be in memory. */
@FunctionalInterface
public interface Content {
    /** Leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
}
