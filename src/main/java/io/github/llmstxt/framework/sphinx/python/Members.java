package io.github.llmstxt.framework.sphinx.python;

import io.github.llmstxt.language.python.Definition;
import io.github.llmstxt.language.python.Docstring;
import io.github.llmstxt.language.python.Expressions;
import io.github.llmstxt.language.python.Library;
import io.github.llmstxt.language.python.Library.Member;
import io.github.llmstxt.language.python.Library.Origin;
import io.github.llmstxt.language.python.PythonObject;
import io.github.llmstxt.language.python.PythonObject.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The members that a directive shows of one module or class, in order, as autodoc's {@code filter_members} picks them. */
final class Members {
    private static final List<String> GROUPS =
            List.of("exception", "class", "function", "data", "method", "property", "attribute");
    private static final Set<String> NEVER_SHOWN = Set.of("__slots__", "__all__");

    private final Library library;
    private final Options options;
    private final Subject owner;
    private final boolean wantsAll;
    private final Set<String> listed = new LinkedHashSet<>();
    private final Optional<Set<String>> exports;

    /** A class that is shown as a member has all of its own members shown, whatever the directive lists. */
    Members(Library library, Options options, Subject owner, boolean isNested) {
        this.library = library;
        this.options = options;
        this.owner = owner;
        this.wantsAll =
                isNested || options.isForAll("members") || (options.has("inherited-members") && owner.is(Kind.CLASS));
        this.exports = options.has("ignore-module-all") ? Optional.empty() : library.exports(owner.object());
        if (!wantsAll) {
            Stream.of("members", "special-members", "private-members")
                    .map(options::list)
                    .forEach(listed::addAll);
        }
    }

    List<Subject> shown() {
        List<Subject> shown = new ArrayList<>();
        Set<String> inherited = new HashSet<>();
        for (Member member : asked()) {
            subject(member.name()).filter(subject -> isShown(member, subject)).ifPresent(shown::add);
            if (member.origin() == Origin.INHERITED) {
                inherited.add(member.name());
            }
        }
        Comparator<Subject> byName = Comparator.comparing(Subject::name);
        switch (options.choice("member-order", "autodoc_member_order", "alphabetical")) {
            case "bysource" -> {
                List<String> exported = options.isStatic() ? List.of() : List.copyOf(exports.orElse(Set.of()));
                shown.sort(Comparator.comparingInt((Subject subject) -> exported.indexOf(subject.name()))
                        // What is inherited has no place in the source: it follows by name, and then come an instance's
                        // variables.
                        .thenComparing(subject -> inherited.contains(subject.name())
                                && subject.object().isInstanceAttribute())
                        .thenComparing(subject -> inherited.contains(subject.name())
                                        && !subject.object().isInstanceAttribute()
                                ? subject.name()
                                : ""));
            }
            case "groupwise" ->
                shown.sort(Comparator.comparingInt((Subject subject) ->
                                GROUPS.indexOf(subject.type(library).replace("property", "attribute")))
                        .thenComparing(byName));
            default -> shown.sort(byName);
        }
        return shown;
    }

    /** Words for what the directive asks for and the repository's source does not hold. */
    List<String> missing() {
        List<String> missing = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>(
                options.list("members").stream().filter(listed::contains).toList());
        if (wantsAll) {
            names.addAll(exports.orElse(Set.of()));
        }
        for (String name : names) {
            boolean hasSource = library.member(owner.object(), name)
                    .filter(found -> !found.is(Kind.FOREIGN))
                    .isPresent();
            if (!hasSource && !options.list("exclude-members").contains(name)) {
                missing.add(library.describeMissing(owner.fullName() + "." + name));
            }
        }
        if (options.has("inherited-members")) {
            Set<String> ancestors =
                    shownAncestors().stream().map(PythonObject::canonicalName).collect(Collectors.toSet());
            library.foreignBases(owner.object()).stream()
                    .filter(ancestors::contains)
                    .forEach(base ->
                            missing.add("the members that `" + owner.fullName() + "` inherits from `" + base + "`"));
        }
        return missing;
    }

    /** Decided by names alone, so that no file is parsed for a member that is not shown. */
    private List<Member> asked() {
        List<String> excluded = options.list("exclude-members");
        Set<String> inheritable = new HashSet<>();
        for (PythonObject ancestor : options.has("inherited-members") ? shownAncestors() : List.<PythonObject>of()) {
            library.members(ancestor).stream()
                    .filter(member -> member.origin() != Origin.INHERITED)
                    .map(Member::name)
                    .forEach(inheritable::add);
        }
        return library.members(owner.object()).stream()
                .filter(member -> !excluded.contains(member.name()) && !NEVER_SHOWN.contains(member.name()))
                .filter(member -> wantsAll
                        ? member.origin() == Origin.INHERITED ? inheritable.contains(member.name()) : belongs(member)
                        : listed.contains(member.name()))
                .toList();
    }

    /** {@code :inherited-members:} may name the class at which to stop. */
    private List<PythonObject> shownAncestors() {
        List<String> stops = options.list("inherited-members");
        return library.lineage(owner.object()).stream()
                .skip(1)
                .takeWhile(base -> !stops.contains(Expressions.lastName(base.canonicalName())))
                .toList();
    }

    private boolean belongs(Member member) {
        boolean showsImports =
                options.has("imported-members") && (!options.isStatic() || library.isPackage(owner.fullName()));
        return exports.map(names -> names.contains(member.name()))
                .orElse(member.origin() == Origin.OWN || showsImports);
    }

    private Optional<Subject> subject(String name) {
        boolean inherits = owner.is(Kind.CLASS)
                && !options.setting("autodoc_inherit_docstrings").isFalse();
        return library.member(owner.object(), name)
                .filter(found -> !found.is(Kind.FOREIGN) && !found.is(Kind.MODULE))
                .map(found -> new Subject(
                        owner.module(),
                        Expressions.dotted(owner.path(), name),
                        found,
                        found.docstring()
                                .or(inherits ? library.inheritedDocstring(owner.object(), name) : Docstring.NONE)));
    }

    private boolean isShown(Member member, Subject subject) {
        String text = subject.docstring().text();
        boolean isDocumented = !text.isEmpty() || isDocumentedClass(subject.object());
        // An import finds no variable of an instance, and autodoc takes a module's variables from their docstrings.
        boolean isInvisible = !options.isStatic()
                && (subject.is(Kind.DATA) || subject.object().isInstanceAttribute());
        if (!isDocumented && (isInvisible || !options.has("undoc-members"))) {
            return false;
        }
        if (member.isSpecial()) {
            boolean isConstructor =
                    member.name().equals("__init__") || member.name().equals("__new__");
            boolean isSeparate = options.setting("autodoc_class_signature")
                    .text()
                    .filter("separated"::equals)
                    .isPresent();
            return !(options.isStatic() && isConstructor)
                    && (allows("special-members", member)
                            || (isConstructor && isSeparate)
                            || napoleonAdds(isConstructor ? "init" : "special", subject));
        }
        boolean isPrivate = text.contains(":meta private:") || (member.isPrivate() && !text.contains(":meta public:"));
        return !isPrivate || !wantsAll || allows("private-members", member) || napoleonAdds("private", subject);
    }

    /** A class counts as documented if an ancestor is, and so does an attribute whose value is that class. */
    private boolean isDocumentedClass(PythonObject object) {
        Optional<PythonObject> value = object.definition() instanceof Definition.Variable variable
                        && !object.isInstanceAttribute()
                        && Expressions.isDottedName(variable.value())
                ? library.resolve(object, variable.value())
                : Optional.of(object);
        return value.filter(found -> found.is(Kind.CLASS)).stream()
                .flatMap(type -> library.lineage(type).stream())
                .anyMatch(type -> !type.docstring().isEmpty());
    }

    private boolean allows(String option, Member member) {
        return options.isForAll(option) || options.list(option).contains(member.name());
    }

    private boolean napoleonAdds(String kind, Subject subject) {
        return options.setting("napoleon_include_" + kind + "_with_doc").isTrue()
                && !subject.object().docstring().isEmpty();
    }
}
