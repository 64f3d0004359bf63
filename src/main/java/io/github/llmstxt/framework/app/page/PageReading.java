package io.github.llmstxt.framework.app.page;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Titles;
import io.github.llmstxt.language.html.HtmlPage;
import io.github.llmstxt.language.script.Rendering;
import io.github.llmstxt.language.script.Script;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Evaluates one page with its layouts, the way that its framework would: loaders first, then the head and the markup. */
final class PageReading {
    private final Repository repository;
    private final RepoPath file;
    private final List<RepoPath> layouts;
    private final Rendering rendering;
    private final Map<String, Data> props = new LinkedHashMap<>();
    private final Map<RepoPath, Head> exported = new HashMap<>();
    private final Optional<String> html;
    private Data serverRedirect = Data.ABSENT;

    PageReading(
            Repository repository,
            Renderings renderings,
            RepoPath file,
            List<RepoPath> layouts,
            Map<String, String> params) {
        this.repository = repository;
        this.file = file;
        this.layouts = layouts;
        this.rendering = renderings.start(layouts, params);
        Map<String, Data> values = renderings.defaultParams(params);
        params.forEach((name, value) -> values.put(
                name,
                isCatchAll(name)
                        ? Data.of(Stream.of(value.split("/")).map(Data::of).toList())
                        : Data.of(value)));
        props.put("params", Data.of(values));
        parts().forEach(this::load);
        parts().forEach(part -> exported.put(part, exportedHead(part)));
        this.html = rendering.html(
                file,
                layouts.stream()
                        .filter(layout -> !layout.name().matches("\\+.*\\.[jt]s|.*\\.html"))
                        .toList(),
                props);
    }

    /** Empty if the page cannot be evaluated. */
    Optional<String> html() {
        return html;
    }

    List<Rendering.Markdown> markdown() {
        return rendering.markdown();
    }

    Optional<InputException> problem() {
        return rendering.problems().stream().findFirst();
    }

    /** What the page says of itself, or a layout does that is in its folder and is not the whole site's. */
    Head ownHead() {
        Head own = headOf(file, true);
        boolean hasOwnLayout =
                layouts.size() > 1 && layouts.get(layouts.size() - 1).parent().equals(file.parent());
        return hasOwnLayout ? own.or(headOf(layouts.get(layouts.size() - 1), true)) : own;
    }

    /** The head as a browser gets it, with all defaults. */
    Head wholeHead() {
        return parts().map(part -> headOf(part, false)).reduce(Head.NONE, (outer, inner) -> inner.or(outer));
    }

    /** Texts that may be or hold the site's name. */
    List<String> siteNames() {
        return Stream.concat(
                        parts().flatMap(part -> headOf(part, false).siteName().stream()),
                        layouts.stream().limit(1).flatMap(root -> headOf(root, false).title().stream()))
                .toList();
    }

    /** A guard in the root layout is passed over: it mostly asks which path is shown. */
    boolean needsLogin() {
        return serverRedirect.text().filter(Access::isLogin).isPresent()
                || rendering.notes().stream()
                        .filter(note ->
                                layouts.isEmpty() || !isSameRoute(note.origin().file(), layouts.get(0)))
                        .anyMatch(Access::needsLogin);
    }

    Optional<String> redirect() {
        return certainNotes()
                .flatMap(note -> Access.target(note).stream())
                .findFirst()
                .or(serverRedirect::nonBlankText);
    }

    boolean isNeverFound() {
        return certainNotes().anyMatch(note -> note.name().equals("notFound"));
    }

    private Stream<Rendering.Note> certainNotes() {
        return rendering.notes().stream()
                .filter(note -> note.isCertain()
                        && note.origin().isDirect()
                        && isSameRoute(note.origin().file(), file));
    }

    /** SvelteKit splits a page or a layout over files such as {@code +page.svelte} and {@code +page.server.ts}. */
    private static boolean isSameRoute(RepoPath one, RepoPath other) {
        return one.equals(other)
                || (one.parent().equals(other.parent())
                        && one.name().startsWith("+")
                        && other.name().startsWith(one.name().split("[.@]", -1)[0]));
    }

    private Stream<RepoPath> parts() {
        return Stream.concat(layouts.stream(), Stream.of(file));
    }

    /** Next gives a catch-all's segments as a list; the other frameworks give one text. */
    private boolean isCatchAll(String param) {
        return file.value().contains("[..." + param + "]")
                && file.extension().matches("[jt]sx?")
                && !file.name().startsWith("+");
    }

    private void load(RepoPath part) {
        if (part.name().startsWith("+")) {
            String stem = part.name().split("[.@]", -1)[0];
            for (String kind : List.of(".server", "")) {
                repository
                        .firstFile(part.parent(), stem + kind + ".ts", stem + kind + ".js")
                        .ifPresent(loader -> {
                            Map<String, Data> data = new LinkedHashMap<>(
                                    props.getOrDefault("data", Data.ABSENT).entries());
                            data.putAll(call(loader, "load", "").entries());
                            data.put(Script.OTHER_KEYS, new Data.Unknown("what the server loads", 0));
                            props.put("data", Data.of(data));
                        });
            }
        } else if (part.extension().equals("astro")) {
            staticPath(part).get("props").entries().forEach(props::put);
        } else {
            call(part, "Route", "beforeLoad");
            props.put(
                    "loaderData",
                    call(part, "loader", "")
                            .or(call(part, "Route", "loader"))
                            .or(new Data.Unknown("what the server loads", 0)));
            Data result = call(part, "getStaticProps", "").or(call(part, "getServerSideProps", ""));
            result.get("props").entries().forEach(props::put);
            serverRedirect = result.get("redirect").get("destination").or(serverRedirect);
        }
    }

    private Data staticPath(RepoPath page) {
        Data params = props.getOrDefault("params", Data.ABSENT);
        return call(page, "getStaticPaths", "").items().stream()
                .filter(path -> path.get("params").isMapping()
                        && path.get("params").entries().entrySet().stream()
                                .allMatch(param -> !param.getValue().isUnknown()
                                        && param.getValue()
                                                .text()
                                                .orElse("")
                                                .equals(params.get(param.getKey())
                                                        .text()
                                                        .orElse(""))))
                .findFirst()
                .orElse(Data.ABSENT);
    }

    private Head exportedHead(RepoPath part) {
        return Stream.of(
                        call(part, "metadata", ""),
                        call(part, "generateMetadata", ""),
                        call(part, "meta", ""),
                        call(part, "Route", "head"))
                .map(Head::of)
                .reduce(Head.NONE, Head::or);
    }

    private Data call(RepoPath module, String export, String member) {
        if (module.extension().equals("html")) {
            return Data.ABSENT;
        }
        Map<String, Data> argument = new LinkedHashMap<>(props);
        argument.put(Script.OTHER_KEYS, new Data.Unknown("the request", 0));
        return rendering.export(module, export, member, Data.of(argument));
    }

    /** A component that frames the page has defaults, so of its texts only those that the page passed in are the page's. */
    private Head headOf(RepoPath part, boolean withoutDefaults) {
        Head head = Head.NONE;
        for (Rendering.Note note : rendering.notes()) {
            if (note.origin().file().equals(part)) {
                Head said = note.origin().isDirect() ? Head.of(note) : withTitleAsGiven(Head.of(note));
                head = (withoutDefaults && !note.origin().isDirect() ? said.keeping(this::isGiven) : said).or(head);
            }
        }
        return exported.getOrDefault(part, Head.NONE).or(head);
    }

    /** What a frame adds to the title that it is given is the site's name. */
    private Head withTitleAsGiven(Head head) {
        String title = head.title().orElse("");
        return rendering.givenTexts().stream()
                .filter(given -> !given.isBlank() && Titles.startsWithPart(title, given))
                .max(Comparator.comparingInt(String::length))
                .map(given -> new Head(
                                Optional.of(given), Optional.empty(), Titles.partAfter(title, given), Optional.empty())
                        .or(head))
                .orElse(head);
    }

    private boolean isGiven(String text) {
        return rendering.givenTexts().stream()
                .map(given -> given.contains("&")
                        ? HtmlPage.textOf(given)
                        : given.strip().replaceAll("\\s+", " "))
                .anyMatch(given -> given.length() > 1 && (text.startsWith(given) || text.endsWith(given)));
    }
}
