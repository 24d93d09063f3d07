package org.riddlewalk.launcher;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;

/** Lets the requests under way finish on Ctrl-C or SIGTERM. A shutdown hook would run beside Payara's, not before it. */
final class GentleStop {
    private GentleStop() {}

    /** By reflection, because javac warns of {@code sun.misc.Signal}, which has no replacement. */
    static void install(StopDeadline deadline) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            MethodHandle stop = MethodHandles.lookup()
                    .findStatic(
                            GentleStop.class,
                            "stop",
                            MethodType.methodType(void.class, StopDeadline.class, Object.class))
                    .bindTo(deadline);
            Object handler = MethodHandleProxies.asInterfaceInstance(handlerType, stop);
            for (String name : List.of("INT", "TERM")) {
                signal.getMethod("handle", signal, handlerType)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
            }
        } catch (ReflectiveOperationException e) {
            System.err.println("This Java cannot let the requests under way finish at a stop: " + e);
        }
    }

    static void stop(StopDeadline deadline, Object signal) {
        deadline.begin();
        drain();
        System.exit(0);
    }

    private static void drain() {
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(new ObjectName("org.riddlewalk:type=Traffic"), "run", new Object[0], new String[0]);
        } catch (JMException e) {
            System.err.println("Riddlewalk cannot wait for the requests under way: " + e);
        }
    }
}
