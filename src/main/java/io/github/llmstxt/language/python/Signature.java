package io.github.llmstxt.language.python;

import java.util.List;
import java.util.StringJoiner;

/** What follows a function's name, as written. Each text is empty where the source has none. */
public record Signature(String typeParameters, List<Parameter> parameters, String returns) {
    /**
     * A parameter, or one of the marks {@code *} and {@code /}.
     *
     * @param name with its stars
     * @param docstring what {@code Annotated[T, Doc("...")]} says of it
     */
    public record Parameter(String name, String annotation, String defaultValue, Docstring docstring) {
        static Parameter bare(String name) {
            return new Parameter(name, "", "", Docstring.NONE);
        }

        String text() {
            String equals = annotation.isEmpty() ? "=" : " = ";
            return name
                    + (annotation.isEmpty() ? "" : ": " + annotation)
                    + (defaultValue.isEmpty() ? "" : equals + defaultValue);
        }
    }

    /** Such as {@code (a: int, b=2) -> str}. */
    public String text() {
        StringJoiner list = new StringJoiner(", ", typeParameters + "(", returns.isEmpty() ? ")" : ") -> " + returns);
        parameters.forEach(parameter -> list.add(parameter.text()));
        return list.toString();
    }

    /** As a caller sees a method: without {@code self} or {@code cls}. */
    public Signature bound() {
        if (parameters.isEmpty() || parameters.get(0).name().startsWith("*")) {
            return this;
        }
        int first = parameters.size() > 1 && parameters.get(1).name().equals("/") ? 2 : 1;
        return new Signature(typeParameters, parameters.subList(first, parameters.size()), returns);
    }

    public Signature withoutAnnotations() {
        return new Signature(
                typeParameters,
                parameters.stream()
                        .map(typed -> new Parameter(typed.name(), "", typed.defaultValue(), typed.docstring()))
                        .toList(),
                "");
    }

    boolean hasAnnotations() {
        return !equals(withoutAnnotations());
    }
}
