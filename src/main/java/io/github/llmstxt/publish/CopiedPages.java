package io.github.llmstxt.publish;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.LoadContext;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reports folders of pages that a step of the build writes. Git ignores those pages, which is how they show. */
final class CopiedPages {
    private static final Pattern ALL_PAGES_OF_FOLDER =
            Pattern.compile("/?(?<folder>[\\w.][\\w./-]*)/(?:\\*\\*/)?\\*\\.(?:mdx?|rst)");

    private CopiedPages() {}

    static void report(Site site, LoadContext context) {
        Repository repository = context.repository();
        List<RepoPath> roots = site.linkRules().sourceRoots();
        if (site.url().isNone() || roots.isEmpty()) {
            return;
        }
        Set<RepoPath> ignoreFiles = new TreeSet<>(Set.of(RepoPath.of(".gitignore")));
        for (RepoPath folder = roots.get(0); !folder.isRoot() && !folder.isForbidden(); folder = folder.parent()) {
            ignoreFiles.add(folder.resolve(".gitignore"));
        }
        for (RepoPath file : ignoreFiles) {
            List<String> lines =
                    repository.isFile(file) ? repository.text(file).lines().toList() : List.of();
            for (int index = 0; index < lines.size(); index++) {
                Matcher rule = ALL_PAGES_OF_FOLDER.matcher(lines.get(index).strip());
                if (!rule.matches()) {
                    continue;
                }
                RepoPath folder = file.sibling(rule.group("folder"));
                if (folder.isWithin(roots.get(0))
                        && site.pages().stream().noneMatch(page -> page.source().isWithin(folder))) {
                    context.report(SourceRule.NEEDS_BUILD.at(
                            file.value(),
                            index + 1,
                            "Git ignores the pages in " + folder + ", and there are none. If a step of the build"
                                    + " writes them, run that step first, or build the site and pass --html."));
                }
            }
        }
    }
}
