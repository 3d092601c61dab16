package dev.rize.cluster.servers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Gives tests a table for each name, and uses it again once the test or class that asked for it has ended. */
public final class IgniteUrls implements UnaryOperator<String>, TestExecutionListener {
    private static final Deque<Map<String, String>> SCOPES = new ArrayDeque<>(List.of(new HashMap<>()));
    private static final Deque<String> FREE = new ArrayDeque<>();

    @Override
    public String apply(String name) {
        synchronized (SCOPES) {
            for (Map<String, String> scope : SCOPES) {
                if (scope.containsKey(name)) {
                    return scope.get(name);
                }
            }
            String url = FREE.isEmpty() ? Ignite.shared().newUrl() : emptied(FREE.pop());
            SCOPES.getFirst().put(name, url);
            return url;
        }
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        synchronized (SCOPES) {
            SCOPES.push(new HashMap<>());
        }
    }

    /** A failed test may have left its database open, and locked. */
    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        synchronized (SCOPES) {
            Map<String, String> ended = SCOPES.pop();
            if (result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
                FREE.addAll(ended.values());
            }
        }
    }

    private static String emptied(String url) {
        Ignite.shared().empty(url);
        return url;
    }
}
