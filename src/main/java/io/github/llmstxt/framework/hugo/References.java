package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.Inline;
import io.github.llmstxt.language.markdown.Place;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Resolves one page's links. Follows {@code hugolib/page__ref.go} and {@code render-link.html}. */
final class References {
    private static final Pattern WORD_LINK = Pattern.compile("\\[([^\\[\\]]++)]\\((\\w++)\\)");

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
            if (site.isWhole()) {
                context.report(SourceRule.BROKEN_LINK.at(
                        place.file().value(),
                        place.line(),
                        "The reference to " + path + " names no page. Correct its path."));
            }
            // With its extension it would be reported once more, as a link.
            return path.replaceFirst("\\.md$", "") + reference.substring(end);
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
        if (!site.templates().hasLinkHook() && isServed(path)) {
            return written;
        }
        return site.tree(page.file().language())
                .near(path, page.file())
                .map(this::url)
                .or(() -> resource(path))
                .map(url -> url + written.substring(end))
                .orElse(written);
    }

    /** A site's own link hook may give a bare word a meaning that we cannot know. Its text is kept, and no URL guessed. */
    boolean dropPrivateLink(Inline at) {
        Matcher link = site.templates().hasLinkHook() && at.peek(-1) != '!' ? at.match(WORD_LINK) : null;
        if (link == null || !link(link.group(2)).equals(link.group(2)) || isServed(link.group(2))) {
            return false;
        }
        return at.replace(link.end(), at.conversion().convertInline(link.group(1), at.place()));
    }

    private boolean isServed(String path) {
        Route asUrl = Route.of(Urls.resolvePath("/" + context.page().route().path(), path));
        return !ContentFiles.isContent(RepoPath.of(path))
                && context.pages().byRoute(asUrl).isPresent();
    }

    /** A file among the pages is served under the route of the bundle that owns it. */
    private Optional<String> resource(String path) {
        ContentFile file = page.file();
        RepoPath beside = file.folder();
        RepoPath place = path.startsWith("/") ? RepoPath.of(path) : beside.resolve(path);
        RepoPath source = file.source().sibling(place.relativeTo(beside));
        if (!context.repository().isFile(source) || ContentFiles.isContent(source)) {
            return Optional.empty();
        }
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
