package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.template.Values;
import java.util.Locale;
import java.util.function.Predicate;

/** Which pages a {@code cascade} or a permalink pattern applies to. Follows {@code page_matcher.go}. */
record PageMatcher(Predicate<String> kind, Predicate<String> path, Predicate<String> language, boolean inEnvironment) {
    static PageMatcher of(Data target, String environment) {
        return new PageMatcher(
                globs(target.get("kind")),
                globs(target.get("path")),
                globs(Values.at(target, "sites.matrix.languages").or(target.get("lang"))),
                globs(target.get("environment")).test(environment));
    }

    private static Predicate<String> globs(Data patterns) {
        return Mounts.globSlice(patterns.texts().stream()
                .map(text -> text.toLowerCase(Locale.ROOT))
                .toList());
    }

    boolean matches(ContentFile file) {
        return inEnvironment && kind.test(file.kind()) && language.test(file.language()) && path.test(file.path());
    }
}
