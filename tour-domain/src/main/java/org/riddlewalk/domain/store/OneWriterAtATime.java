package org.riddlewalk.domain.store;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes an H2 connection hold the {@link WriteTurn} from its first write until its commit is in the file. Readers never
 * wait.
 *
 * <p>H2 saves its tables and undo logs one after another, whenever any session commits or draws a batch of ids. If
 * another session writes meanwhile, the file holds no single moment: after a crash, acknowledged changes are undone and
 * unfinished ones stay in part. Taking turns at the commit alone does not prevent that.
 */
final class OneWriterAtATime {
    private static final Pattern WRITING_QUERY =
            Pattern.compile("\\b(for\\s+update|(final|new|old)\\s+table|next\\s+value)\\b", Pattern.CASE_INSENSITIVE);

    private final Connection connection;
    private final WriteTurn turn;
    private final AtomicBoolean writing = new AtomicBoolean();

    private OneWriterAtATime(Connection connection, WriteTurn turn) {
        this.connection = connection;
        this.turn = turn;
    }

    static Connection around(Connection connection, WriteTurn turn) {
        return proxy(Connection.class, new OneWriterAtATime(connection, turn)::onConnection);
    }

    private @Nullable Object onConnection(Object self, Method method, Object @Nullable [] arguments) throws Throwable {
        try {
            Object result = call(connection, method, arguments);
            return result instanceof Statement statement
                    ? watched(method.getReturnType(), statement, sqlIn(arguments))
                    : result;
        } finally {
            if (endsTransaction(method, arguments)) {
                stopWriting();
            }
        }
    }

    private Object watched(Class<?> type, Statement statement, String preparedSql) {
        return proxy(type, (self, method, arguments) -> {
            if (!writes(method, preparedSql.isEmpty() ? sqlIn(arguments) : preparedSql)) {
                return call(statement, method, arguments);
            }
            boolean commitsItself = connection.getAutoCommit();
            if (!writing.get()) {
                turn.take();
                writing.set(true);
            }
            try {
                return call(statement, method, arguments);
            } finally {
                if (commitsItself) {
                    stopWriting();
                }
            }
        });
    }

    private void stopWriting() {
        if (writing.getAndSet(false)) {
            turn.giveBack();
        }
    }

    private static boolean writes(Method method, String sql) {
        return method.getName().equals("executeQuery")
                ? WRITING_QUERY.matcher(sql).find()
                : method.getName().startsWith("execute");
    }

    private static boolean endsTransaction(Method method, Object @Nullable [] arguments) {
        return switch (method.getName()) {
            case "commit", "close" -> true;
            // With an argument, it goes back only to a savepoint.
            case "rollback" -> arguments == null;
            case "setAutoCommit" -> arguments != null && arguments[0].equals(true);
            default -> false;
        };
    }

    private static String sqlIn(Object @Nullable [] arguments) {
        return arguments != null && arguments[0] instanceof String sql ? sql : "";
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(
                OneWriterAtATime.class.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> method.getName().equals("equals")
                        ? (Object) (self == arguments[0])
                        : handler.invoke(self, method, arguments)));
    }

    private static @Nullable Object call(Object target, Method method, Object @Nullable [] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
