package io.github.llmstxt.check.validate;

import io.github.llmstxt.check.index.FullTextChecks;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.remote.http.ClientPolicy;
import io.github.llmstxt.remote.http.LinkChecker;
import io.github.llmstxt.remote.http.LinkRule;
import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.Sitemap;
import io.github.llmstxt.remote.http.WebClient;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Validates files and URLs. It opens a connection only for a URL that it is given, or when asked to check links. */
public final class Validator implements AutoCloseable {
    /** A server can make up nested indexes without end. */
    private static final int MOST_INDEXES = 1000;

    private final ValidateRequest request;
    private final Settings settings;
    private final Consumer<String> notices;
    private final Progress progress;
    private final Findings findings = new Findings();
    private Optional<Inspection.Sources> sources = Optional.empty();
    private @Nullable WebClient client;

    /** {@code notices} gets a line for each file that is repaired. */
    public Validator(ValidateRequest request, Settings settings, Consumer<String> notices, Progress progress) {
        this.request = request;
        this.settings = settings;
        this.notices = notices;
        this.progress = progress;
    }

    /** Also holds each index against the pages of these sites. */
    public void compareWith(Repository repository, List<Publication> publications) {
        sources = Optional.of(new Inspection.Sources(repository, publications));
    }

    /** The findings that remain after any repairs, at their configured levels. */
    public List<Finding> run() {
        if (request.fix() != ValidateRequest.Fix.NO
                && request.targets().stream().anyMatch(Urls::isHttp)) {
            throw new InputException("--fix repairs files, not URLs. Name the file that is deployed there.");
        }
        Optional<List<String>> sitemap = request.sitemap().map(this::readSitemap);
        // Every file is read first, so that a wrong name stops the run before any repair is written.
        Map<TargetSource, Target> roots = new LinkedHashMap<>();
        request.targets().stream().distinct().map(this::source).forEach(source -> roots.put(source, source.root()));
        roots.forEach((source, root) -> {
            if (root.isFullText()) {
                findings.addAll(FullTextChecks.run(root.name(), root.text()));
            } else {
                validateTree(tree(source, root), sitemap);
            }
        });
        return settings.leveled(findings.sorted());
    }

    private void validateTree(List<Inspection> tree, Optional<List<String>> sitemap) {
        Inspection root = tree.get(0);
        tree.forEach(index -> findings.addAll(index.findings()));
        findings.addAll(root.unlistedPages(tree.subList(1, tree.size())));
        List<String> links = tree.stream()
                .flatMap(index -> index.links().stream().map(index::absolute))
                .toList();
        sitemap.ifPresent(pages -> findings.addAll(SitemapCoverage.of(root.target(), links, pages)));
        if (request.checksLinks()) {
            checkLinks(tree, links.stream().filter(Urls::isHttp).distinct().toList());
        }
    }

    /** The index, then those below it. */
    private List<Inspection> tree(TargetSource source, Target root) {
        List<Inspection> tree = new ArrayList<>(List.of(inspect(root)));
        for (int next = 0; next < tree.size() && request.followsNested(); next++) {
            Inspection parent = tree.get(next);
            for (IndexFile.Link link : parent.links()) {
                if (("/" + link.url().substring(0, Urls.pathEnd(link.url()))).endsWith("/" + FileNames.INDEX)) {
                    source.nested(parent.target(), link).map(this::inspect).ifPresent(tree::add);
                }
                if (tree.size() > MOST_INDEXES) {
                    throw new InputException(
                            root.name(),
                            1,
                            "this leads to over " + MOST_INDEXES + " nested indexes. Pass --no-nested.");
                }
            }
        }
        return tree;
    }

    private Inspection inspect(Target target) {
        if (request.fix() == ValidateRequest.Fix.NO) {
            return new Inspection(target, settings, sources);
        }
        Repairs repairs = new Repairs(
                target, text -> settings.leveled(new Inspection(target.withText(text), settings, sources).findings()));
        boolean writes = request.fix() == ValidateRequest.Fix.WRITE;
        if (repairs.count() > 0) {
            if (writes) {
                repairs.write();
            }
            notices.accept(
                    target.name() + (writes ? ": made " : ": would make ") + Wording.count(repairs.count(), "repair"));
        }
        return new Inspection(writes ? target.withText(repairs.text()) : target, settings, sources);
    }

    private void checkLinks(List<Inspection> tree, List<String> urls) {
        Map<String, Reply> replies;
        try (Progress.Task task = progress.start("Checking links", urls.size())) {
            replies = new LinkChecker(client()).checkAll(urls, task::step);
        }
        for (Inspection index : tree) {
            for (IndexFile.Link link : index.links()) {
                Optional.ofNullable(replies.get(index.absolute(link)))
                        .flatMap(reply -> LinkRule.finding(reply, index.target().name(), link.line()))
                        .ifPresent(findings::add);
            }
        }
    }

    private TargetSource source(String target) {
        return Urls.isHttp(target)
                ? new WebSource(target, client(), findings)
                : new DiskSource(target, request.resolve(target), siteUrl(), findings);
    }

    private Optional<SiteUrl> siteUrl() {
        return settings.siteUrl()
                .map(url -> SiteUrl.parse(url)
                        .orElseThrow(() -> new InputException(
                                "`site-url` is `" + url + "`. Give the full URL, with its `https://`.")));
    }

    /** The sitemaps that a sitemap on disk lists are looked for beside it. */
    private List<String> readSitemap(String name) {
        if (Urls.isHttp(name)) {
            return Sitemap.fetch(client(), name).pages();
        }
        Path file = request.resolve(name);
        return Sitemap.parse(DiskSource.bytes(name, file), name)
                .following(child -> {
                    String sibling =
                            RepoPath.of(child.substring(0, Urls.pathEnd(child))).name();
                    String path = Path.of(name).resolveSibling(sibling).toString();
                    return Sitemap.parse(DiskSource.bytes(path, file.resolveSibling(sibling)), path);
                })
                .pages();
    }

    private WebClient client() {
        if (client == null) {
            List<String> named = new ArrayList<>(request.targets());
            request.sitemap().ifPresent(named::add);
            request.siteUrlFlag().ifPresent(named::add);
            client = WebClient.trusting(named, ClientPolicy.DEFAULT);
        }
        return client;
    }

    @Override
    public void close() {
        if (client != null) {
            client.close();
        }
    }
}
