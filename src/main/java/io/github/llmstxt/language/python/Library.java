package io.github.llmstxt.language.python;

import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.python.Definition.ClassDef;
import io.github.llmstxt.language.python.Definition.FunctionDef;
import io.github.llmstxt.language.python.Definition.Import;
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

/** The Python code of a repository, by dotted names. A file is parsed when a name first leads to it. Safe across threads. */
public final class Library {
    /** Their classes add no members that a project's own reference is about. */
    private static final Set<String> PLAIN_BASES =
            Set.of("", "abc", "builtins", "collections", "collections.abc", "enum", "typing", "typing_extensions");

    private static final int LONGEST_NAME = 1_000;

    public enum Origin {
        OWN,
        IMPORTED,
        INHERITED
    }

    /** A name in a module or a class. {@link Library#member} gives what it stands for, and may parse files to do so. */
    public record Member(String name, Origin origin) {
        public boolean isSpecial() {
            return name.startsWith("__") && name.endsWith("__");
        }

        public boolean isPrivate() {
            return name.startsWith("_") && !isSpecial();
        }
    }

    private final ModuleFiles files;
    private final Map<Definition, List<PythonObject>> lineages = Collections.synchronizedMap(new IdentityHashMap<>());

    /**
     * Looks in the configured folders, then in the usual ones beside and above the docs, then in the repository's other
     * Python projects. A file that cannot be parsed is a finding.
     */
    public Library(Repository repository, List<RepoPath> configured, RepoPath docs, Findings findings) {
        this.files = new ModuleFiles(repository, configured, docs, findings);
    }

    public Optional<PythonObject> module(String name) {
        return files.module(name);
    }

    /** Where a package has a module and a function of one name, this gives the function. */
    public Optional<PythonObject> find(String name) {
        return Expressions.isDottedName(name) && name.length() < LONGEST_NAME
                ? new Lookup(files).find(name)
                : Optional.empty();
    }

    public Optional<PythonObject> member(PythonObject owner, String name) {
        return new Lookup(files).member(owner, name);
    }

    /** What a dotted name means in an object's own body, or where that has none, in the body that holds it. */
    public Optional<PythonObject> resolve(PythonObject scope, String name) {
        return new Lookup(files)
                .resolve(scope.namespace().isPresent() ? scope : scope.parent().orElseThrow(), name);
    }

    /** In the order of the source, with what wildcards import and what a class inherits at the end. */
    public List<Member> members(PythonObject owner) {
        Map<String, Member> members = new LinkedHashMap<>();
        for (PythonObject holder : lineage(owner)) {
            holder.namespace()
                    .ifPresent(namespace -> namespace.names().forEach(name -> {
                        Origin own = namespace.get(name).get(0) instanceof Import ? Origin.IMPORTED : Origin.OWN;
                        members.putIfAbsent(
                                name,
                                new Member(
                                        name,
                                        holder.canonicalName().equals(owner.canonicalName()) ? own : Origin.INHERITED));
                    }));
        }
        if (owner.is(Kind.MODULE)) {
            Set<String> further = new LinkedHashSet<>();
            new Lookup(files).addWildcardNames(owner, further, new HashSet<>());
            exports(owner).ifPresent(further::addAll);
            further.forEach(name -> members.putIfAbsent(name, new Member(name, Origin.IMPORTED)));
        }
        members.remove("__doc__");
        return List.copyOf(members.values());
    }

    /** The names in a module's {@code __all__}, in order, if it has one. */
    public Optional<Set<String>> exports(PythonObject module) {
        return new Lookup(files).exports(module);
    }

    public List<String> submodules(String name) {
        return files.submodules(name);
    }

    public boolean isPackage(String name) {
        return files.isPackage(name);
    }

    /** A class and then its ancestors, nearest first. Anything else is alone. */
    public List<PythonObject> lineage(PythonObject type) {
        return type.is(Kind.CLASS)
                ? lineages.computeIfAbsent(type.definition(), unused -> new Lookup(files).lineage(type))
                : List.of(type);
    }

    /** The ancestors whose members are unknown, because they live in a dependency. */
    public List<String> foreignBases(PythonObject type) {
        return lineage(type).stream()
                .filter(base -> base.is(Kind.FOREIGN))
                .map(PythonObject::canonicalName)
                .filter(name -> !PLAIN_BASES.contains(Expressions.parentName(name)))
                .toList();
    }

    public boolean isException(PythonObject type) {
        return type.is(Kind.CLASS)
                && lineage(type).stream()
                        .anyMatch(base -> base.is(Kind.FOREIGN)
                                && Stream.of("Error", "Exception", "Warning").anyMatch(base.canonicalName()::endsWith));
    }

    /** The docstring of the nearest ancestor that has one for that member. */
    public Docstring inheritedDocstring(PythonObject type, String name) {
        for (PythonObject ancestor : lineage(type)) {
            for (Definition definition :
                    ancestor.namespace().map(names -> names.get(name)).orElse(List.of())) {
                if (!definition.docstring().isEmpty()) {
                    return definition.docstring();
                }
            }
        }
        return Docstring.NONE;
    }

    /** What calling the class runs: its own or an inherited method, or the one that a dataclass is given. */
    public Optional<FunctionDef> constructor(PythonObject type) {
        return Constructors.of(lineage(type));
    }

    /** The ways to call a function, a method or a class, as its caller writes them. Anything else has none. */
    public List<Signature> calls(PythonObject object) {
        if (object.definition() instanceof ClassDef type) {
            return constructor(object).stream()
                    .flatMap(function -> function.signatures().stream())
                    .map(signature -> new Signature(
                            type.typeParameters(), signature.bound().parameters(), ""))
                    .toList();
        }
        if (!(object.definition() instanceof FunctionDef function) || object.is(Kind.PROPERTY)) {
            return List.of();
        }
        boolean isBound = object.is(Kind.METHOD) && !function.isDecorated("staticmethod");
        return function.signatures().stream()
                .map(signature -> isBound ? signature.bound() : signature)
                .toList();
    }

    /** Words for a finding about a name that leads to no source. */
    public String describeMissing(String name) {
        String target = find(name).map(PythonObject::canonicalName).orElse(name);
        boolean isOurs = files.isPackage(target.split("\\.", 2)[0])
                || module(Expressions.parentName(target)).isPresent();
        return "`" + name + "`" + (target.equals(name) ? "" : " (`" + target + "`)")
                + (isOurs ? ", which the Python source does not define" : ", which is not in the repository");
    }
}
