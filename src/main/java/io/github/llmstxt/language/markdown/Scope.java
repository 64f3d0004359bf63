package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.data.Data;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The names that one file can use: its constants and props, and the components that it imports or defines. */
public final class Scope {
    private final Map<String, Data> values = new LinkedHashMap<>();
    private final Map<String, Component> components = new HashMap<>();

    /** A scope that starts with this one's names. */
    public Scope copy() {
        Scope copy = new Scope();
        copy.values.putAll(values);
        copy.components.putAll(components);
        return copy;
    }

    public Scope set(String name, Data value) {
        values.put(name, value);
        return this;
    }

    public Data get(String name) {
        return values.getOrDefault(name, Data.ABSENT);
    }

    public Map<String, Data> values() {
        return Collections.unmodifiableMap(values);
    }

    public Scope define(String name, Component component) {
        components.put(name, component);
        return this;
    }

    public Optional<Component> component(String name) {
        return Optional.ofNullable(components.get(name));
    }
}
