package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Evidence;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a repository's other files suggest of the URL of a site. */
final class UrlClues {
    private static final Pattern SITEMAP_ENTRY = Pattern.compile("<loc>[^<]*");
    private static final Pattern SITEMAP_LINE = Pattern.compile("(?im)^sitemap:\\s*(?<home>\\S+/)[^/\\s]+\\s*$");
    private static final Pattern HOMEPAGE = Pattern.compile("\"homepage\"\\s*:\\s*\"(?<home>[^\"]+)\"");
    private static final Pattern DOCS_URL =
            Pattern.compile("(?im)^\"?(?:documentation|docs)\"?\\s*=\\s*[\"'](?<home>[^\"']+)[\"']");
    private static final Pattern DEPLOYS_TO_PAGES = Pattern.compile("deploy-pages|gh-pages|gh-deploy|github-pages");
    private static final Pattern ON_GITHUB = Pattern.compile("github\\.com[/:](?<owner>[\\w-]+)/(?<name>[\\w.-]*\\w)");
    private static final Pattern ON_READ_THE_DOCS = Pattern.compile(
            "https?://(?<project>[\\w-]+)\\.readthedocs\\.io(?<edition>/[a-z]{2}(?:[-_]\\w+)?/(?:latest|stable))?");

    /**
     * A URL that something points to.
     *
     * @param source that something, in words
     */
    record Clue(SiteUrl url, String source, Optional<Evidence> evidence) {
        /** A host often answers with and without {@code www}, and by both schemes. */
        boolean agreesWith(SiteUrl other) {
            return bare(url).equals(bare(other));
        }

        private static String bare(SiteUrl url) {
            return url.toString().replaceFirst("^https?://(?:www\\.)?", "").toLowerCase(Locale.ROOT);
        }
    }

    private final Scope scope;
    private final Repository repository;
    private final Site site;
    private final Optional<String> basePath;
    private final RouteFit fit;

    /** {@code basePath} is the site's own, if its config sets one. */
    UrlClues(Scope scope, Site site, Optional<String> basePath) {
        this.scope = scope;
        this.repository = scope.repository();
        this.site = site;
        this.basePath = basePath.filter(path -> !path.equals("/"));
        this.fit = new RouteFit(site, repository, this.basePath);
    }

    /** From the files that the site itself serves, which exist to name its URLs. */
    List<Clue> fromOwnFiles(List<RepoPath> indexes) {
        Stream<Clue> fromIndexes = indexes.stream()
                .flatMap(index -> scope.storedText(index).flatMap(text -> fitting(index, text, true)).stream());
        return Stream.concat(fromIndexes.limit(1), sitemap().or(this::robots).stream())
                .toList();
    }

    /** From what the project says of itself, the surest first. These may be about another of its sites. */
    List<Clue> fromProject() {
        List<RepoPath> folders =
                Stream.of(site.root(), scope.folder(), RepoPath.ROOT).distinct().toList();
        List<RepoPath> readmes = folders.stream()
                .flatMap(folder -> repository.list(folder).stream())
                .filter(file -> file.stem().equalsIgnoreCase("readme") && repository.isFile(file))
                .toList();
        return Stream.of(
                        readmes.stream().map(readme -> fitting(readme, repository.textOrEmpty(readme), false)),
                        folders.stream().map(this::packageHomepage),
                        readmes.stream().map(this::pages),
                        readmes.stream().map(this::readTheDocs),
                        Stream.of(scope.homepage()
                                .flatMap(this::asHome)
                                .map(url -> new Clue(url, "the repository's homepage", Optional.empty()))))
                .flatMap(clues -> clues.flatMap(Optional::stream))
                .toList();
    }

    private Optional<Clue> fitting(RepoPath file, String text, boolean areOwnLinks) {
        return fit.of(RouteFit.linksIn(text), areOwnLinks)
                .map(home -> clue(home.url(), "the links in", Evidence.at(file, text, home.offset())));
    }

    private Optional<Clue> sitemap() {
        RepoPath file = site.serving().folder().resolve("sitemap.xml");
        String text = repository.textOrEmpty(file);
        List<RouteFit.Link> entries = SITEMAP_ENTRY
                .matcher(text)
                .results()
                .flatMap(entry -> RouteFit.linksIn(entry.group()).stream()
                        .map(link -> new RouteFit.Link(link.url(), entry.start())))
                .toList();
        // With no route to fit, the entry that all others lie under is the home.
        Optional<RouteFit.Link> top = entries.stream()
                .min(Comparator.comparingInt(entry -> entry.url().basePath().length()))
                .filter(home -> entries.stream()
                        .allMatch(entry ->
                                home.url().routeOf(entry.url().toString()).isPresent()))
                .filter(home -> basePath.orElse("/").equals(home.url().basePath())
                        || site.pages().size() < 2);
        return fit.of(entries, true)
                .or(() -> top)
                .map(home -> clue(home.url(), "the links in", Evidence.at(file, text, home.offset())));
    }

    private Optional<Clue> robots() {
        return named(site.serving().folder().resolve("robots.txt"), SITEMAP_LINE, "the sitemap's URL in");
    }

    private Optional<Clue> packageHomepage(RepoPath folder) {
        return named(folder.resolve("package.json"), HOMEPAGE, "the homepage in")
                .or(() -> named(folder.resolve("pyproject.toml"), DOCS_URL, "the documentation's URL in"))
                .filter(clue -> !clue.url().origin().endsWith(".readthedocs.io")
                        || !clue.url().basePath().equals("/"));
    }

    private Optional<Clue> named(RepoPath file, Pattern line, String source) {
        String text = repository.textOrEmpty(file);
        Matcher found = line.matcher(text);
        return found.find()
                ? asHome(found.group("home")).map(url -> clue(url, source, Evidence.at(file, text, found.start())))
                : Optional.empty();
    }

    /** A bare host gets the site's base path. Any other path must be that one. */
    private Optional<SiteUrl> asHome(String link) {
        return SiteUrl.parse(link)
                .filter(RouteFit::maySiteBeAt)
                .map(url -> url.basePath().equals("/") ? url.withBasePath(basePath.orElse("/")) : url)
                .filter(url -> basePath.orElse(url.basePath()).equals(url.basePath()));
    }

    /** Pages may have a domain of its own, so the README or the base path must bear the usual URL out. */
    private Optional<Clue> pages(RepoPath readme) {
        Optional<RepoPath> workflow = repository.list(RepoPath.of(".github/workflows")).stream()
                .filter(file ->
                        DEPLOYS_TO_PAGES.matcher(repository.textOrEmpty(file)).find())
                .findFirst()
                .or(() -> repository.firstFile(site.serving().folder(), ".nojekyll"));
        String text = repository.textOrEmpty(readme);
        Matcher project = ON_GITHUB.matcher(text + repository.textOrEmpty(readme.sibling("package.json")));
        while (workflow.isPresent() && project.find()) {
            String name = project.group("name").replaceFirst("\\.git$", "");
            String host = project.group("owner").toLowerCase(Locale.ROOT) + ".github.io";
            SiteUrl url = new SiteUrl("https://" + host, name.equalsIgnoreCase(host) ? "" : name);
            boolean isLinked = RouteFit.linksIn(text).stream()
                    .anyMatch(link -> url.routeOf(link.url().toString()).isPresent());
            if (basePath.map(url.basePath()::equals).orElse(isLinked)) {
                return Optional.of(clue(url, "the GitHub Pages set-up in", new Evidence(workflow.get(), 1)));
            }
        }
        return Optional.empty();
    }

    /** A README links to other projects there too, so the name must be this one's. */
    private Optional<Clue> readTheDocs(RepoPath readme) {
        String text = repository.textOrEmpty(readme);
        Matcher link = ON_READ_THE_DOCS.matcher(text);
        boolean isSetUp = repository
                .firstFile(RepoPath.ROOT, ".readthedocs.yaml", ".readthedocs.yml", "readthedocs.yml")
                .isPresent();
        while (isSetUp && link.find()) {
            String project = link.group("project").toLowerCase(Locale.ROOT);
            String edition = link.group("edition");
            SiteUrl url =
                    new SiteUrl("https://" + project + ".readthedocs.io", edition == null ? "en/latest" : edition);
            if (fit.bearsName(url) || text.contains("readthedocs.org/projects/" + project + "/")) {
                return Optional.of(clue(url, "the Read the Docs link in", Evidence.at(readme, text, link.start())));
            }
        }
        return Optional.empty();
    }

    private static Clue clue(SiteUrl url, String source, Evidence evidence) {
        return new Clue(url, source + " `" + evidence + "`", Optional.of(evidence));
    }
}
