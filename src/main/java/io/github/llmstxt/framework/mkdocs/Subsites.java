package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The sites that the monorepo plugin merges in at each {@code !include} of the nav. Follows its {@code parser.py}. */
final class Subsites {
    private static final String MARK = "!include ";

    private final LoadContext context;
    private final List<Doc> docs = new ArrayList<>();
    private final List<LinkRules.AssetFolder> assets = new ArrayList<>();
    private final Set<RepoPath> included = new HashSet<>();

    Subsites(LoadContext context) {
        this.context = context;
    }

    List<Doc> docs() {
        return docs;
    }

    List<LinkRules.AssetFolder> assets() {
        return assets;
    }

    /** The navigation with each include replaced by the navigation of the site that it names. */
    List<NavSpec> expand(List<NavSpec> nav, RepoPath folder, RepoPath prefix) {
        List<NavSpec> expanded = new ArrayList<>();
        for (NavSpec item : nav) {
            if (item instanceof NavSpec.Section section) {
                expanded.add(new NavSpec.Section(section.label(), expand(section.children(), folder, prefix)));
            } else if (item instanceof NavSpec.Target target && target.path().startsWith(MARK)) {
                include(target, folder).ifPresent(expanded::add);
            } else if (item instanceof NavSpec.Target target && !prefix.isRoot() && !Urls.hasScheme(target.path())) {
                expanded.add(new NavSpec.Target(
                        target.label(), prefix.resolve(target.path()).value(), target.file(), target.line()));
            } else {
                expanded.add(item);
            }
        }
        return expanded;
    }

    private Optional<NavSpec> include(NavSpec.Target target, RepoPath folder) {
        RepoPath file = folder.resolve(target.path().substring(MARK.length()).strip());
        if (!context.repository().isFile(file)) {
            context.report(SourceRule.MISSING_INCLUDE.at(
                    target.file().value(),
                    target.line(),
                    file + " does not exist. Correct the path, or check out the submodule."));
            return Optional.empty();
        }
        if (!included.add(file)) {
            return Optional.empty();
        }
        MkDocsConfig config = MkDocsConfig.read(file, context);
        String name = config.get("site_name").text().orElse("");
        RepoPath prefix = RepoPath.of(name.matches("[\\w./-]+") ? name : Names.slug(name));
        docs.addAll(DocsFolder.list(config, prefix, context.repository()));
        assets.add(new LinkRules.AssetFolder(config.docsDir(), prefix.value() + "/"));
        List<NavSpec> nav = config.get("nav").isAbsent()
                ? List.of(new NavSpec.Wildcard(prefix.value() + "/*"))
                : expand(NavSpec.parse(config.get("nav"), file), file.parent(), prefix);
        return Optional.of(new NavSpec.Section(target.label().orElse(name), nav));
    }
}
