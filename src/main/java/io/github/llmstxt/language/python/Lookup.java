package io.github.llmstxt.language.python;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.language.python.Definition.ClassDef;
import io.github.llmstxt.language.python.Definition.FunctionDef;
import io.github.llmstxt.language.python.Definition.Import;
import io.github.llmstxt.language.python.Definition.Variable;
import io.github.llmstxt.language.python.PythonObject.Kind;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One question about a name, followed through imports, aliases and base classes. Any of them may form a cycle. */
final class Lookup {
    /** Real chains have a few dozen steps. This many take a fraction of a second. */
    private static final int MOST_STEPS = 100_000;

    /** Each takes some stack. */
    private static final int MOST_WILDCARDS = 1_000;

    private final ModuleFiles files;
    private final Set<Definition> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<Definition, List<PythonObject>> lineages = new IdentityHashMap<>();
    private int steps;

    Lookup(ModuleFiles files) {
        this.files = files;
    }

    /** Starts in the longest prefix that is a module, so that the packages above it need not be parsed. */
    Optional<PythonObject> find(String name) {
        for (String module = Expressions.parentName(name); !module.isEmpty(); module = Expressions.parentName(module)) {
            String rest = name.substring(module.length() + 1);
            Optional<PythonObject> found = files.module(module).flatMap(start -> path(start, rest));
            if (found.isPresent()) {
                return found;
            }
        }
        return files.module(name);
    }

    private Optional<PythonObject> path(PythonObject start, String dotted) {
        Optional<PythonObject> found = Optional.of(start);
        for (String name : dotted.split("\\.", -1)) {
            found = found.flatMap(owner -> member(owner, name));
        }
        return found;
    }

    /** What a dotted name means in a class's or module's body. */
    Optional<PythonObject> resolve(PythonObject scope, String dotted) {
        int dot = dotted.indexOf('.');
        String first = dot < 0 ? dotted : dotted.substring(0, dot);
        Optional<PythonObject> start = own(scope, first)
                .or(() -> scope.is(Kind.MODULE) ? Optional.empty() : own(scope.module(), first))
                .or(() -> throughWildcards(scope.module(), first, new HashSet<>()));
        return dot < 0 ? start : start.flatMap(owner -> path(owner, dotted.substring(dot + 1)));
    }

    Optional<PythonObject> member(PythonObject owner, String name) {
        if (owner.definition() instanceof Import foreign) {
            return Optional.of(new PythonObject(new Import(name, foreign.target(), name), owner.module()));
        }
        if (owner.is(Kind.MODULE)) {
            Optional<PythonObject> own = own(owner, name);
            return own.filter(found -> !found.is(Kind.FOREIGN))
                    .or(() -> own.isPresent() ? Optional.empty() : throughWildcards(owner, name, new HashSet<>()))
                    .or(() -> own)
                    .or(() -> files.module(owner.canonicalName() + "." + name));
        }
        return own(owner, name)
                .or(() -> lineage(owner).stream()
                        .skip(1)
                        .flatMap(base -> own(base, name).stream())
                        .findFirst());
    }

    /** The first of a name's definitions that leads to source. */
    private Optional<PythonObject> own(PythonObject owner, String name) {
        Optional<PythonObject> foreign = Optional.empty();
        for (Definition definition :
                owner.namespace().map(names -> names.get(name)).orElse(List.of())) {
            if (enter(definition)) {
                PythonObject found = follow(new PythonObject(definition, owner), owner);
                open.remove(definition);
                // `except ImportError: a = None` says less than the import does.
                if (!found.is(Kind.FOREIGN)
                        && !(foreign.isPresent()
                                && found.is(Kind.DATA)
                                && found.docstring().isEmpty())) {
                    return Optional.of(found);
                }
                foreign = foreign.or(() -> Optional.of(found));
            }
        }
        return foreign;
    }

    /** A name that takes too many steps is not found, which the page that asks for it reports. */
    private boolean enter(Definition definition) {
        return ++steps < MOST_STEPS && open.size() < Limit.NESTING.value() && open.add(definition);
    }

    private PythonObject follow(PythonObject written, PythonObject owner) {
        if (written.definition() instanceof Import imported) {
            return files.module(imported.module())
                    .flatMap(module ->
                            imported.member().isEmpty() ? Optional.of(module) : member(module, imported.member()))
                    .or(() -> files.module(imported.target()))
                    .orElse(written);
        }
        if (!(written.definition() instanceof Variable variable)
                || variable.origin() != Variable.Origin.ASSIGNMENT
                || !variable.docstring().isEmpty()) {
            return written;
        }
        if (variable.value().startsWith("property(")) {
            return resolve(owner, Expressions.leadingName(variable.value().substring("property(".length())))
                    .map(getter -> new PythonObject(
                            new Variable(
                                    variable.name(), getter.docstring(), variable.annotation(), "", variable.origin()),
                            owner))
                    .orElse(written);
        }
        // `b = a` is another name for a function, and in a module for a class too.
        return Optional.of(variable.value())
                .filter(Expressions::isDottedName)
                .flatMap(name -> resolve(owner, name))
                .filter(target ->
                        target.definition() instanceof FunctionDef || (target.is(Kind.CLASS) && owner.is(Kind.MODULE)))
                .orElse(written);
    }

    private Optional<PythonObject> throughWildcards(PythonObject module, String name, Set<String> seen) {
        List<String> wildcards = module.namespace().orElseThrow().wildcards;
        for (int at = wildcards.size() - 1; at >= 0 && mayEnterAnother(seen); at--) {
            Optional<PythonObject> found = Optional.of(wildcards.get(at))
                    .filter(seen::add)
                    .flatMap(files::module)
                    .filter(other ->
                            exports(other).map(names -> names.contains(name)).orElse(!name.startsWith("_")))
                    .flatMap(other -> own(other, name).or(() -> throughWildcards(other, name, seen)));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean mayEnterAnother(Set<String> modules) {
        return ++steps < MOST_STEPS && modules.size() < MOST_WILDCARDS;
    }

    /** The public names that {@code from a import *} brings into a module. */
    void addWildcardNames(PythonObject module, Set<String> names, Set<String> seen) {
        for (String wildcard : module.namespace().orElseThrow().wildcards) {
            PythonObject other = mayEnterAnother(seen) && seen.add(wildcard)
                    ? files.module(wildcard).orElse(null)
                    : null;
            if (other != null) {
                exports(other).ifPresentOrElse(names::addAll, () -> {
                    other.namespace().orElseThrow().names().stream()
                            .filter(name -> !name.startsWith("_"))
                            .forEach(names::add);
                    addWildcardNames(other, names, seen);
                });
            }
        }
    }

    /** A module's {@code __all__}, if it has one that can be read. */
    Optional<Set<String>> exports(PythonObject module) {
        Namespace namespace = module.namespace().orElse(null);
        List<String> written = namespace == null ? null : namespace.exports;
        if (namespace == null || written == null || !enter(module.definition())) {
            return Optional.empty();
        }
        Set<String> names = new LinkedHashSet<>();
        for (String name : written) {
            String owner = Expressions.parentName(name);
            if (owner.isEmpty()) {
                names.add(name);
            } else {
                namespace.get(owner).stream()
                        .flatMap(list -> list instanceof Import imported
                                        && imported.member().equals(Imports.ALL)
                                ? files.module(imported.module()).stream()
                                : Stream.empty())
                        .findFirst()
                        .or(() -> path(module, owner))
                        .flatMap(this::exports)
                        .ifPresent(names::addAll);
            }
        }
        open.remove(module.definition());
        return Optional.of(names);
    }

    /** A class, then its ancestors in the order in which Python searches them. A built-in one is foreign. */
    List<PythonObject> lineage(PythonObject type) {
        List<PythonObject> known = lineages.get(type.definition());
        if (known != null || !(type.definition() instanceof ClassDef written)) {
            return known == null ? List.of(type) : known;
        }
        // While it is open, `class A(A)` finds the earlier A.
        boolean entered = enter(written);
        lineages.put(written, List.of(type));
        Map<String, PythonObject> order = new LinkedHashMap<>(Map.of(type.canonicalName(), type));
        for (String base : entered ? written.bases() : List.<String>of()) {
            String name = Expressions.leadingName(base);
            PythonObject found = resolve(type.parent().orElseThrow(), name)
                    .orElseGet(() -> new PythonObject(new Import(name, name, ""), type.module()));
            // An ancestor that two bases share comes after both.
            for (PythonObject ancestor : lineage(found)) {
                if (!ancestor.canonicalName().equals(type.canonicalName())) {
                    order.remove(ancestor.canonicalName());
                    order.put(ancestor.canonicalName(), ancestor);
                }
            }
        }
        if (entered) {
            open.remove(written);
        }
        List<PythonObject> lineage = List.copyOf(order.values());
        lineages.put(written, lineage);
        return lineage;
    }
}
