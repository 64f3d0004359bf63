package io.github.llmstxt.language.python;

import io.github.llmstxt.language.python.Definition.ClassDef;
import io.github.llmstxt.language.python.Definition.FunctionDef;
import io.github.llmstxt.language.python.Definition.Variable;
import io.github.llmstxt.language.python.Signature.Parameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds a class's constructor, and writes the one that dataclasses, attrs and named tuples make of its fields. */
final class Constructors {
    private static final List<String> FIELD_DECORATORS = List.of("dataclass", "define", "frozen", "mutable");
    private static final Set<String> FIELD_FUNCTIONS = Set.of("field", "Field", "ib", "attrib");

    private Constructors() {}

    static Optional<FunctionDef> of(List<PythonObject> lineage) {
        for (int at = 0; at < lineage.size(); at++) {
            if (lineage.get(at).definition() instanceof ClassDef type) {
                for (String name : List.of("__init__", "__new__")) {
                    for (Definition method : type.members().get(name)) {
                        if (method instanceof FunctionDef function) {
                            return Optional.of(function);
                        }
                    }
                }
                if (hasFields(type)) {
                    return Optional.of(ofFields(lineage.subList(at, lineage.size())));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean hasFields(ClassDef type) {
        return FIELD_DECORATORS.stream().anyMatch(type::isDecorated)
                || type.bases().stream()
                        .anyMatch(base -> Expressions.lastName(base).equals("NamedTuple"));
    }

    private static FunctionDef ofFields(List<PythonObject> lineage) {
        Map<String, Parameter> fields = new LinkedHashMap<>();
        Set<String> keywordOnly = new HashSet<>();
        for (int at = lineage.size() - 1; at >= 0; at--) {
            if (lineage.get(at).definition() instanceof ClassDef type && hasFields(type)) {
                boolean byKeyword =
                        type.decorators().stream().anyMatch(decorator -> decorator.contains("kw_only=True"));
                for (String name : type.members().names()) {
                    if (type.members().get(name).get(0) instanceof Variable field && isField(field)) {
                        if (Expressions.lastName(field.annotation()).equals("KW_ONLY")) {
                            byKeyword = true;
                            continue;
                        }
                        fields.put(
                                name,
                                new Parameter(name, field.annotation(), defaultOf(field.value()), Docstring.NONE));
                        if (byKeyword || field.value().contains("kw_only=True")) {
                            keywordOnly.add(name);
                        }
                    }
                }
            }
        }
        List<Parameter> parameters = new ArrayList<>(List.of(Parameter.bare("self")));
        fields.values().stream()
                .filter(field -> !keywordOnly.contains(field.name()))
                .forEach(parameters::add);
        if (!keywordOnly.isEmpty()) {
            parameters.add(Parameter.bare("*"));
            fields.values().stream()
                    .filter(field -> keywordOnly.contains(field.name()))
                    .forEach(parameters::add);
        }
        return new FunctionDef(
                "__init__", Docstring.NONE, List.of(), false, new Signature("", parameters, ""), List.of());
    }

    private static boolean isField(Variable field) {
        return field.origin() == Variable.Origin.ASSIGNMENT
                && !field.annotation().isEmpty()
                && !field.annotation().contains("ClassVar")
                && !field.value().contains("init=False");
    }

    /** {@code field(repr=False)} gives no default. */
    private static String defaultOf(String value) {
        boolean onlyConfigures = FIELD_FUNCTIONS.contains(Expressions.lastName(value))
                && value.endsWith(")")
                && !value.contains("default")
                && !value.contains("factory");
        return onlyConfigures ? "" : value;
    }
}
