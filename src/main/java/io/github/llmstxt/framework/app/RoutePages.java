package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.app.content.ContentPages;
import io.github.llmstxt.framework.app.page.ComponentPage;
import io.github.llmstxt.framework.app.page.ComponentPages;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.plain.Prose;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the page at one URL of a route. Safe to use from several threads. */
final class RoutePages {
    private static final Pattern LISTING =
            Pattern.compile("(?:.*/)?(?:tags?|category|categories|page)/\\[[^/]+(?:/\\[[^/]+)?");
    private static final Pattern ERROR_PAGE = Pattern.compile("404|500|not-found");

    /** What a visitor sees only after a form, a payment or a failure. */
    private static final Pattern STATUS_PAGE = Pattern.compile(
            "(?:[^/]+/)?(?:success|cancel(?:l?ed)?|thank-?you|thanks|unsubscribed?|callback)|offline|blocked|error|maintenance");

    private final LoadContext context;
    private final Locales locales;
    private final Optional<ComponentPages> components;
    private final LoginWall login;

    /** Without {@code components}, a page made of them is only its route. */
    RoutePages(LoadContext context, Locales locales, Optional<ComponentPages> components, LoginWall login) {
        this.context = context;
        this.locales = locales;
        this.components = components;
        this.login = login;
    }

    Page read(Visit visit) {
        Route route = visit.route().routeOf(visit.path());
        Edition edition = locales.edition(visit.language());
        boolean needsLogin = login.hides(visit.route(), locales.unprefixed(visit.path()));
        Page page;
        if (Prose.isMarkup(visit.source())) {
            page = Prose.page(context.repository(), visit.source(), route);
        } else if (needsLogin
                || components.isEmpty()
                || (!edition.isDefault() && context.settings().languages().isEmpty())) {
            // It will not be listed, so its components need not be read.
            page = Page.of(visit.source(), route, Data.ABSENT, Content.EMPTY);
        } else if (LISTING.matcher(visit.route().pattern().lessLocale().text()).matches()) {
            page = Page.of(visit.source(), route, Data.ABSENT, Content.EMPTY).omitted(Omission.LISTING);
        } else {
            page = ofComponents(visit, route, components.get());
        }
        return ContentPages.at(route, page, locales).withEdition(edition).omittedIf(needsLogin, Omission.NEEDS_LOGIN);
    }

    private Page ofComponents(Visit visit, Route route, ComponentPages reader) {
        ComponentPage read = reader.read(visit.source(), visit.route().layouts(), visit.params());
        String pattern = visit.route().pattern().lessLocale().text();
        return Page.of(visit.source(), route, Data.ABSENT, read.content())
                .withTitle(read.title())
                .withDescription(read.description())
                .omittedIf(read.needsLogin(), Omission.NEEDS_LOGIN)
                .omittedIf(read.redirect().isPresent(), Omission.REDIRECT)
                .omittedIf(read.noindex(), Omission.NOINDEX)
                .omittedIf(ERROR_PAGE.matcher(pattern).matches(), Omission.NOT_FOUND_PAGE)
                .omittedIf(STATUS_PAGE.matcher(pattern).matches() && !pattern.startsWith("docs/"), Omission.NO_CONTENT);
    }
}
