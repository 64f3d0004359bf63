package io.github.llmstxt.framework.sphinx;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.rst.Toctree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Walks the toctrees from the root. A document is listed only where it first appears. Follows
 * {@code adapters/toctree.py}.
 */
final class ToctreeNavigation {
    /** Sphinx makes these pages itself. */
    private static final Set<String> GENERATED = Set.of("genindex", "modindex", "py-modindex", "search");

    private final SphinxProject project;
    private final Map<RepoPath, List<Toctree>> external;
    private final Function<RepoPath, Route> routes;
    private final RepoPath sourceFolder;
    private final LoadContext context;
    private final Set<RepoPath> reached = new HashSet<>();
    private final List<RepoPath> missing = new ArrayList<>();

    /** {@code external} has the toctrees that are written outside their documents. */
    ToctreeNavigation(
            SphinxProject project,
            Map<RepoPath, List<Toctree>> external,
            Function<RepoPath, Route> routes,
            RepoPath sourceFolder,
            LoadContext context) {
        this.sourceFolder = sourceFolder;
        this.project = project;
        this.external = external;
        this.routes = routes;
        this.context = context;
    }

    List<NavNode> from(RepoPath home) {
        reached.add(home);
        return subtree(home, 0);
    }

    /** Where the documents that the toctrees name in vain would be. */
    List<RepoPath> missing() {
        return missing;
    }

    boolean reaches(RepoPath document) {
        return reached.contains(document);
    }

    /** The document, then what its toctrees list. One with a caption, or under a heading, is a group. */
    private List<NavNode> subtree(RepoPath document, int depth) {
        Limit.NESTING.check(depth, document.value(), 1);
        List<NavNode> nodes = new ArrayList<>(List.of(new NavNode.Entry(routes.apply(document))));
        List<Toctree> toctrees =
                external.getOrDefault(document, project.outline(document).toctrees());
        boolean severalSections =
                toctrees.stream().map(Toctree::section).distinct().count() > 1;
        for (Toctree toctree : toctrees) {
            List<NavNode> entries = entries(toctree, document, depth);
            String label = toctree.caption().isEmpty() && severalSections ? toctree.section() : toctree.caption();
            // A label over one document's group would say the same thing twice.
            boolean oneGroup = entries.size() == 1 && entries.get(0) instanceof NavNode.Group;
            nodes.addAll(
                    label.isEmpty() || oneGroup
                            ? entries
                            : List.of(new NavNode.Group(label.replaceFirst("\\s*:$", ""), entries)));
        }
        return nodes;
    }

    private List<NavNode> entries(Toctree toctree, RepoPath from, int depth) {
        List<NavNode> nodes = new ArrayList<>();
        for (Toctree.Entry entry : project.entries(toctree, from)) {
            RepoPath document = entry.document().orElse(null);
            if (document == null) {
                reportIfMissing(entry.target(), toctree, from);
            } else if (reached.add(document)) {
                List<NavNode> subtree = subtree(document, depth + 1);
                String title =
                        entry.title().isEmpty() ? project.outline(document).title() : entry.title();
                nodes.addAll(
                        subtree.size() == 1 || title.isEmpty() ? subtree : List.of(new NavNode.Group(title, subtree)));
            }
        }
        return nodes;
    }

    private void reportIfMissing(String target, Toctree toctree, RepoPath from) {
        if (!Urls.hasScheme(target) && !GENERATED.contains(target)) {
            missing.add(target.startsWith("/") ? sourceFolder.resolve(target) : from.sibling(target));
            context.report(SourceRule.MISSING_PAGE.at(
                    toctree.file().value(),
                    toctree.line(),
                    "The toctree names " + target
                            + ", which is no document in the repository. Correct the name,"
                            + " or pass --html if the build makes that page."));
        }
    }
}
