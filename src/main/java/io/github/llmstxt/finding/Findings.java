package io.github.llmstxt.finding;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/** Collects findings from any thread, and gives them back once each, in an order that no scheduling can change. */
public final class Findings {
    private final Set<Finding> collected = new ConcurrentSkipListSet<>();

    public void add(Finding finding) {
        collected.add(finding);
    }

    public void addAll(Collection<Finding> findings) {
        collected.addAll(findings);
    }

    public List<Finding> sorted() {
        return List.copyOf(collected);
    }
}
