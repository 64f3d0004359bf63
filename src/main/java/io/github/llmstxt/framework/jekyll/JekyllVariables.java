package io.github.llmstxt.framework.jekyll;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Dates;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.template.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The {@code site} variable, and each file as Liquid sees it. Safe across threads. Follows {@code drops/site_drop.rb}.
 */
final class JekyllVariables {
    private final LoadContext context;
    private final JekyllConfig config;
    private final Map<JekyllFile, Route> files;
    private final Map<RepoPath, Data> drops = new ConcurrentHashMap<>();
    private final Map<String, Route> routesByPath = new HashMap<>();
    private final Map<String, Route> postsByName = new HashMap<>();
    private final Data site;

    /** {@code files} are in reading order. */
    JekyllVariables(LoadContext context, JekyllConfig config, Map<JekyllFile, Route> files, Data data, SiteUrl url) {
        this.context = context;
        this.config = config;
        this.files = files;
        files.forEach((file, route) -> {
            routesByPath.put(file.path().value(), route);
            if (file.isPost()) {
                postsByName.putIfAbsent(file.path().stem(), route);
            }
        });
        this.site = Values.lazyMapping(() -> {
            Map<String, Supplier<Data>> members = new LinkedHashMap<>();
            for (String name : List.of("time", "github", "static_files", "collections", "related_posts")) {
                members.put(name, () -> new Data.Unknown(name, 0));
            }
            members.put("categories", () -> postsBy("categories"));
            members.put("tags", () -> postsBy("tags"));
            // Jekyll's own beat the config's, but the plugin that fills `github` yields to it.
            config.values()
                    .entries()
                    .forEach((key, value) ->
                            members.merge(key, () -> value, (built, own) -> key.equals("github") ? own : built));
            members.put("url", () -> Data.of(url.origin()));
            members.put(
                    "baseurl",
                    () -> Data.of(url.basePath().substring(0, url.basePath().length() - 1)));
            members.put("data", () -> data);
            members.put("html_pages", () -> listed(file -> file.collection().equals(JekyllFile.PAGES)));
            members.put("documents", () -> listed(file -> !file.collection().equals(JekyllFile.PAGES)));
            Stream.concat(Stream.of(JekyllFile.PAGES, JekyllFile.POSTS), config.collections().stream())
                    .forEach(name -> members.put(
                            name, () -> listed(file -> file.collection().equals(name))));
            return members;
        });
    }

    Data site() {
        return site;
    }

    JekyllConfig config() {
        return config;
    }

    /** What {@code {% link %}} names: a path from the source folder. */
    Optional<Route> link(String path) {
        return Optional.ofNullable(routesByPath.get(RepoPath.of(path).value()));
    }

    Optional<Route> post(String name) {
        return Optional.ofNullable(postsByName.get(RepoPath.of(name).name()));
    }

    private Data postsBy(String field) {
        Map<String, List<Data>> groups = new TreeMap<>();
        for (Data post : site.get(JekyllFile.POSTS).items()) {
            post.get(field)
                    .texts()
                    .forEach(name -> groups.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(post));
        }
        Map<String, Data> members = new LinkedHashMap<>();
        groups.forEach((name, posts) -> members.put(name, Data.of(posts)));
        return Data.of(members);
    }

    private Data listed(Predicate<JekyllFile> test) {
        return Data.of(files.entrySet().stream()
                .filter(entry -> test.test(entry.getKey()) && entry.getKey().isPublished(config, context.now()))
                .map(entry -> page(entry.getKey(), entry.getValue()))
                .toList());
    }

    /** Only for text that has no page of its own: a blog's front page need not repeat its posts. */
    private Data content(JekyllFile file) {
        return Optional.of(file)
                .filter(document -> !document.isWritten(config))
                .map(document -> context.repository().page(document.source()).body())
                .filter(text -> !text.contains("{{") && !text.contains("{%"))
                .map(Values::markdown)
                .orElse(new Data.Unknown("content", 0));
    }

    Data page(JekyllFile file, Route route) {
        return drops.computeIfAbsent(file.source(), source -> {
            Map<String, Data> page = new LinkedHashMap<>();
            page.put("excerpt", new Data.Unknown("excerpt", 0));
            page.put("content", content(file));
            page.put("slug", Data.of(file.slug()));
            page.putAll(file.fields().entries());
            page.put("url", Data.of("/" + route.path()));
            page.put("path", Data.of(file.path().value()));
            page.put("relative_path", Data.of(file.path().value()));
            page.put("name", Data.of(file.path().name()));
            page.put(
                    "collection",
                    file.collection().equals(JekyllFile.PAGES) ? Data.ABSENT : Data.of(file.collection()));
            page.put("categories", Values.texts(file.categories()));
            if (file.isPost()) {
                page.put("tags", Values.texts(file.names("tag", "tags")));
            }
            file.date(config.zone()).ifPresent(date -> page.put("date", Data.of(Dates.format(date, "%F %H:%M:%S"))));
            return Data.of(page);
        });
    }
}
