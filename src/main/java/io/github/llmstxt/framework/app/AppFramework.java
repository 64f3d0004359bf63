package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.UnplacedSite;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppKind;
import io.github.llmstxt.framework.built.BuiltFolder;
import io.github.llmstxt.framework.built.BuiltFramework;
import java.util.Optional;

/** A web app. Its routes are its pages, where its framework has routes that can be read. */
public final class AppFramework implements Framework {
    @Override
    public String id() {
        return "app";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return AppKind.in(repository, folder).isPresent();
    }

    @Override
    public String label(Repository repository, RepoPath root) {
        return AppKind.in(repository, root).orElse(AppKind.OTHER).label();
    }

    @Override
    public Site load(LoadContext context) {
        return loadUnplaced(context, false)
                .map(site -> site.place(context))
                .orElseGet(() -> BuiltFramework.load(new BuiltFolder(context.repository(), context.root()), context));
    }

    @Override
    public Optional<UnplacedSite> loadUnplaced(LoadContext context, boolean onlyRoutes) {
        App app = App.read(
                context.repository(), context.root(), context.settings().env());
        // `framework: app` is also a name for a folder of plain HTML.
        if (app.kind() == AppKind.OTHER
                && context.settings().content().folders().isEmpty()
                && context.repository().isFile(context.root().resolve("index.html"))) {
            return Optional.empty();
        }
        return Optional.of(new AppSite(app, context, onlyRoutes));
    }
}
