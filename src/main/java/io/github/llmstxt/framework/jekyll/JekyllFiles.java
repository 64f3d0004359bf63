package io.github.llmstxt.framework.jekyll;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the pages, posts and documents that Jekyll renders. Follows {@code reader.rb} and {@code entry_filter.rb}. */
final class JekyllFiles {
    private static final List<String> ALWAYS_EXCLUDED =
            List.of("gemfiles", "vendor/bundle/", "vendor/cache/", "vendor/gems/", "vendor/ruby/");

    /** What GitHub Pages does not render without front matter. */
    private static final Set<String> REPOSITORY_FILES = Set.of(
            "README",
            "LICENSE",
            "LICENCE",
            "COPYING",
            "CODE_OF_CONDUCT",
            "CONTRIBUTING",
            "ISSUE_TEMPLATE",
            "PULL_REQUEST_TEMPLATE");

    private record Candidate(RepoPath source, RepoPath path, String collection) {}

    private final Repository repository;
    private final JekyllConfig config;
    private final RepoPath collectionsFolder;
    private final FrontMatterDefaults defaults;
    private final Predicate<String> included;
    private final Predicate<String> excluded;

    JekyllFiles(Repository repository, JekyllConfig config) {
        this.repository = repository;
        this.config = config;
        this.collectionsFolder = config.folder("collections_dir", "");
        this.defaults = new FrontMatterDefaults(config);
        List<String> includes = config.get("include").texts();
        List<String> excludes = new ArrayList<>(config.get("exclude").texts());
        excludes.addAll(ALWAYS_EXCLUDED);
        excludes.removeAll(includes);
        this.included = matcher(includes);
        this.excluded = matcher(excludes);
    }

    /** Jekyll also takes a pattern for a plain prefix, so that {@code test} excludes {@code testing.md}. */
    private static Predicate<String> matcher(List<String> patterns) {
        List<String> prefixes = patterns.stream()
                .map(pattern -> pattern.startsWith("/") ? pattern.substring(1) : pattern)
                .filter(pattern -> !pattern.isEmpty())
                .toList();
        List<Glob> globs = prefixes.stream().map(Glob::fnmatch).toList();
        return path -> prefixes.stream().anyMatch((path + "/")::startsWith)
                || globs.stream().anyMatch(glob -> glob.matches(path));
    }

    List<JekyllFile> read() {
        List<Candidate> candidates = new ArrayList<>();
        RepoPath destination =
                config.file().sibling(config.get("destination").text().orElse("_site"));
        Predicate<RepoPath> enters = folder -> !folder.equals(destination)
                && (isRead(folder) || folder.name().equals("_posts") || folder.equals(collectionsFolder));
        for (RepoPath source : sources(config.source(), enters)) {
            RepoPath inCollections = RepoPath.of(source.relativeTo(collectionsFolder));
            if (!inCollections.segments().contains("_posts")) {
                candidates.add(
                        new Candidate(source, RepoPath.of(source.relativeTo(config.source())), JekyllFile.PAGES));
            } else if (JekyllFile.hasDatedName(source) && source.isWithin(collectionsFolder)) {
                candidates.add(new Candidate(source, inCollections, JekyllFile.POSTS));
            }
        }
        for (String name : config.collections()) {
            for (RepoPath source : sources(collectionsFolder.resolve("_" + name), this::isRead)) {
                candidates.add(new Candidate(source, RepoPath.of(source.relativeTo(collectionsFolder)), name));
            }
        }
        return Parallel.map(candidates, this::rendered).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private List<RepoPath> sources(RepoPath folder, Predicate<RepoPath> enters) {
        return repository.walk(folder, enters).stream()
                .filter(file -> (config.isMarkdown(file) || file.extension().equals("html")) && isRead(file))
                .toList();
    }

    private boolean isRead(RepoPath entry) {
        String path = entry.relativeTo(config.source());
        boolean special = "._#~".indexOf(entry.name().charAt(0)) >= 0;
        return included.test(entry.name())
                || (special ? included.test(path) : !excluded.test(path) || included.test(path));
    }

    private Optional<JekyllFile> rendered(Candidate file) {
        // Built or vendored HTML may start with anything, so it is parsed only if it opens as front matter does.
        boolean parsed = config.isMarkdown(file.source())
                || repository.text(file.source()).startsWith("---");
        Data own = parsed ? repository.page(file.source()).frontMatter() : Data.ABSENT;
        boolean isPlainPage = file.collection().equals(JekyllFile.PAGES) && config.isMarkdown(file.source());
        boolean readmeIndex = isPlainPage && isReadmeIndex(file.source(), own);
        boolean rendered = !own.isAbsent()
                || readmeIndex
                || file.collection().equals(JekyllFile.POSTS)
                || (isPlainPage && needsNoFrontMatter(file.path()));
        Data fields = defaults.of(file.path(), file.collection()).overriddenBy(own);
        return Optional.of(new JekyllFile(file.source(), file.path(), file.collection(), fields, readmeIndex))
                .filter(page -> rendered);
    }

    private boolean isReadmeIndex(RepoPath source, Data frontMatter) {
        return source.stem().equalsIgnoreCase("readme")
                && config.hasDefaultPlugin("jekyll-readme-index", "readme_index")
                && (frontMatter.isAbsent()
                        || config.get("readme_index").get("with_frontmatter").isTrue())
                && repository
                        .firstFile(source.parent(), "index.md", "index.html", "index.markdown")
                        .isEmpty();
    }

    private boolean needsNoFrontMatter(RepoPath path) {
        boolean repositoryFile =
                path.parent().isRoot() && REPOSITORY_FILES.contains(path.stem().toUpperCase(Locale.ROOT));
        return config.hasDefaultPlugin("jekyll-optional-front-matter", "optional_front_matter")
                && (!repositoryFile || included.test(path.value()));
    }
}
