package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.RepoPath;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables of one block, function or file. An import is loaded when it is first read. */
final class Scope {
    private final RepoPath file;
    private final @Nullable Scope parent;
    private final boolean isFunction;
    private final Map<String, Value> variables = new HashMap<>();
    private final Map<String, Supplier<Value>> imports = new HashMap<>();

    Scope(RepoPath file) {
        this(file, null, true);
    }

    private Scope(RepoPath file, @Nullable Scope parent, boolean isFunction) {
        this.file = file;
        this.parent = parent;
        this.isFunction = isFunction;
    }

    RepoPath file() {
        return file;
    }

    Scope block() {
        return new Scope(file, this, false);
    }

    Scope function() {
        return new Scope(file, this, true);
    }

    /** Where a {@code var} lives. */
    Scope enclosingFunction() {
        return isFunction || parent == null ? this : parent.enclosingFunction();
    }

    /** A sibling with the same variables, so that closures made in one turn of a loop keep that turn's values. */
    Scope copy() {
        Scope copy = new Scope(file, parent, isFunction);
        copy.variables.putAll(variables);
        return copy;
    }

    /** What a Vue template sees: each ref stands for its value. */
    Scope withRefsUnwrapped() {
        Scope template = block();
        if (file.extension().equals("vue")) {
            variables.forEach((name, value) -> template.declare(name, ViewLibraries.unref(value)));
        }
        return template;
    }

    void declare(String name, Value value) {
        variables.put(name, value);
    }

    void declareImport(String name, Supplier<Value> loader) {
        variables.remove(name);
        imports.put(name, loader);
    }

    void assign(String name, Value value) {
        if (parent == null || variables.containsKey(name)) {
            variables.put(name, value);
        } else {
            parent.assign(name, value);
        }
    }

    Optional<Value> find(String name) {
        Value value = variables.get(name);
        if (value != null) {
            return Optional.of(value);
        }
        Supplier<Value> loader = imports.get(name);
        if (loader != null) {
            return Optional.of(loader.get());
        }
        return parent == null ? Optional.empty() : parent.find(name);
    }
}
