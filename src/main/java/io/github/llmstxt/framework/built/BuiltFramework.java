package io.github.llmstxt.framework.built;

import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import java.util.Optional;

/** The built pages of a site whose generator is unknown. It is chosen by {@code html}, never detected. */
public final class BuiltFramework implements Framework {
    @Override
    public String id() {
        return "html";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return false;
    }

    @Override
    public Site load(LoadContext context) {
        return load(BuiltFolder.of(context), context);
    }

    /** The site whose pages are the HTML files of a folder. */
    public static Site load(BuiltFolder folder, LoadContext context) {
        Build build = new Build(folder);
        Optional<String> detected = build.url().map(SiteUrl::toString).or(() -> context.cname(folder.path()));
        SiteUrl url = context.siteUrl(detected, "", folder.path().resolve("index.html"), 1, "");
        Site empty = Site.builder(context.root(), url, Serving.staticFolder(folder.path()))
                .title(build.siteName())
                .summary(build.summary())
                .build();
        return new BuiltPages(empty, context, folder, build).join();
    }
}
