package org.riddlewalk.launcher;

import java.lang.management.ManagementFactory;
import java.lang.ref.SoftReference;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Ends the process once it has run out of memory, even if a library swallowed the error: any thread or lock may be
 * broken from then on. {@code -XX:+ExitOnOutOfMemoryError} cannot be set from within, and names no cure.
 *
 * <p>Java clears every soft reference before it gives up, so one serves as the alarm. A collection that found room
 * after all may clear it too, so the verdict comes from HotSpot's own count of the errors that it has thrown.
 */
final class MemoryWatch {
    private static final int STATUS_RUNNING = 3;

    /** Differs, so that a service manager need not repeat a start that would fail again. */
    private static final int STATUS_STARTING = 4;

    private static final long LOOK_MILLIS = 250;

    /** The error is thrown a moment after the alarm. */
    private static final int LOOKS_AFTER_ALARM = 4;

    private static final Pattern COUNTED = Pattern.compile("(?m)^OutOfMemoryError \\w+_errors=[1-9]");

    private final LastWords whileRunning = lastWords("Riddlewalk ends: it ran out of memory", STATUS_RUNNING);
    private volatile LastWords lastWords = lastWords("Riddlewalk cannot start: it ran out of memory", STATUS_STARTING);

    private SoftReference<Object> alarm = new SoftReference<>(new Object());

    private MemoryWatch() {}

    static MemoryWatch install() {
        MemoryWatch watch = new MemoryWatch();
        Thread thread = new Thread(watch::watch, "memory-watch");
        thread.setDaemon(true);
        thread.start();
        return watch;
    }

    void serverIsUp() {
        endIfItRanOut();
        lastWords = whileRunning;
    }

    void endIfItRanOut() {
        if (ranOut()) {
            lastWords.sayAndHalt();
        }
    }

    private void watch() {
        try {
            int looksLeft = 0;
            while (true) {
                Thread.sleep(LOOK_MILLIS);
                if (alarm.get() == null) {
                    alarm = new SoftReference<>(new Object());
                    looksLeft = LOOKS_AFTER_ALARM;
                }
                if (looksLeft > 0) {
                    looksLeft--;
                    endIfItRanOut();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (Throwable e) {
            // Only a lack of memory gets here, though perhaps as a class that failed to load.
            lastWords.sayAndHalt();
        }
    }

    /** Reads what {@code jcmd PID VM.info} prints. */
    private static boolean ranOut() {
        try {
            Object info = ManagementFactory.getPlatformMBeanServer()
                    .invoke(new ObjectName("com.sun.management:type=DiagnosticCommand"), "vmInfo", null, null);
            return COUNTED.matcher(String.valueOf(info)).find();
        } catch (JMException e) {
            // Either this is not HotSpot, or the call itself found no memory.
            return Causes.of(e).anyMatch(OutOfMemoryError.class::isInstance);
        } catch (OutOfMemoryError e) {
            return true;
        }
    }

    private static LastWords lastWords(String what, int status) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new LastWords(
                what + " in a heap of " + megabytes + " MB. What was saved is safe. Give it more, as in java -Xmx"
                        + Math.max(512, 2 * megabytes) + "m -jar riddlewalk.jar, or in JAVA_OPTS for ./run.",
                status);
    }
}
