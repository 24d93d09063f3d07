package org.riddlewalk.domain.file.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.IOUtils;

/**
 * How a file differs from another, its base. Both are read once from front to back, so neither is ever in memory.
 *
 * <p>A patch is {@code RWFP}, its format version, and then, deflated, a run of steps. A step is a count of new bytes,
 * those bytes, a count of the base's bytes to skip, and a count of them to copy. A first count of -1 ends the run.
 */
public final class Patch {
    private static final byte[] MARK = {'R', 'W', 'F', 'P', 0, 0, 0, 1};
    private static final int END = -1;
    private static final int BLOCK_BYTES = 65_536;

    /** A copy of fewer bytes would cost more than it saves. */
    private static final int LEAST_COPY = 8;

    /** Bytes that are likely to be the same in both files. They are compared, so a wrong guess only wastes room. */
    public record Span(long offset, long baseOffset, int length) {}

    private Patch() {}

    /**
     * Empty if the patch would have more than {@code mostBytes}.
     *
     * @param spans in the order of their offsets
     */
    public static Optional<byte[]> between(
            InputStream base, ChunkStreams.Filler content, Iterator<Span> spans, long mostBytes) throws IOException {
        ByteArrayOutputStream patch = new ByteArrayOutputStream();
        patch.write(MARK);
        try (DataOutputStream steps = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(patch)))) {
            Differ differ = new Differ(base, spans, steps, () -> patch.size() > mostBytes);
            BufferedOutputStream blocks = new BufferedOutputStream(differ, BLOCK_BYTES);
            content.writeTo(blocks);
            blocks.flush();
            differ.endStep(0, 0);
            steps.writeInt(END);
        } catch (TooDifferent e) {
            return Optional.empty();
        }
        return patch.size() > mostBytes ? Optional.empty() : Optional.of(patch.toByteArray());
    }

    public static InputStream applied(InputStream patch, InputStream base) throws IOException {
        if (!Arrays.equals(patch.readNBytes(MARK.length), MARK)) {
            throw new IOException("A stored file's changes are damaged, or from a newer release.");
        }
        return new Applied(new DataInputStream(new BufferedInputStream(new InflaterInputStream(patch))), base);
    }

    private static final class TooDifferent extends IOException {
        private static final long serialVersionUID = 1;
    }

    private static final class Differ extends OutputStream {
        private final InputStream base;
        private final Iterator<Span> spans;
        private final DataOutputStream steps;
        private final BooleanSupplier tooLarge;
        private final ByteArrayOutputStream fresh = new ByteArrayOutputStream();
        private final byte[] old = new byte[BLOCK_BYTES];
        private Span span = new Span(0, 0, 0);
        private long offset;
        private long baseRead;
        private long baseCopied;

        Differ(InputStream base, Iterator<Span> spans, DataOutputStream steps, BooleanSupplier tooLarge) {
            this.base = base;
            this.spans = spans;
            this.steps = steps;
            this.tooLarge = tooLarge;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
            for (int at = start, end = start + length; at < end; ) {
                while (offset >= span.offset() + span.length()) {
                    span = spans.hasNext() ? spans.next() : new Span(Long.MAX_VALUE, 0, 0);
                }
                boolean inSpan = offset >= span.offset();
                long ahead = span.offset() + (inSpan ? span.length() : 0) - offset;
                int part = (int) Math.min(ahead, Math.min(BLOCK_BYTES, end - at));
                long baseOffset = span.baseOffset() + offset - span.offset();
                if (inSpan && baseOffset >= baseRead) {
                    compare(bytes, at, part, baseOffset);
                } else {
                    fresh.write(bytes, at, part);
                }
                if (fresh.size() > BLOCK_BYTES) {
                    endStep(0, 0);
                }
                at += part;
                offset += part;
            }
            if (tooLarge.getAsBoolean()) {
                throw new TooDifferent();
            }
        }

        private void compare(byte[] bytes, int start, int length, long baseOffset) throws IOException {
            base.skipNBytes(baseOffset - baseRead);
            IOUtils.readFully(base, old, 0, length);
            baseRead = baseOffset + length;
            for (int at = 0; at < length; ) {
                int differing = Arrays.mismatch(bytes, start + at, start + length, old, at, length);
                int same = differing < 0 ? length - at : differing;
                if (same >= LEAST_COPY) {
                    endStep(baseOffset + at - baseCopied, same);
                    at += same;
                } else {
                    int taken = Math.min(same + 1, length - at);
                    fresh.write(bytes, start + at, taken);
                    at += taken;
                }
            }
        }

        void endStep(long skip, int copy) throws IOException {
            steps.writeInt(fresh.size());
            fresh.writeTo(steps);
            fresh.reset();
            steps.writeInt(Math.toIntExact(skip));
            steps.writeInt(copy);
            baseCopied += skip + copy;
        }
    }

    private static final class Applied extends InputStream {
        private final DataInputStream steps;
        private final InputStream base;
        private InputStream source;
        private int left;

        Applied(DataInputStream steps, InputStream base) {
            this.steps = steps;
            this.base = base;
            source = base;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            while (left == 0) {
                if (source == steps) {
                    base.skipNBytes(steps.readInt());
                }
                source = source == steps ? base : steps;
                left = steps.readInt();
            }
            if (left < 0) {
                return -1;
            }
            int part = Math.min(length, left);
            IOUtils.readFully(source, bytes, offset, part);
            left -= part;
            return part;
        }

        @Override
        public void close() throws IOException {
            steps.close();
        }
    }
}
