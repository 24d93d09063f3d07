package org.riddlewalk.domain.store;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import org.jspecify.annotations.Nullable;

/**
 * Makes H2's connections end their transactions in turn. If a short commit overlaps a long one and the process is
 * killed, H2 can come back without the short one, though it was acknowledged. This closes one way to that loss, but not
 * all: see docs/cluster.md.
 */
final class OneCommitAtATime implements InvocationHandler {
    private static final Object TURN = new Object();

    private final Connection connection;

    private OneCommitAtATime(Connection connection) {
        this.connection = connection;
    }

    static Connection around(Connection connection) {
        return (Connection) Proxy.newProxyInstance(
                OneCommitAtATime.class.getClassLoader(),
                new Class<?>[] {Connection.class},
                new OneCommitAtATime(connection));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        try {
            switch (method.getName()) {
                case "equals" -> {
                    return proxy == arguments[0];
                }
                case "commit", "rollback" -> {
                    synchronized (TURN) {
                        return method.invoke(connection, arguments);
                    }
                }
                default -> {
                    return method.invoke(connection, arguments);
                }
            }
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
