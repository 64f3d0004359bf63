package io.github.llmstxt.publish;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.text.Boilerplate;
import io.github.llmstxt.core.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Settles a site's title, summary and intro: the user's, else the site's, else the home page's. */
final class Introduction {
    private final Settings settings;
    private final Map<Edition, List<Section>> outlines;

    Introduction(Settings settings, Map<Edition, List<Section>> outlines) {
        this.settings = settings;
        this.outlines = outlines;
    }

    Site addTo(Site site) {
        Optional<Article> home = articles(Edition.DEFAULT)
                .filter(article -> isHome(article.page(), site))
                .findFirst();
        Optional<Article> opening = articles(Edition.DEFAULT)
                .findFirst()
                .filter(first -> Names.isGeneric(first.title())
                        || Names.isGeneric(first.page().source().stem()));
        Optional<String> title = Publisher.plain(settings.title())
                .or(() -> asTitle(site.title()))
                .or(() -> home.map(Article::title).filter(own -> !Names.isGeneric(own) && !Boilerplate.isTitle(own)))
                .or(() -> Optional.of(site.url().host())
                        .filter(host -> !host.isEmpty() && !site.url().isUnknown()));
        String summary = Publisher.plain(settings.summary())
                .or(() -> asSummary(site.summary()))
                .or(() -> home.map(Introduction::lead).flatMap(Introduction::asSummary))
                .or(() -> opening.map(Introduction::lead).flatMap(Introduction::asSummary))
                .orElse("Documentation for " + title.orElse("this repository") + ".");
        Site.Translation original = new Site.Translation(title.orElse("Documentation"), summary);
        Map<String, Site.Translation> translations = new HashMap<>();
        for (Edition edition : outlines.keySet()) {
            if (!edition.language().isEmpty()) {
                translations.computeIfAbsent(
                        edition.language(), language -> translation(site, edition, original, home));
            }
        }
        return site.toBuilder()
                .title(original.title())
                .summary(original.summary())
                .translations(translations)
                .intro(settings.intro().orElse(site.intro()).strip())
                .build();
    }

    /** A home page that says what the original's does was never translated. */
    private Site.Translation translation(
            Site site, Edition edition, Site.Translation original, Optional<Article> originalHome) {
        Site.Translation own = site.translations().getOrDefault(edition.language(), Site.Translation.NONE);
        Optional<String> fromHome = articles(edition)
                .filter(article -> article.page().route().looseKey().equalsIgnoreCase("/" + edition.language()))
                .findFirst()
                .map(Introduction::lead);
        return new Site.Translation(
                Publisher.plain(settings.title()).or(() -> asTitle(own.title())).orElse(original.title()),
                Publisher.plain(settings.summary())
                        .or(() -> asSummary(own.summary()))
                        .or(() -> fromHome.flatMap(Introduction::asSummary)
                                .filter(text -> !fromHome.equals(originalHome.map(Introduction::lead))))
                        .orElse(original.summary()));
    }

    /** A page's topics are no summary of the site. */
    private static String lead(Article article) {
        return article.about().lead();
    }

    private Stream<Article> articles(Edition edition) {
        return outlines.getOrDefault(edition, List.of()).stream().flatMap(section -> section.articles().stream());
    }

    private static Optional<String> asTitle(String markdown) {
        return Publisher.plain(Optional.of(markdown)).filter(text -> !Boilerplate.isTitle(text));
    }

    private static Optional<String> asSummary(String markdown) {
        return Publisher.plain(Optional.of(markdown)).filter(text -> !Boilerplate.isSummary(text));
    }

    static boolean isHome(Page page, Site site) {
        boolean isReadme = page.source().stem().equalsIgnoreCase("readme")
                && page.source().parent().equals(site.root());
        return page.route().looseKey().isEmpty()
                || (isReadme
                        && page.kind() == Page.Kind.DOC
                        && page.route().path().equals(page.source().name()));
    }
}
