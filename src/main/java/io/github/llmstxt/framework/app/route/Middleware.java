package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The middleware of a Next.js, Astro or SvelteKit app. It runs for each request, so only its matcher and its lists of paths are read. */
public record Middleware(RepoPath file, String text, List<RoutePattern> matcher, Data variables) {
    private static final Pattern PATH = Pattern.compile("['\"`](?<path>/[\\w./-]++)['\"`]");
    private static final Pattern CHECKS_LOGIN = Pattern.compile("(?i)auth(?!or\\b)|session|log-?in|sign-?in");
    private static final Pattern PROTECTED = Pattern.compile("(?i).*(?:protected|private|admin).*");

    private static final Pattern PROTECTS_THE_REST = Pattern.compile(
            "if\\s*+\\(\\s*+!(?<list>\\w++)\\(\\w++\\)\\s*+\\)[\\s{]*+(?:await\\s++)?auth(?:\\(\\))?\\.protect\\(");

    public static Optional<Middleware> of(App app) {
        Optional<RepoPath> found = switch (app.kind()) {
            case NEXT -> app.code().script("middleware", "src/middleware", "proxy", "src/proxy");
            case ASTRO -> app.code().script("src/middleware", "src/middleware/index");
            case SVELTEKIT -> app.code().script("src/hooks.server");
            default -> Optional.empty();
        };
        return found.map(file -> {
            Data variables = app.code().declarations(file);
            Data matcher = variables.get("config").get("matcher");
            List<RoutePattern> paths = matcher.isAbsent() || matcher.isUnknown()
                    ? List.of(RoutePattern.EVERYTHING)
                    : (matcher.isSequence() ? matcher.items() : List.of(matcher))
                            .stream()
                                    .map(item -> RoutePattern.ofColons(
                                            item.get("source").or(item).text().orElse("*")))
                                    .toList();
            return new Middleware(file, app.code().text(file), paths, variables);
        });
    }

    /** It may redirect any path that it names, and rewrite any that it matches. */
    List<RoutePattern> answers(boolean hasLocaleSegment) {
        // A rewrite to a page's Markdown, or to its language, adds no path.
        String words = text.toLowerCase(Locale.ROOT);
        boolean picksAForm = words.contains("markdown") || (hasLocaleSegment && words.contains("locale"));
        if (text.contains(".rewrite(") && !picksAForm) {
            return matcher;
        }
        return text.contains("redirect(")
                ? PATH.matcher(text)
                        .results()
                        .map(path -> new RoutePattern(path.group(1)))
                        .toList()
                : List.of();
    }

    /** Tells the paths that it plainly keeps from visitors who are not signed in. */
    public Predicate<String> guards() {
        if (!CHECKS_LOGIN.matcher(text).find()) {
            return path -> false;
        }
        Matcher rest = PROTECTS_THE_REST.matcher(text);
        if (rest.find()) {
            Data open = variables.get(rest.group("list"));
            if (open.isSequence() && open.texts().size() == open.items().size()) {
                return anyOf(open.texts().stream().map(RoutePattern::ofColons).toList())
                        .negate();
            }
        }
        List<RoutePattern> listed = variables.entries().entrySet().stream()
                .filter(variable -> PROTECTED.matcher(variable.getKey()).matches()
                        && !variable.getKey().matches("(?i)un.*|.*public.*"))
                .flatMap(variable -> variable.getValue().texts().stream())
                .filter(path -> path.matches("/\\w.*"))
                .map(path -> RoutePattern.ofColons(path.matches(".*[(*].*") ? path : path + "/*"))
                .toList();
        // A matcher that takes in the home page is there to refresh sessions, or to pick a language.
        return anyOf(listed.isEmpty() && !anyOf(matcher).test("") ? matcher : listed);
    }

    private static Predicate<String> anyOf(List<RoutePattern> patterns) {
        return path -> patterns.stream().anyMatch(pattern -> pattern.match(path).isPresent());
    }
}
