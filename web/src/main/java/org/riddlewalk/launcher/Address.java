package org.riddlewalk.launcher;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;

/** Where the server listens. */
record Address(InetAddress host, int port) {
    static Address of(String host, String port) throws StartFailure {
        int number = port.matches("[0-9]{1,5}") ? Integer.parseInt(port) : 0;
        if (number < 1 || number > 65535) {
            throw new StartFailure("RIDDLEWALK_PORT is \"" + port + "\". Set it to a number from 1 to 65535.");
        }
        try {
            return new Address(InetAddress.getByName(host), number);
        } catch (UnknownHostException e) {
            throw new StartFailure("RIDDLEWALK_HOST is \"" + host
                    + "\", which is unknown. Set it to an address of this machine, or to 0.0.0.0 for all.");
        }
    }

    /** For a start that serves nobody. */
    static Address anyOnLoopback() throws StartFailure {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return new Address(free.getInetAddress(), free.getLocalPort());
        } catch (IOException e) {
            throw new StartFailure("cannot listen on loopback (" + e + "). Check this machine's network.");
        }
    }

    /** Fails at once where Payara would fail only after booting. */
    void requireFree() throws StartFailure {
        if (!canListenOn(0)) {
            throw new StartFailure("cannot listen on " + host.getHostAddress()
                    + ". Set RIDDLEWALK_HOST to an address of this machine, or to 0.0.0.0 for all.");
        }
        if (!canListenOn(port)) {
            throw new StartFailure("port " + port + " on " + host.getHostAddress() + " is taken"
                    + (port < 1024 ? " or needs privileges" : "")
                    + ". Stop what is using it, or set RIDDLEWALK_PORT to another.");
        }
    }

    String url() {
        String name = host.isAnyLocalAddress() ? "127.0.0.1" : host.getHostAddress();
        return "http://" + (host instanceof Inet6Address && !host.isAnyLocalAddress() ? "[" + name + "]" : name) + ":"
                + port;
    }

    private boolean canListenOn(int candidate) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, candidate));
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
