package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A map whose values are worked out on first use, so data that no page uses is never parsed. Safe across threads. */
final class LazyMap extends AbstractMap<String, Data> {
    private final Supplier<Map<String, Supplier<Data>>> lister;
    private final Map<String, Data> computed = new ConcurrentHashMap<>();
    private @Nullable Map<String, Supplier<Data>> members;

    LazyMap(Supplier<Map<String, Supplier<Data>>> lister) {
        this.lister = lister;
    }

    private synchronized Map<String, Supplier<Data>> members() {
        if (members == null) {
            members = lister.get();
        }
        return members;
    }

    @Override
    public @Nullable Data get(Object key) {
        Supplier<Data> member = members().get(key);
        if (member != null && !computed.containsKey(key)) {
            // Computed outside any lock, because evaluating a script takes a lock of its own.
            computed.putIfAbsent((String) key, member.get());
        }
        return computed.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
        return members().containsKey(key);
    }

    @Override
    public int size() {
        return members().size();
    }

    @Override
    public Set<String> keySet() {
        return members().keySet();
    }

    @Override
    public Set<Map.Entry<String, Data>> entrySet() {
        Map<String, Data> all = new LinkedHashMap<>();
        keySet().forEach(key -> all.put(key, get(key)));
        return all.entrySet();
    }
}
