package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The paths that a route serves, below the site's base. Every framework's notation is turned into this one:
 * {@code [id]} is one segment or a part of one, {@code [...path]} is several, and double brackets make either optional.
 */
public record RoutePattern(String text) {
    public static final RoutePattern EVERYTHING = new RoutePattern("[[...path]]");

    /** The order in which routers try routes: fixed paths, then longer fixed starts, then those with no catch-all. */
    public static final Comparator<RoutePattern> NARROWEST_FIRST = Comparator.comparing(RoutePattern::isDynamic)
            .thenComparingInt(pattern -> -pattern.text.indexOf('['))
            .thenComparing(pattern -> pattern.text.contains("[..."));

    private static final Pattern PARAMETER =
            Pattern.compile("\\[(?<optional>\\[)?(?<rest>\\.\\.\\.)?(?<name>[\\w-]++)]]?");
    private static final Pattern LOCALE = Pattern.compile("(?i)locale|lang|language|lng");
    private static final Pattern COLON_PARAMETER =
            Pattern.compile(":(?<name>\\w++)(?:\\((?<rule>[^()]*+)\\))?(?<count>[*+?])?");

    public RoutePattern {
        text = Stream.of(text.split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .collect(Collectors.joining("/"));
    }

    public static RoutePattern of(Stream<String> segments) {
        return new RoutePattern(segments.collect(Collectors.joining("/")));
    }

    /** From the notation of Express and path-to-regexp, such as {@code /blog/:slug*}. It may match more, never less. */
    public static RoutePattern ofColons(String path) {
        String named = COLON_PARAMETER.matcher(path.replace("\\.", ".")).replaceAll(found -> {
            String count = Objects.requireNonNullElse(found.group(3), "");
            boolean crossesSlashes = found.group(2) != null && found.group(2).matches(".*(?:\\.[*+]|/).*");
            String parameter = (crossesSlashes || count.matches("[*+]") ? "[..." : "[") + found.group(1) + "]";
            return crossesSlashes || count.matches("[*?]") ? "[" + parameter + "]" : parameter;
        });
        // Whatever follows a star or a regular expression is taken to match.
        return new RoutePattern(named.replaceFirst("[(*{].*", "[[...rest]]"));
    }

    public List<String> segments() {
        return text.isEmpty() ? List.of() : List.of(text.split("/", -1));
    }

    public List<String> parameters() {
        return PARAMETER.matcher(text).results().map(found -> found.group(3)).toList();
    }

    public boolean isDynamic() {
        return !parameters().isEmpty();
    }

    /** The parameter, such as {@code locale}, that is the first segment and stands for a language. */
    public Optional<String> localeParameter() {
        Matcher first = PARAMETER.matcher(text.split("/", 2)[0]);
        return first.matches() && LOCALE.matcher(first.group("name")).matches()
                ? Optional.of(first.group("name"))
                : Optional.empty();
    }

    public RoutePattern lessLocale() {
        return localeParameter().map(name -> with(Map.of(name, ""))).orElse(this);
    }

    public RoutePattern resolve(String below) {
        return new RoutePattern(text + "/" + below);
    }

    /** Parameters with no value stay. */
    public RoutePattern with(Map<String, String> values) {
        return new RoutePattern(PARAMETER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(3), found.group()))));
    }

    /** The values of the parameters, if the route serves this path. */
    public Optional<Map<String, String>> match(String path) {
        Matcher matcher = regex(text).matcher(path.isEmpty() ? "" : "/" + path);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        Map<String, String> values = new HashMap<>();
        List<String> names = parameters();
        for (int index = 0; index < names.size(); index++) {
            values.put(names.get(index), Objects.requireNonNullElse(matcher.group(index + 1), ""));
        }
        return Optional.of(values);
    }

    public OpenRoutes open(RepoPath source) {
        return new OpenRoutes(regex(new RoutePattern(Route.of(text).looseKey()).text), source);
    }

    private static Pattern regex(String text) {
        StringBuilder regex = new StringBuilder();
        for (String segment : new RoutePattern(text).segments()) {
            Matcher parameter = PARAMETER.matcher(segment);
            if (parameter.matches() && parameter.group("optional") != null) {
                regex.append(parameter.group("rest") == null ? "(?:/([^/]+))?" : "(?:/(.+))?");
                continue;
            }
            regex.append('/');
            int end = 0;
            for (parameter.reset(); parameter.find(); end = parameter.end()) {
                regex.append(Pattern.quote(segment.substring(end, parameter.start())))
                        .append(parameter.group("rest") == null ? "([^/]" : "(.")
                        .append(parameter.group("optional") == null ? "+)" : "*)");
            }
            regex.append(Pattern.quote(segment.substring(end)));
        }
        return Pattern.compile(regex.toString());
    }
}
