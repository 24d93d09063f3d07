package org.riddlewalk.domain.internal;

import org.riddlewalk.domain.input.TooLargeException;

/** Tells beforehand whether large work fits in memory. Running out would strike whatever allocates next. */
public final class Heap {
    private static final long MB = 1 << 20;

    /** For tours, the console and a POI import meanwhile. */
    private static final long SPARE_BYTES = 64 * MB;

    /** In a fuller heap, the garbage collector takes most of the time. */
    private static final double USABLE_SHARE = 0.9;

    private static final long ADVICE_STEP_BYTES = 128 * MB;

    private Heap() {}

    /** The heap is too small, and nothing has been done. */
    public static final class Shortage extends TooLargeException {
        private static final long serialVersionUID = 1;

        private Shortage(String message) {
            super(message);
        }
    }

    /** Of a matrix for so many places. */
    public static long matrixBytes(int places) {
        return (long) places * places * Character.BYTES;
    }

    /** Refuses work that needs {@code bytes} more than there is room for. {@code work} begins a sentence. */
    public static void require(String work, long bytes) {
        require(work, bytes, 0);
    }

    /** The heap that a refusal advises has room for {@code laterBytes} too, so that the next step is not refused as well. */
    public static void require(String work, long bytes, long laterBytes) {
        long most = Runtime.getRuntime().maxMemory();
        if (heapFor(bytes) > most) {
            // Much of what counts as used is garbage.
            System.gc();
            if (heapFor(bytes) > most) {
                long advised = (heapFor(bytes + laterBytes) / ADVICE_STEP_BYTES + 1) * ADVICE_STEP_BYTES / MB;
                throw new Shortage("%s needs a heap of %s MB, and this server has %s MB; start it with -Xmx%sm."
                        .formatted(work, advised, most / MB, advised));
            }
        }
    }

    private static long heapFor(long moreBytes) {
        Runtime runtime = Runtime.getRuntime();
        return (long) ((runtime.totalMemory() - runtime.freeMemory() + moreBytes + SPARE_BYTES) / USABLE_SHARE);
    }
}
