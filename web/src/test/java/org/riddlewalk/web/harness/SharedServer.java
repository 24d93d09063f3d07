package org.riddlewalk.web.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Hands one running {@link Server} to every constructor or method of a test that asks for it, because a start is slow.
 * Tests keep apart by each using a city of its own; one that stops or kills a server makes its own.
 */
public final class SharedServer implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Server.class;
    }

    @Override
    public Server resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return Running.SERVER;
    }

    /** Not in JUnit's store, which Maven's forks close after every class. */
    private static final class Running {
        static final Server SERVER = new Server().set("RIDDLEWALK_TRUSTED_PROXIES", "127.0.0.1");

        static {
            Runtime.getRuntime().addShutdownHook(new Thread(Running::close));
            SERVER.start();
        }

        private static void close() {
            try {
                SERVER.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
