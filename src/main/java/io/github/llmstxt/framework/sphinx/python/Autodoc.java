package io.github.llmstxt.framework.sphinx.python;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.python.Definition.ClassDef;
import io.github.llmstxt.language.python.Definition.FunctionDef;
import io.github.llmstxt.language.python.Docstring;
import io.github.llmstxt.language.python.Expressions;
import io.github.llmstxt.language.python.Library;
import io.github.llmstxt.language.python.PythonObject.Kind;
import io.github.llmstxt.language.rst.Extension;
import io.github.llmstxt.language.rst.ObjectScope;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Expands one directive such as {@code autoclass}, as the documenters of {@code sphinx/ext/autodoc} do. */
final class Autodoc {
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?<name>[\\w.]++(?:::[\\w.]++)?+)\\s*+(?<call>(?:\\[.*?])?\\(.*\\)(?:\\s*+->.*+)?+)?",
            Pattern.UNICODE_CHARACTER_CLASS);
    private static final Set<String> MEMBERS_OF_CLASSES = Set.of("method", "attribute", "property");
    private static final int COST_OF_AN_OBJECT = 256;

    private final Library library;
    private final Options options;
    private final Napoleon napoleon;
    private final boolean listsMethods;
    private final List<Extension.Part> parts = new ArrayList<>();
    private final Set<String> open = new HashSet<>();

    Autodoc(Library library, Conf config, Options options) {
        this.library = library;
        this.options = options;
        this.napoleon = new Napoleon(config);
        this.listsMethods = Napoleon.usesNumpydoc(config)
                && !config.values().get("numpydoc_show_class_members").isFalse();
    }

    List<Extension.Part> expand(String kind, Extension.Call call) {
        String written = Markup.oneLine(String.join(" ", call.head()).replace("\\ ", " "));
        Matcher signature = SIGNATURE.matcher(written);
        boolean isValid = signature.matches();
        List<String> names = candidates(kind, isValid ? signature.group("name") : written, call.scope());
        boolean inherits = !options.setting("autodoc_inherit_docstrings").isFalse();
        Optional<Subject> subject = names.stream()
                .flatMap(name -> (kind.equals("module")
                                ? Subject.ofModule(library, name)
                                : Subject.find(library, name, inherits))
                        .stream())
                .findFirst();
        // Templates ask every class for its __init__. Where the source has none, it is Python's own.
        if (subject.isEmpty() && !written.equals("__init__")) {
            missing(kind, written, names.get(0), call);
        } else if (subject.isPresent()) {
            describe(
                    subject.get(),
                    isValid && signature.group("call") != null ? List.of(signature.group("call")) : List.of(),
                    kind,
                    call);
        }
        return parts;
    }

    /** The likeliest full name first. A module's object is named with its whole module or with none. */
    private static List<String> candidates(String kind, String written, ObjectScope scope) {
        String name = written.replace("::", ".");
        long dots = name.chars().filter(c -> c == '.').count();
        boolean isMember = MEMBERS_OF_CLASSES.contains(kind);
        String likeliest = kind.equals("module") || written.contains("::") || dots > (isMember ? 1 : 0)
                ? name
                : Expressions.dotted(scope.module(), isMember && dots == 0 ? scope.type() : "", name);
        return Stream.concat(Stream.of(likeliest), scope.candidates(name).stream())
                .distinct()
                .toList();
    }

    /** The page still names the object, and keeps what the directive itself says. */
    private void missing(String kind, String written, String name, Extension.Call call) {
        if (!written.isEmpty()) {
            parts.add(new Extension.Heading(kind, List.of(written)));
        }
        if (kind.equals("module")) {
            parts.add(new Extension.EnterModule(name, false));
        }
        parts.add(new Extension.Missing(library.describeMissing(name)));
        parts.add(new Extension.Body(kind.equals("module") ? new ObjectScope(name, "") : call.scope()));
    }

    /** {@code kind} is the directive's, or empty for a member. */
    private void describe(Subject subject, List<String> writtenCalls, String kind, Extension.Call call) {
        Limit.INCLUDE_EXPANSION.check(
                (long) parts.size() * COST_OF_AN_OBJECT,
                call.place().file().value(),
                call.place().line());
        Limit.NESTING.check(
                open.size(), call.place().file().value(), call.place().line());
        List<Docstring> docstrings = new ArrayList<>(docstrings(subject));
        if (subject.is(Kind.MODULE)) {
            parts.add(new Extension.EnterModule(subject.module(), options.isIndexed()));
        } else {
            List<String> calls = writtenCalls.isEmpty() ? takeCalls(subject, docstrings) : writtenCalls;
            parts.add(heading(subject, calls.isEmpty() ? signatures(subject, !kind.isEmpty()) : calls, kind));
            if (options.isIndexed()) {
                parts.add(new Extension.Target(
                        subject.fullName(), subject.object().canonicalName()));
            }
            addBases(subject, call);
        }
        docstrings.forEach(docstring -> parts.addAll(napoleon.convert(docstring, subject, options.isIndexed())));
        if (!kind.isEmpty()) {
            parts.add(new Extension.Body(subject.scope()));
        }
        boolean hasMembers = (subject.is(Kind.MODULE) || subject.is(Kind.CLASS))
                && List.of("", "module", "class", "exception").contains(kind);
        if (hasMembers && open.add(subject.object().canonicalName())) {
            Members members = new Members(library, options, subject, kind.isEmpty());
            List<Subject> shown = members.shown();
            if (shown.isEmpty() && listsMethods && subject.is(Kind.CLASS)) {
                addMethodSummary(subject, docstrings, call);
            }
            shown.forEach(member -> describe(member, List.of(), "", call));
            members.missing().forEach(what -> parts.add(new Extension.Missing(what)));
            open.remove(subject.object().canonicalName());
        }
    }

    private List<Docstring> docstrings(Subject subject) {
        if (!subject.is(Kind.CLASS)) {
            return List.of(subject.docstring());
        }
        Docstring ofConstructor = library.inheritedDocstring(subject.object(), "__init__")
                .or(library.inheritedDocstring(subject.object(), "__new__"));
        return switch (options.choice("class-doc-from", "autoclass_content", "class")) {
            case "both" -> List.of(subject.docstring(), ofConstructor);
            case "init" -> List.of(ofConstructor.or(subject.docstring()));
            default -> List.of(subject.docstring());
        };
    }

    /** A docstring may start with the signatures that the code cannot state. They are taken out of it. */
    private List<String> takeCalls(Subject subject, List<Docstring> docstrings) {
        Docstring first = docstrings.get(0);
        if (!first.text().startsWith(subject.name() + "(")
                || options.setting("autodoc_docstring_signature").isFalse()) {
            return List.of();
        }
        List<String> calls = first.text()
                .lines()
                .map(line -> SIGNATURE.matcher(line.replaceFirst(" *\\\\$", "")))
                .takeWhile(line ->
                        line.matches() && line.group("name").equals(subject.name()) && line.group("call") != null)
                .map(line -> line.group("call"))
                .toList();
        docstrings.set(0, first.from(calls.size()));
        return calls;
    }

    private List<String> signatures(Subject subject, boolean isNamedByDirective) {
        boolean isTyped = options.setting("autodoc_typehints")
                .text()
                .filter("none"::equals)
                .isEmpty();
        List<String> calls = library.calls(subject.object()).stream()
                .map(call -> (isTyped ? call : call.withoutAnnotations()).text())
                .distinct()
                .toList();
        if (!calls.isEmpty()) {
            return calls;
        }
        boolean isAnnotated = isNamedByDirective && options.has("annotation");
        String annotation = isAnnotated && !options.get("annotation").isEmpty() ? " " + options.get("annotation") : "";
        boolean hidesValue = isAnnotated
                || options.has("no-value")
                || subject.docstring().text().contains(":meta hide-value:");
        return List.of(subject.object().typeAndValue(!hidesValue) + annotation);
    }

    /** A member has its class's name, since Markdown does not indent it under the class. */
    private Extension.Heading heading(Subject subject, List<String> signatures, String kind) {
        boolean hasModule = !subject.path().contains(".")
                && !options.setting("add_module_names").isFalse();
        String name = (kind.equals("decorator") ? "@" : "") + (hasModule ? subject.fullName() : subject.path());
        String label = kind.equals("decorator")
                ? kind
                : library.isException(subject.object())
                        ? "exception"
                        : subject.object().label();
        return new Extension.Heading(
                label, signatures.stream().map(signature -> name + signature).toList());
    }

    private void addBases(Subject subject, Extension.Call call) {
        if (options.has("show-inheritance")
                && subject.object().definition() instanceof ClassDef type
                && !type.bases().isEmpty()) {
            String bases = type.bases().stream()
                    .map(base -> library.resolve(subject.object().module(), Expressions.leadingName(base))
                            .filter(found -> found.is(Kind.CLASS) && !base.contains(" "))
                            .map(found -> ":py:class:`" + base + " <" + found.canonicalName() + ">`")
                            .orElse("``" + base + "``"))
                    .collect(Collectors.joining(", "));
            parts.add(new Extension.Text("Bases: " + bases, call.place(), subject.scope()));
        }
    }

    /** numpydoc lists a class's methods, unless its docstring does. */
    private void addMethodSummary(Subject type, List<Docstring> docstrings, Extension.Call call) {
        List<String> items = library.members(type.object()).stream()
                .map(Library.Member::name)
                .filter(name -> !name.startsWith("_"))
                .sorted()
                .flatMap(name -> Subject.find(library, type.fullName() + "." + name, true).stream())
                .filter(member -> member.object().definition() instanceof FunctionDef && !member.is(Kind.PROPERTY))
                .map(method -> Autosummary.item(method.name(), method))
                .toList();
        if (!items.isEmpty() && !docstrings.get(0).text().contains("\nMethods\n---")) {
            parts.add(new Extension.Text(
                    ".. rubric:: Methods\n\n" + String.join("\n", items), call.place(), type.scope()));
        }
    }
}
