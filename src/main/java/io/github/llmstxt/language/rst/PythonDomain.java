package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows a document's current module and class, and names its objects, as {@code sphinx/domains/python} does. */
final class PythonDomain {
    private static final Set<String> OBJECTS = Set.of(
            "attribute",
            "class",
            "classmethod",
            "data",
            "decorator",
            "decoratormethod",
            "exception",
            "function",
            "method",
            "property",
            "staticmethod",
            "type");
    private static final Set<String> ROLES =
            Set.of("attr", "class", "const", "data", "deco", "exc", "func", "meth", "mod", "obj", "type", "autolink");
    private static final Pattern NAME =
            Pattern.compile("(?<name>\\w[\\w.]*+)\\s*+(?:[(\\[].*+)?+", Pattern.UNICODE_CHARACTER_CLASS);

    private ObjectScope scope = ObjectScope.NONE;
    private boolean isDefault;

    PythonDomain(ProjectSettings config) {
        this.isDefault =
                config.values().get("primary_domain").text().orElse("py").equals("py");
    }

    ObjectScope scope() {
        return scope;
    }

    void enterModule(String name) {
        scope = new ObjectScope(name.equals("None") ? "" : name, "");
    }

    /** Gives the scope that it leaves. */
    ObjectScope enter(ObjectScope inner) {
        ObjectScope outer = scope;
        scope = inner;
        return outer;
    }

    String within(ObjectScope inner, Supplier<String> convert) {
        ObjectScope outer = enter(inner);
        String markdown = convert.get();
        enter(outer);
        return markdown;
    }

    /** A directive's or role's name less the domain, or empty if it is another domain's. */
    private String ownName(String name) {
        return name.startsWith("py:") ? name.substring("py:".length()) : isDefault ? name : "";
    }

    boolean hasRole(String role) {
        return ROLES.contains(ownName(role));
    }

    /** Takes note of a directive that sets the module or the domain. Gives the module, if links to it lead here. */
    Optional<String> follow(Directive directive) {
        String name = ownName(directive.name());
        if (directive.name().equals("default-domain")) {
            isDefault = directive.argument().equals("py");
        } else if (name.equals("module") || name.equals("currentmodule")) {
            enterModule(directive.argument());
        }
        return name.equals("module") && isIndexed(directive) ? Optional.of(directive.argument()) : Optional.empty();
    }

    private static boolean isIndexed(Directive directive) {
        return !directive.has("no-index") && !directive.has("noindex");
    }

    /** The full names of the objects that a directive describes, if links to them lead here. */
    List<String> targets(Directive directive) {
        ObjectScope inModule = new ObjectScope(module(directive), "");
        return isIndexed(directive)
                ? namesInModule(directive).stream()
                        .map(name -> inModule.candidates(name).get(0))
                        .toList()
                : List.of();
    }

    /** A class's content is in that class. Any other object's is in the class that holds it. */
    ObjectScope scopeOfBody(Directive directive) {
        boolean isClass = List.of("class", "exception").contains(ownName(directive.name()));
        return namesInModule(directive).stream()
                .findFirst()
                .map(name -> new ObjectScope(
                        module(directive), isClass ? name : name.substring(0, Math.max(0, name.lastIndexOf('.')))))
                .orElse(scope);
    }

    private String module(Directive directive) {
        return directive.has("module") ? directive.option("module") : scope.module();
    }

    private List<String> namesInModule(Directive directive) {
        if (!OBJECTS.contains(ownName(directive.name()))) {
            return List.of();
        }
        String inType = scope.type().isEmpty() ? "" : scope.type() + ".";
        return directive.head().text().stream()
                .map(signature -> NAME.matcher(signature.strip()))
                .filter(Matcher::matches)
                .map(signature -> signature.group("name"))
                .map(name -> name.startsWith(inType) ? name : inType + name)
                .toList();
    }

    Extension.Call call(Directive directive, RepoPath document) {
        return new Extension.Call(
                directive.name(),
                directive.head().text(),
                directive.options(),
                directive.body().text(),
                directive.place(),
                document,
                scope);
    }

    /** The HTML id of an object. */
    static String anchor(String name) {
        return name.replaceAll("[^\\w.]+", "-").replaceFirst("^[-\\d._]+", "");
    }
}
