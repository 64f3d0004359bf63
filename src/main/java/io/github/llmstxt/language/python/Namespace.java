package io.github.llmstxt.language.python;

import io.github.llmstxt.language.python.Definition.ClassDef;
import io.github.llmstxt.language.python.Definition.FunctionDef;
import io.github.llmstxt.language.python.Definition.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names that a module or a class binds, in the order of the source. A name may have several definitions, as with
 * {@code try: import a} and {@code except ImportError: import b}; the likeliest is first. Only the parser changes it.
 */
public final class Namespace {
    /** A name that is bound more often than this is a working variable. */
    private static final int MOST_DEFINITIONS = 8;

    private final Map<String, List<Definition>> definitions = new LinkedHashMap<>();

    /** The modules of {@code from a import *}. */
    final List<String> wildcards = new ArrayList<>();

    /** The names in {@code __all__}. One with a dot, such as {@code a.__all__}, stands for the names in that list. */
    @Nullable
    List<String> exports;

    Namespace() {}

    Set<String> names() {
        return definitions.keySet();
    }

    List<Definition> get(String name) {
        return definitions.getOrDefault(name, List.of());
    }

    /** {@code isFallback} is for a definition under {@code else} or {@code except}. */
    void define(Definition added, boolean isFallback) {
        List<Definition> known = definitions.computeIfAbsent(added.name(), name -> new ArrayList<>(1));
        Definition first = known.isEmpty() ? null : known.get(0);
        if (first instanceof Variable old && added instanceof Variable variable) {
            known.set(0, merged(old, variable));
            return;
        }
        // After `f = wrap(f)`, the function still says more than the assignment does.
        boolean saysLess = added instanceof Variable && added.docstring().isEmpty();
        boolean replacesPlaceholder =
                first instanceof Variable && first.docstring().isEmpty();
        known.add((isFallback && !replacesPlaceholder) || saysLess ? known.size() : 0, added);
        if (known.size() > MOST_DEFINITIONS) {
            known.remove(MOST_DEFINITIONS);
        }
    }

    void replace(Definition definition) {
        definitions.put(definition.name(), new ArrayList<>(List.of(definition)));
    }

    private static Variable merged(Variable first, Variable later) {
        boolean takesValue = later.origin() != Variable.Origin.INSTANCE
                && (first.value().isEmpty() || first.origin() == Variable.Origin.INSTANCE);
        return new Variable(
                first.name(),
                first.docstring().or(later.docstring()),
                first.annotation().isEmpty() ? later.annotation() : first.annotation(),
                takesValue ? later.value() : first.value(),
                takesValue ? later.origin() : first.origin());
    }

    /** Takes from a stub file what the source lacks: names, docstrings and annotations. */
    void complete(Namespace stub) {
        wildcards.addAll(stub.wildcards);
        exports = exports == null ? stub.exports : exports;
        stub.definitions.forEach((name, declarations) -> {
            Definition own = get(name).isEmpty() ? null : get(name).get(0);
            Definition declared = declarations.get(0);
            if (own instanceof FunctionDef function && declared instanceof FunctionDef typed) {
                FunctionDef shape = function.signature().hasAnnotations()
                                && typed.overloads().isEmpty()
                        ? function
                        : typed;
                replace(new FunctionDef(
                        name,
                        function.docstring().or(typed.docstring()),
                        function.decorators(),
                        function.isAsync(),
                        shape.signature(),
                        shape.overloads()));
            } else if (own instanceof ClassDef type && declared instanceof ClassDef typed) {
                type.members().complete(typed.members());
                replace(new ClassDef(
                        name,
                        type.docstring().or(typed.docstring()),
                        type.decorators(),
                        type.typeParameters(),
                        type.bases(),
                        type.members()));
            } else {
                define(declared, true);
            }
        });
    }
}
