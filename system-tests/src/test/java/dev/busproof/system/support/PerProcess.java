package dev.busproof.system.support;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;

/** Keeps what test classes share until their JVM ends. JUnit's root store will not do: with several forks it lasts for one class. */
public final class PerProcess {
    private static final Map<String, AutoCloseable> KEPT = new HashMap<>();
    private static final Deque<AutoCloseable> NEWEST_FIRST = new ArrayDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(PerProcess::closeAll));
    }

    private PerProcess() {}

    public static synchronized <T extends AutoCloseable> T get(String name, Class<T> type, Callable<T> start) {
        if (!KEPT.containsKey(name)) {
            try {
                T started = start.call();
                KEPT.put(name, started);
                NEWEST_FIRST.push(started);
            } catch (Exception problem) {
                throw new IllegalStateException(problem);
            }
        }
        return type.cast(KEPT.get(name));
    }

    private static void closeAll() {
        for (AutoCloseable kept : NEWEST_FIRST) {
            try {
                kept.close();
            } catch (Exception problem) {
                System.getLogger(PerProcess.class.getName()).log(System.Logger.Level.WARNING, "Not stopped.", problem);
            }
        }
    }
}
