package org.riddlewalk.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;

/** A line and an exit status, made ready beforehand so that ending takes no memory and waits for no other thread. */
final class LastWords {
    private final PrintStream terminal = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    private final Runtime runtime = Runtime.getRuntime();
    private final byte[] line;
    private final int status;

    LastWords(String line, int status) {
        this.line = (line + System.lineSeparator()).getBytes(UTF_8);
        this.status = status;
        // Even the first use of a method can take memory, to link it.
        say(0);
    }

    synchronized void sayAndHalt() {
        try {
            say(line.length);
        } finally {
            runtime.halt(status);
        }
    }

    private void say(int bytes) {
        terminal.write(line, 0, bytes);
    }
}
