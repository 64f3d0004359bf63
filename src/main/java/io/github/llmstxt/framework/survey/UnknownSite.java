package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import java.util.List;
import java.util.Optional;

/** A site of which only its committed index is known. It has no pages and claims no route, so no link is dead. */
record UnknownSite(String id, String label, RepoPath index) implements Framework {
    static UnknownSite serving(RepoPath index) {
        return new UnknownSite("unknown", "A site of an unknown kind", index);
    }

    @Override
    public String label(Repository repository, RepoPath root) {
        return label;
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return false;
    }

    @Override
    public Site load(LoadContext context) {
        return Site.builder(
                        context.root(),
                        context.siteUrl(Optional.empty(), "", index, 1, ""),
                        Serving.staticFolder(index.parent()))
                .openRoutes(List.of(OpenRoutes.under(Route.HOME, index)))
                .build();
    }
}
