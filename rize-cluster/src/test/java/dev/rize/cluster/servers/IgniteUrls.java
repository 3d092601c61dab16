package dev.rize.cluster.servers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Gives tests a table for each name, and uses it again once the test or class that asked for it has ended. */
public final class IgniteUrls implements UnaryOperator<String>, TestExecutionListener {
    private static final Map<String, String> URLS = new ConcurrentHashMap<>();
    private static final Queue<String> FREE = new ConcurrentLinkedQueue<>();

    /** The names that each test and class under way on this thread has asked for, innermost first. */
    private static final ThreadLocal<Deque<List<String>>> SCOPES = ThreadLocal.withInitial(ArrayDeque::new);

    @Override
    public String apply(String name) {
        if (!URLS.containsKey(name)) {
            String free = FREE.poll();
            if (free != null) {
                Ignite.shared().empty(free);
            }
            URLS.put(name, free == null ? Ignite.shared().newUrl() : free);
            SCOPES.get().getFirst().add(name);
        }
        return URLS.get(name);
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        SCOPES.get().push(new ArrayList<>());
    }

    /** A failed test may have left its database open, and locked. */
    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        for (String name : SCOPES.get().pop()) {
            String url = URLS.remove(name);
            if (result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
                FREE.add(url);
            }
        }
    }
}
