package io.github.llmstxt.core.source;

import io.github.llmstxt.core.finding.ServiceException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/** Works through a list on every core. Results, and which failure is thrown, never depend on scheduling. */
public final class Parallel {
    /** Room for recursive parsers to reach the nesting limit. */
    public static final long STACK_BYTES = 64L * 1024 * 1024;

    private Parallel() {}

    public static <T, R> List<R> map(List<T> inputs, Function<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(inputs.size());
        ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            int index;
            while (failures.isEmpty() && (index = next.getAndIncrement()) < inputs.size()) {
                try {
                    results.set(index, work.apply(inputs.get(index)));
                } catch (RuntimeException | Error e) {
                    failures.put(index, e);
                }
            }
        };
        runOnThreads(worker, Math.min(inputs.size(), Runtime.getRuntime().availableProcessors()));
        if (!failures.isEmpty()) {
            Throwable first = failures.firstEntry().getValue();
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
        List<R> ordered = new ArrayList<>(inputs.size());
        for (int i = 0; i < inputs.size(); i++) {
            ordered.add(results.get(i));
        }
        return ordered;
    }

    private static void runOnThreads(Runnable worker, int count) {
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Thread thread = new Thread(null, worker, "worker-" + i, STACK_BYTES);
            thread.start();
            threads.add(thread);
        }
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServiceException("interrupted", e);
        }
    }
}
