package org.riddlewalk.domain.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** An H2 file system whose files can be copied between two writes, which is what a killed process leaves behind. */
public class PausableDisk extends FilePathWrapper {
    private static final Object PAUSE = new Object();

    /** Runs before each write, with all other writes held off. */
    static volatile Runnable beforeWrite = () -> {};

    static String name(Path database) {
        FilePath.register(new PausableDisk());
        return "pausable:" + database;
    }

    static void copy(Path database, Path copy) throws IOException {
        synchronized (PAUSE) {
            Files.copy(Path.of(database + ".mv.db"), Path.of(copy + ".mv.db"));
        }
    }

    @Override
    public String getScheme() {
        return "pausable";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel file = getBase().open(mode);
        return new FileBaseDefault() {
            @Override
            public synchronized int read(ByteBuffer into, long position) throws IOException {
                return file.read(into, position);
            }

            @Override
            public synchronized int write(ByteBuffer from, long position) throws IOException {
                synchronized (PAUSE) {
                    beforeWrite.run();
                    return file.write(from, position);
                }
            }

            @Override
            protected void implTruncate(long size) throws IOException {
                synchronized (PAUSE) {
                    file.truncate(size);
                }
            }

            @Override
            public long size() throws IOException {
                return file.size();
            }

            @Override
            public FileLock tryLock(long position, long size, boolean shared) throws IOException {
                return file.tryLock(position, size, shared);
            }

            @Override
            protected void implCloseChannel() throws IOException {
                file.close();
            }
        };
    }
}
