package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Resolves one language's navigation. A page's label becomes its title. Follows {@code structure/nav.py}. */
final class Navigation {
    private final MkDocsConfig config;
    private final Language language;
    private final PageSet pages;
    private final Repository repository;
    private final Map<RepoPath, Set<RepoPath>> children = new HashMap<>();
    private final Map<RepoPath, FolderRules> rules = new HashMap<>();
    private final Set<RepoPath> claimed = new HashSet<>();
    private final Set<RepoPath> opened = new HashSet<>();

    Navigation(MkDocsConfig config, Language language, PageSet pages, Repository repository) {
        this.config = config;
        this.language = language;
        this.pages = pages;
        this.repository = repository;
        for (RepoPath page : pages.navigable()) {
            for (RepoPath path = page; !path.isRoot(); path = path.parent()) {
                children.computeIfAbsent(path.parent(), folder -> new TreeSet<>())
                        .add(path);
            }
        }
    }

    /** {@code configured} is the config's own navigation, which may be empty. */
    List<NavNode> resolve(List<NavSpec> configured) {
        List<NavSpec> own = rulesOf(RepoPath.ROOT).nav();
        boolean pluginWins = config.plugin("awesome-nav").isPresent()
                || (!own.isEmpty() && config.plugin("literate-nav").isPresent());
        return configured.isEmpty() || pluginWins ? contents(RepoPath.ROOT) : resolve(configured, RepoPath.ROOT);
    }

    private List<NavNode> contents(RepoPath folder) {
        if (!opened.add(folder)) {
            return List.of();
        }
        List<NavSpec> nav = rulesOf(folder).nav();
        return resolve(nav.isEmpty() ? List.of(NavSpec.REST) : nav, folder);
    }

    private List<NavNode> resolve(List<NavSpec> items, RepoPath folder) {
        claimNamed(items, folder);
        return nodes(items, folder);
    }

    /** A wildcard leaves alone what is named outright, even further down. */
    private void claimNamed(List<NavSpec> items, RepoPath folder) {
        for (NavSpec item : items) {
            if (item instanceof NavSpec.Target target) {
                claimed.add(folder.resolve(target.path()));
            } else if (item instanceof NavSpec.Section section) {
                claimNamed(section.children(), folder);
            }
        }
    }

    private List<NavNode> nodes(List<NavSpec> items, RepoPath folder) {
        List<NavNode> nodes = new ArrayList<>();
        for (NavSpec item : items) {
            if (item instanceof NavSpec.Section section) {
                nodes.add(new NavNode.Group(labelOf(section, folder), nodes(section.children(), folder)));
            } else if (item instanceof NavSpec.Target target) {
                named(target, folder).ifPresent(nodes::add);
            } else if (item instanceof NavSpec.Wildcard wildcard) {
                for (RepoPath path : claimMatches(wildcard.glob(), folder)) {
                    nodes.add(isFolder(path) ? group(path, Optional.empty()) : pages.entry(path, Optional.empty()));
                }
            }
        }
        return nodes;
    }

    /** Material calls a section with no label by its index page's title. */
    private String labelOf(NavSpec.Section section, RepoPath folder) {
        if (section.label().isBlank()
                && !section.children().isEmpty()
                && section.children().get(0) instanceof NavSpec.Target index) {
            RepoPath path = folder.resolve(index.path());
            return index.label()
                    .or(() -> pages.title(path))
                    .orElseGet(() -> Names.humanize(path.parent().name()));
        }
        return language.translate(section.label());
    }

    private Optional<NavNode> named(NavSpec.Target target, RepoPath folder) {
        if (Urls.hasScheme(target.path()) || target.path().startsWith("//")) {
            return Optional.empty();
        }
        RepoPath path = folder.resolve(target.path());
        if (isFolder(path)) {
            return Optional.of(group(path, target.label()));
        }
        return pages.named(path, target.file(), target.line())
                .map(found -> pages.entry(found, target.label().map(language::translate)));
    }

    private NavNode group(RepoPath folder, Optional<String> label) {
        FolderRules own = rulesOf(folder);
        String title = label.or(own::title)
                .or(() -> pages.title(folder.resolve("index.md"))
                        .filter(index -> own.options().get("use_index_title").isTrue()))
                .orElse(
                        own.options().get("preserve_directory_names").isTrue()
                                ? folder.name()
                                : Names.humanize(folder.name()));
        return new NavNode.Group(language.translate(title), contents(folder));
    }

    private List<RepoPath> claimMatches(String pattern, RepoPath folder) {
        Glob glob = Glob.of(pattern);
        List<RepoPath> matches = new ArrayList<>();
        int depth = pattern.contains("**")
                ? Integer.MAX_VALUE
                : RepoPath.of(pattern).segments().size();
        collect(
                folder,
                depth,
                path -> {
                    String relative = path.relativeTo(folder);
                    if (!isFolder(path)) {
                        return glob.matches(relative);
                    }
                    boolean matched = glob.matches(pattern.endsWith("/") ? relative + "/" : relative);
                    return matched && !rulesOf(path).hidden();
                },
                matches);
        claimed.addAll(matches);
        matches.sort(
                rulesOf(folder).order(this::isFolder, path -> pages.title(path).orElse(path.name())));
        return matches;
    }

    private void collect(RepoPath folder, int depth, Predicate<RepoPath> wanted, List<RepoPath> matches) {
        for (RepoPath child : children.getOrDefault(folder, Set.of())) {
            if (!claimed.contains(child) && wanted.test(child)) {
                matches.add(child);
            } else if (depth > 1) {
                collect(child, depth - 1, wanted, matches);
            }
        }
    }

    private boolean isFolder(RepoPath path) {
        return children.containsKey(path);
    }

    private FolderRules rulesOf(RepoPath folder) {
        FolderRules known = rules.get(folder);
        if (known == null) {
            FolderRules above = folder.isRoot() ? FolderRules.defaults(config) : rulesOf(folder.parent());
            known = above.below(language.folder().resolve(folder.value()), config, repository);
            rules.put(folder, known);
        }
        return known;
    }
}
