package io.github.llmstxt.core.site;

import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.GitIgnore;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Turns a link as written in a source into the absolute URL that it has on the site. */
public final class Linker {
    private static final Set<String> SOURCE_EXTENSIONS = Set.of("md", "mdx", "markdown", "mdoc", "rst");
    private static final List<String> IMPLIED_ENDINGS = List.of(".md", ".mdx", "/index.md", "/index.mdx", "/_index.md");

    private final Site site;
    private final PageIndex pages;
    private final Repository repository;
    private final Optional<String> sourceUrl;
    private final Findings findings;
    private final GitIgnore gitIgnore;

    /** In descending order, so that a prefix comes after the longer ones that start with it. */
    private final Map<String, RepoPath> aliases;

    /** {@code sourceUrl} is where the repository's raw files are served, if known. */
    public Linker(Site site, Repository repository, Optional<String> sourceUrl, Findings findings) {
        this.site = site;
        this.pages = new PageIndex(site);
        this.repository = repository;
        this.sourceUrl = sourceUrl.map(url -> url.endsWith("/") ? url : url + "/");
        this.findings = findings;
        this.gitIgnore = new GitIgnore(repository);
        this.aliases = new TreeMap<>(site.linkRules().aliases()).descendingMap();
    }

    public Site site() {
        return site;
    }

    public PageIndex pages() {
        return pages;
    }

    /** {@code writtenIn} is the page's source, or the partial that holds the link. */
    String resolve(String link, Page page, RepoPath writtenIn, int line) {
        if (Urls.hasScheme(link)) {
            return Urls.escapeForMarkdown(link);
        }
        if (link.startsWith("//")) {
            return "https:" + Urls.escapeForMarkdown(link);
        }
        int pathEnd = Urls.pathEnd(link);
        String path = Urls.decode(link.substring(0, pathEnd));
        String suffix = Urls.escapeForMarkdown(link.substring(pathEnd));
        if (path.isEmpty()) {
            return site.url().resolve(page.route().path()) + suffix;
        }
        List<RepoPath> files = candidateFiles(path, page, writtenIn);
        Optional<String> url = pageBySource(path, files, page)
                .map(target -> site.url().resolve(target.route().path()));
        return url.or(() -> servedFile(files)).orElseGet(() -> asBrowserLink(path, files, page, writtenIn, line))
                + suffix;
    }

    /** Whether a file that is missing is one that the build makes, as it must be if git ignores it. */
    synchronized boolean isBuilt(RepoPath file) {
        return !repository.isForbidden(file) && gitIgnore.ignores(file);
    }

    boolean serves(String path, Page page, RepoPath writtenIn) {
        return servedFile(candidateFiles(path, page, writtenIn)).isPresent()
                || pages.byUrl(browserUrl(path, page)).isPresent();
    }

    List<RepoPath> candidateFiles(String path, Page page, RepoPath writtenIn) {
        for (Map.Entry<String, RepoPath> alias : aliases.entrySet()) {
            if (path.startsWith(alias.getKey())) {
                return List.of(
                        alias.getValue().resolve(path.substring(alias.getKey().length())));
            }
        }
        List<RepoPath> files = new ArrayList<>();
        if (!path.startsWith("/")) {
            files.add(writtenIn.sibling(path));
            if (!writtenIn.equals(page.source())) {
                files.add(page.source().sibling(path));
            }
        }
        if (!path.startsWith(".")) {
            // A page's own root comes first, so that a link in an old version stays in that version.
            List<RepoPath> roots = site.linkRules().sourceRoots();
            roots.stream().filter(page.source()::isWithin).forEach(root -> files.add(root.resolve(path)));
            roots.stream().filter(root -> !page.source().isWithin(root)).forEach(root -> files.add(root.resolve(path)));
        }
        return files;
    }

    private Optional<Page> pageBySource(String path, List<RepoPath> files, Page from) {
        for (RepoPath file : files) {
            Optional<Page> page = pages.bySource(file, from.edition());
            if (page.isEmpty() && site.linkRules().extensionOptional()) {
                page = pageByImpliedEnding(file, path.endsWith("/"), from.edition());
            }
            if (page.isPresent()) {
                return page;
            }
        }
        return Optional.empty();
    }

    private Optional<Page> pageByImpliedEnding(RepoPath file, boolean isFolder, Edition edition) {
        String bare =
                file.extension().equals("html") ? file.sibling(file.stem()).value() : file.value();
        for (String ending : IMPLIED_ENDINGS) {
            Optional<Page> page = pages.bySource(RepoPath.of(bare + ending), edition);
            if (page.isPresent() && (!isFolder || ending.startsWith("/"))) {
                return page;
            }
        }
        return Optional.empty();
    }

    private Optional<String> servedFile(List<RepoPath> files) {
        for (RepoPath file : files) {
            for (LinkRules.AssetFolder assets : site.linkRules().assetFolders()) {
                if (file.isWithin(assets.folder()) && repository.isFile(file)) {
                    return Optional.of(site.url().resolve(assets.routePrefix() + file.relativeTo(assets.folder())));
                }
            }
        }
        return Optional.empty();
    }

    private String asBrowserLink(String path, List<RepoPath> files, Page page, RepoPath writtenIn, int line) {
        String url = browserUrl(path, page);
        Optional<Page> target = pages.byUrl(url);
        if (target.isPresent()) {
            return site.url().resolve(target.get().route().path());
        }
        Optional<RepoPath> file = files.stream().filter(repository::isFile).findFirst();
        if (file.isPresent() && sourceUrl.isPresent()) {
            return sourceUrl.get() + Urls.encodePath(file.get().value());
        }
        if (file.isPresent()) {
            findings.add(SourceRule.UNKNOWN_ASSET_URL.at(
                    writtenIn.value(),
                    line,
                    "Only the build knows the URL of " + path + ", so the link to it may not work. Set `source-url` to"
                            + " link to the repository's copy, or pass --html."));
        } else if (SOURCE_EXTENSIONS.contains(RepoPath.of(path).extension())
                && !path.startsWith("/")
                && files.stream().noneMatch(this::isBuilt)
                && !isOpen(url)) {
            findings.add(SourceRule.BROKEN_LINK.at(
                    writtenIn.value(), line, "The link to " + path + " names no file. Correct its path."));
        }
        return url;
    }

    private boolean isOpen(String url) {
        return site.url().routeOf(url).filter(site::isOpen).isPresent();
    }

    private String browserUrl(String path, Page page) {
        SiteUrl url = site.url();
        String base = url.basePath();
        boolean needsBase = path.startsWith("/") && site.linkRules().addsBaseToRootLinks() && !path.startsWith(base);
        String absolute = Urls.resolvePath(base + page.route().path(), needsBase ? base + path.substring(1) : path);
        if (url.isNone()) {
            return absolute.equals("/") ? "./" : url.resolve(absolute.substring(1));
        }
        return url.origin() + Urls.encodePath(absolute);
    }
}
