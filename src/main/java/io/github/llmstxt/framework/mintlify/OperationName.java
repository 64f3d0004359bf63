package io.github.llmstxt.framework.mintlify;

import io.github.llmstxt.language.openapi.ApiDescription;
import io.github.llmstxt.language.openapi.Operation;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a navigation entry or a page's front matter names an operation: {@code [file] METHOD path}. */
record OperationName(String file, String method, String path) {
    private static final Pattern FORM = Pattern.compile(
            "(?:(\\S+)\\s+)?(get|put|post|delete|options|head|patch|trace|query|webhook)\\s+(\\S+)",
            Pattern.CASE_INSENSITIVE);

    static Optional<OperationName> parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        return form.matches()
                ? Optional.of(new OperationName(
                        Objects.requireNonNullElse(form.group(1), ""),
                        form.group(2).toUpperCase(Locale.ROOT),
                        form.group(3)))
                : Optional.empty();
    }

    /** A path that differs only by a slash at its end is taken where none is exact. */
    Optional<Operation> in(ApiDescription api) {
        List<Operation> candidates = api.operations().stream()
                .filter(operation -> operation.webhook() ? method.equals("WEBHOOK") : method.equals(operation.method()))
                .toList();
        return Stream.of(path, path.endsWith("/") ? path.substring(0, path.length() - 1) : path + "/")
                .flatMap(spelling ->
                        candidates.stream().filter(operation -> operation.path().equals(spelling)))
                .findFirst();
    }
}
