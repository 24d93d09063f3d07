package org.riddlewalk.web.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Passes loopback connections on to the test's database, and can cut them all. */
final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private boolean cut;

    Relay(String host, int port) throws IOException {
        threads.execute(() -> {
            try {
                while (true) {
                    pass(listener.accept(), host, port);
                }
            } catch (IOException closed) {
                threads.shutdown();
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    synchronized void cut() throws IOException {
        cut = true;
        for (Socket socket : sockets) {
            socket.close();
        }
        sockets.clear();
    }

    synchronized void mend() {
        cut = false;
    }

    private synchronized void pass(Socket client, String host, int port) throws IOException {
        if (cut) {
            client.close();
            return;
        }
        Socket database = new Socket(host, port);
        for (Socket socket : List.of(client, database)) {
            socket.setTcpNoDelay(true);
            sockets.add(socket);
        }
        threads.execute(() -> copy(client, database));
        threads.execute(() -> copy(database, client));
    }

    private void copy(Socket from, Socket to) {
        try (from;
                to) {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException ended) {
            sockets.remove(from);
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut();
    }
}
