package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.finding.SourceRule;
import io.github.llmstxt.markdown.Place;
import io.github.llmstxt.site.PageContext;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.text.Urls;
import java.util.Optional;

/** Resolves one page's links as Hugo and its link render hooks do. */
final class References {
    private final HugoSite site;
    private final HugoPage page;
    private final PageContext context;

    References(HugoSite site, HugoPage page, PageContext context) {
        this.site = site;
        this.page = page;
        this.context = context;
    }

    /** What {@code ref} and {@code relref} give. */
    String ref(String reference, Optional<String> language, Place place) {
        int end = Urls.pathEnd(reference);
        String path = reference.substring(0, end);
        Optional<HugoPage> target = path.isEmpty()
                ? Optional.of(page)
                : find(path, language.orElse(page.file().language()));
        if (target.isPresent()) {
            return url(target.get()) + reference.substring(end);
        }
        if (!site.tree(page.file().language()).hasFolder(RepoPath.of(path))) {
            context.report(SourceRule.BROKEN_LINK.at(
                    place.file().value(),
                    place.line(),
                    "The reference to " + path + " names no page. Correct its path."));
            return reference;
        }
        return context.site()
                .url()
                .resolve(Route.of(site.inLanguage(
                        ContentFile.logicalPath(RepoPath.of(path).value()) + "/",
                        page.file().language())));
    }

    Optional<HugoPage> find(String path, String language) {
        return site.tree(language).find(path, page.file());
    }

    String url(HugoPage target) {
        return context.site().url().resolve(site.route(target));
    }

    /**
     * A link may be a URL, as a browser reads it, or a path in the content tree, as a render hook does. A site with a
     * hook of its own means the latter first; any other, only where the URL leads nowhere.
     */
    String link(String written) {
        int end = Urls.pathEnd(written);
        if (end == 0 || Urls.hasScheme(written) || written.startsWith("//")) {
            return written;
        }
        String path = Urls.decode(written.substring(0, end));
        Route route = context.page().route();
        Route asUrl = Route.of(Urls.resolvePath("/" + route.path(), path));
        boolean isServed = !ContentFiles.isContent(RepoPath.of(path))
                && context.pages().byRoute(asUrl).isPresent();
        if (isServed && !site.templates().hasLinkHook()) {
            return written;
        }
        return site.tree(page.file().language())
                .near(path, page.file())
                .map(this::url)
                .or(() -> resource(path))
                .map(url -> url + written.substring(end))
                .orElse(written);
    }

    /** A file beside the page is served beside it, under the route of the bundle that owns it. */
    private Optional<String> resource(String path) {
        ContentFile file = page.file();
        RepoPath source = file.source().sibling(path);
        if (path.startsWith("/") || !context.repository().isFile(source) || ContentFiles.isContent(source)) {
            return Optional.empty();
        }
        RepoPath place =
                (file.bundle() == ContentFile.Bundle.NONE ? file.place().parent() : file.place()).resolve(path);
        for (RepoPath folder = place.parent(); !folder.isRoot() && !place.isForbidden(); folder = folder.parent()) {
            Optional<HugoPage> owner = site.tree(file.language())
                    .at(folder)
                    .filter(bundle -> bundle.file().bundle() != ContentFile.Bundle.NONE);
            if (owner.isPresent()) {
                String base = site.route(owner.get()).path().replaceFirst("(/index)?\\.html$", "/");
                return Optional.of(context.site().url().resolve(base + place.relativeTo(folder)));
            }
        }
        return Optional.of(
                context.site().url().resolve(Route.of(site.inLanguage("/" + place.value(), file.language()))));
    }
}
