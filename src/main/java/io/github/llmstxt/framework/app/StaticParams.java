package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.content.AstroCollections;
import io.github.llmstxt.framework.app.content.GeneratedCollections;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppCode;
import io.github.llmstxt.framework.app.project.AppKind;
import io.github.llmstxt.framework.app.route.AppRoute;
import io.github.llmstxt.framework.app.route.RoutePattern;
import io.github.llmstxt.framework.plain.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out which pages a dynamic route has, from the function that lists them for the build. */
final class StaticParams {
    /** One page of a route, and the Markdown that it shows, if that is known. */
    record Instance(Map<String, String> params, Optional<RepoPath> markdown) {}

    /** It is complete if the route serves no other pages. */
    record Expansion(List<Instance> instances, boolean isComplete) {
        static final Expansion UNKNOWN = new Expansion(List.of(), false);
    }

    private static final Pattern NO_OTHER_PARAMS = Pattern.compile("\\bdynamicParams\\s*+=\\s*+false");
    private static final Pattern PRERENDER = Pattern.compile("\\bprerender\\s*+=\\s*+(?<flag>true|false)");

    /** More pages than this from one component are a table of data, which an index should not spell out. */
    private static final int MOST_COMPONENT_PAGES = 1000;

    private final App app;
    private final AppCode code;
    private final RouteMarkdown markdown;

    StaticParams(App app) {
        this.app = app;
        this.code = app.kind() == AppKind.ASTRO ? AstroCollections.standIn(app) : GeneratedCollections.standIn(app);
        this.markdown = new RouteMarkdown(app);
    }

    Expansion of(AppRoute route) {
        Expansion listed = switch (app.kind()) {
            case NEXT ->
                code.text(route.file()).contains("getStaticPaths") ? ofStaticPaths(route) : ofStaticParams(route);
            case ASTRO -> ofAstro(route);
            case SVELTEKIT -> ofEntries(route);
            case REACT_ROUTER -> ofPaths(route, prerendered(), false);
            default -> Expansion.UNKNOWN;
        };
        List<Instance> instances = markdown.attach(route, listed.instances());
        boolean areTooMany = instances.stream()
                        .filter(instance -> instance.markdown().isEmpty())
                        .count()
                > MOST_COMPONENT_PAGES;
        return areTooMany ? Expansion.UNKNOWN : new Expansion(instances, listed.isComplete());
    }

    /** Each layout's function, and then the page's, is called for every result of the one above it. */
    private Expansion ofStaticParams(AppRoute route) {
        List<RepoPath> files =
                Stream.concat(route.layouts().stream(), Stream.of(route.file())).toList();
        List<Data> known = List.of(Data.of(Map.of()));
        boolean isKnown = true;
        for (RepoPath file : files) {
            List<Data> next = new ArrayList<>();
            for (Data above : known) {
                Data result = code.call(file, "generateStaticParams", Data.of(Map.of("params", above)));
                isKnown &= result.isAbsent() || result.isSequence();
                if (result.isSequence()) {
                    result.items().forEach(item -> next.add(above.overriddenBy(item)));
                } else {
                    next.add(above);
                }
            }
            known = next;
        }
        boolean isClosed = app.isStaticExport()
                || files.stream()
                        .anyMatch(
                                file -> NO_OTHER_PARAMS.matcher(code.text(file)).find());
        return expansion(
                known.stream()
                        .map(params -> instance(route, params, Optional.empty()))
                        .toList(),
                isKnown && isClosed);
    }

    private Expansion ofStaticPaths(AppRoute route) {
        Data result = code.call(route.file(), "getStaticPaths", Data.of(Map.of()));
        return ofPaths(route, result.get("paths"), result.get("fallback").isFalse());
    }

    /** Each item is a path, or has {@code params}. */
    private Expansion ofPaths(AppRoute route, Data paths, boolean isClosed) {
        RoutePattern inMainLanguage = route.pattern().lessLocale();
        return expansion(
                paths.items().stream()
                        .map(item -> item.text().isPresent()
                                ? inMainLanguage
                                        .match(RepoPath.of(item.text().get()).value())
                                        .map(params -> new Instance(params, Optional.empty()))
                                : instance(route, item.get("params"), entryIn(item.get("props"))))
                        .toList(),
                isClosed);
    }

    /** A route that renders on demand has no list. */
    private Expansion ofAstro(AppRoute route) {
        Matcher prerender = PRERENDER.matcher(code.text(route.file()));
        boolean isStatic = prerender.find()
                ? prerender.group("flag").equals("true")
                : !app.config().get("output").text().equals(Optional.of("server"));
        return isStatic
                ? ofPaths(route, code.call(route.file(), "getStaticPaths", Data.ABSENT), true)
                : Expansion.UNKNOWN;
    }

    /** SvelteKit also builds every page that it finds a link to, so its list is never complete. */
    private Expansion ofEntries(AppRoute route) {
        return expansion(
                RouteMarkdown.loaders(app, route).stream()
                        .flatMap(file -> code.call(file, "entries", Data.ABSENT).items().stream())
                        .map(params -> instance(route, params, Optional.empty()))
                        .toList(),
                false);
    }

    private Data prerendered() {
        if (app.config().get("prerender").isAbsent()) {
            return Data.ABSENT;
        }
        return code.evaluate(script -> {
            Data paths = script.defaultExport(app.configFile()).get("prerender");
            return script.isFunction(paths) ? script.call(paths, Data.of(Map.of())) : paths;
        });
    }

    /** The collection's entry that the route passes to its page: the props themselves, or the first of them. */
    private Optional<RepoPath> entryIn(Data props) {
        return Stream.concat(Stream.of(props), props.entries().values().stream())
                .flatMap(value -> value.get(AstroCollections.FILE).text().stream())
                .findFirst()
                .map(app.root()::resolve)
                .filter(Prose::isMarkup);
    }

    private static Expansion expansion(List<Optional<Instance>> instances, boolean isClosed) {
        List<Instance> known =
                instances.stream().flatMap(Optional::stream).distinct().toList();
        return new Expansion(
                known, isClosed && !known.isEmpty() && instances.stream().allMatch(Optional::isPresent));
    }

    /** Empty unless every parameter but the language has a value. That of a catch-all is a list of segments. */
    private static Optional<Instance> instance(AppRoute route, Data params, Optional<RepoPath> markdown) {
        Map<String, String> values = new HashMap<>();
        for (String name : route.pattern().parameters()) {
            Data value = params.get(name);
            boolean isKnown = value.text().isPresent()
                    || (value.isSequence()
                            && value.texts().size() == value.items().size());
            boolean isLeftEmpty = value.isAbsent()
                    && params.entries().containsKey(name)
                    && route.pattern().text().contains(name + "]]");
            if (isKnown || isLeftEmpty) {
                values.put(name, value.isFalse() ? "" : String.join("/", value.texts()));
            } else if (!route.pattern().localeParameter().equals(Optional.of(name))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Instance(values, markdown));
    }
}
