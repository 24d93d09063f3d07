package org.riddlewalk.web.harness;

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
        // JUnit closes what the root store holds after the last test.
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(
                        Server.class,
                        key -> new Server()
                                .longLived()
                                .set("RIDDLEWALK_TRUSTED_PROXIES", "127.0.0.1")
                                .start(),
                        Server.class);
    }
}
