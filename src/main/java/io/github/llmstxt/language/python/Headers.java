package io.github.llmstxt.language.python;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.python.Signature.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the parts of a {@code def} or {@code class} line that follow the name, and annotations. */
final class Headers {
    private Headers() {}

    /** {@code [T: int]}, or empty. */
    static String typeParameters(Code afterName) {
        return afterName.slice(0, typeParametersEnd(afterName)).text();
    }

    private static int typeParametersEnd(Code afterName) {
        return afterName.get(0).is("[") ? afterName.inside(0).size() + 2 : 0;
    }

    private static List<Code> arguments(Code afterName) {
        int opener = typeParametersEnd(afterName);
        return afterName.get(opener).is("(") ? afterName.inside(opener).split(",") : List.of();
    }

    /** Keywords such as {@code metaclass=} are no bases. */
    static List<String> bases(Code afterName) {
        return arguments(afterName).stream()
                .filter(base -> !base.get(1).is("="))
                .map(Code::text)
                .toList();
    }

    static Signature signature(Code afterName, RepoPath file) {
        List<Parameter> parameters = new ArrayList<>();
        for (Code parameter : arguments(afterName)) {
            int equals = parameter.find("=");
            int colon = Math.min(parameter.find(":"), equals);
            Code annotation = parameter.slice(colon + 1, equals);
            parameters.add(new Parameter(
                    parameter.slice(0, colon).text(),
                    type(annotation),
                    parameter.from(equals + 1).text(),
                    doc(annotation, file)));
        }
        return new Signature(
                typeParameters(afterName), List.copyOf(parameters), type(afterName.from(afterName.find("->") + 1)));
    }

    /** An annotation, less the {@code Doc("...")} that {@link #doc} gives. */
    static String type(Code annotation) {
        List<Code> parts = annotatedParts(annotation);
        List<String> kept = parts.stream()
                .filter(part -> docOf(part).isEmpty())
                .map(Code::text)
                .toList();
        if (kept.size() == parts.size()) {
            return annotation.text();
        }
        return kept.size() == 1 ? kept.get(0) : "Annotated[" + String.join(", ", kept) + "]";
    }

    static Docstring doc(Code annotation, RepoPath file) {
        for (Code part : annotatedParts(annotation)) {
            Optional<String> text = docOf(part);
            if (text.isPresent()) {
                return Docstring.of(text.get(), file, part.get(2).line());
            }
        }
        return Docstring.NONE;
    }

    private static List<Code> annotatedParts(Code annotation) {
        int opener = annotation.find("[");
        boolean isAnnotated = annotation.get(opener - 1).is("Annotated")
                && opener + annotation.inside(opener).size() + 2 == annotation.size();
        return isAnnotated ? annotation.inside(opener).split(",") : List.of();
    }

    private static Optional<String> docOf(Code part) {
        return part.get(0).is("Doc") && part.get(1).is("(")
                ? part.inside(1).split(",").stream().findFirst().flatMap(Code::string)
                : Optional.empty();
    }
}
