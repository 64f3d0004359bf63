package io.github.llmstxt.framework.app.content;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.GitIgnore;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppKind;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.plain.Prose;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the pages of an app's content folders. A file that lies in two of them belongs to the first. */
public final class ContentPages {
    private static final Pattern TRANSLATED =
            Pattern.compile("(.+)\\.((?!js|ts|py)[a-z]{2}(?:-[A-Za-z]{2,4})?)(\\.mdx?)");

    private final App app;
    private final LoadContext context;
    private final List<RepoPath> unrouted = new ArrayList<>();
    private final Set<RepoPath> seen = new HashSet<>();

    public ContentPages(App app, LoadContext context) {
        this.app = app;
        this.context = context;
    }

    /** The pages so far that lack a value for their URL. */
    public List<RepoPath> unrouted() {
        return unrouted;
    }

    public List<Page> read(Mount mount) {
        GitIgnore gitIgnore = new GitIgnore(context.repository());
        List<Page> read = new ArrayList<>();
        for (RepoPath file : context.repository().walk(mount.folder(), folder -> !gitIgnore.ignores(folder))) {
            RepoPath below = RepoPath.of(file.relativeTo(mount.folder()));
            if (Prose.isMarkup(file) && mount.isPage().test(below) && !gitIgnore.ignores(file) && seen.add(file)) {
                Page page = Prose.page(context.repository(), file, Route.HOME);
                if (app.kind() == AppKind.NUXT && file.extension().equals("md")) {
                    page = page.withContent(MdcDialect.INSTANCE);
                }
                Optional<Page> routed = routed(page, below, mount);
                if (routed.isPresent()) {
                    read.add(routed.get());
                } else {
                    leaveUnrouted(page);
                }
            }
        }
        return read;
    }

    /** Gives a page the kind and the fallback title that its route suggests. */
    public static Page at(Route route, Page page, Locales locales) {
        String path = locales.pathOf(route);
        String name = RepoPath.of(path).name();
        return page.withRoute(route)
                .withKind(path.matches("(blog|posts|news)/.+") ? Page.Kind.POST : Page.Kind.DOC)
                .withFallbackTitle(name.isEmpty() ? "Home" : Names.label(name));
    }

    /** A translation lies in its language's folder, or is named {@code a.fr.mdx}. It is served under {@code fr/}. */
    private Optional<Page> routed(Page page, RepoPath below, Mount mount) {
        Locales locales = mount.locales();
        Matcher name = TRANSLATED.matcher(below.name());
        RepoPath plain = name.matches() ? below.sibling(name.group(1) + name.group(3)) : below;
        boolean hasSuffix = !plain.equals(below)
                && (locales.all().contains(name.group(2))
                        || context.repository().isFile(mount.folder().resolve(plain.value())));
        String language =
                hasSuffix ? name.group(2) : locales.languageOf(below.value()).orElse(locales.main());
        String prefix = locales.segment(language);
        return mount.router()
                .apply(hasSuffix ? plain : below, page.frontMatter())
                .map(route -> prefix.isEmpty()
                        ? at(route, page, locales)
                        : at(route, page, locales)
                                .withRoute(
                                        route.path().isEmpty()
                                                ? app.routeOf(prefix)
                                                : Route.of(prefix + "/" + route.path())))
                .map(routed -> routed.withEdition(locales.edition(language)));
    }

    private void leaveUnrouted(Page page) {
        if (page.omission().isEmpty()) {
            unrouted.add(page.source());
            context.report(
                    SourceRule.UNKNOWN_ROUTE.at(
                            page.source().value(),
                            1,
                            "This page's URL needs a value that its front matter lacks. Add it, change `content.folders`, or pass --html."));
        }
    }
}
