package io.github.llmstxt.publish;

import io.github.llmstxt.config.Settings;
import io.github.llmstxt.config.VariantSettings;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.index.InlineText;
import io.github.llmstxt.llm.StoredDescriptions;
import io.github.llmstxt.markdown.Document;
import io.github.llmstxt.site.Edition;
import io.github.llmstxt.site.Linker;
import io.github.llmstxt.site.Omission;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.site.PageContext;
import io.github.llmstxt.site.PageIndex;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.site.Site;
import io.github.llmstxt.source.Parallel;
import io.github.llmstxt.text.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Takes a loaded site to a {@link Publication}: decides each page's fate, converts the included ones, orders them. */
public final class Publisher {
    private final LoadContext context;
    private final Settings settings;
    private final Progress progress;
    private final StoredDescriptions descriptions;

    public Publisher(LoadContext context, Progress progress) {
        this.context = context;
        this.settings = context.settings();
        this.progress = progress;
        this.descriptions = StoredDescriptions.load(context.repository(), context.settingsFolder(), settings);
    }

    public Publication publish(String framework, Site loaded) {
        boolean writesPages = settings.pages() || loaded.hints().pageMarkdown();
        List<Page> decided = new Selection(context, loaded).decide(writesPages);
        Map<Route, Article> articles = convert(loaded.toBuilder().pages(decided).build());
        if (settings.budget().dropListings()) {
            articles.values().removeIf(article -> article.document().isListing());
            decided = decided.stream()
                    .map(page -> page.omittedIf(!articles.containsKey(page.route()), Omission.LISTING))
                    .toList();
        }

        Map<Edition, List<Article>> byEdition = new TreeMap<>();
        for (Article article : articles.values()) {
            byEdition
                    .computeIfAbsent(article.page().edition(), edition -> new ArrayList<>())
                    .add(article);
        }
        Map<Edition, List<Section>> outlines = new TreeMap<>();
        Outliner outliner = new Outliner(loaded, settings, context.settingsFolder());
        byEdition.forEach((edition, members) -> outlines.put(edition, outliner.outline(members)));
        Site site = described(
                loaded.toBuilder().pages(decided), loaded, articles, outlines.getOrDefault(Edition.DEFAULT, List.of()));
        return new Publication(
                framework,
                site,
                settings,
                context.settingsFolder(),
                context.variant().map(VariantSettings::name).orElse(""),
                new PageIndex(site),
                Collections.unmodifiableMap(articles),
                Collections.unmodifiableMap(outlines),
                writesPages);
    }

    private Map<Route, Article> convert(Site site) {
        Linker linker = new Linker(site, context.repository(), settings.sourceUrl(), context.findings());
        List<Page> included =
                site.pages().stream().filter(page -> page.omission().isEmpty()).toList();
        Map<Route, Article> articles = new LinkedHashMap<>();
        try (Progress.Task task = progress.start("Converting pages", included.size())) {
            List<Article> converted = Parallel.map(included, page -> {
                Article article = convert(page, linker);
                task.step();
                return article;
            });
            Descriptions.withoutBoilerplate(converted)
                    .forEach(article -> articles.put(article.page().route(), article));
        }
        return articles;
    }

    private Article convert(Page page, Linker linker) {
        PageContext pageContext = new PageContext(page, linker, context.repository(), settings, context.findings());
        Document document = Document.of(page.content().toMarkdown(pageContext));
        String title = plain(page.title())
                .or(() -> document.title().map(InlineText::oneLine).filter(text -> !text.isEmpty()))
                .orElseGet(() -> InlineText.oneLine(page.fallbackTitle()));
        Optional<String> written = plain(descriptions.descriptionOf(page, document, context.findings()));
        return new Article(page, title, Descriptions.of(written, title, document), document);
    }

    /** Settles the title, summary and intro: the user's, else the site's, else the home page's. */
    private Site described(Site.Builder builder, Site loaded, Map<Route, Article> articles, List<Section> sections) {
        Optional<Article> home = articles.values().stream()
                .filter(article -> isHome(article.page(), loaded))
                .findFirst();
        Optional<Article> introduction = sections.stream()
                .flatMap(section -> section.articles().stream())
                .findFirst()
                .filter(first -> Outliner.isGeneric(first.title())
                        || Outliner.isGeneric(first.page().source().stem()));
        String title = plain(settings.title())
                .or(() -> plain(Optional.of(loaded.title())))
                .or(() -> home.map(Article::title))
                .orElse("Documentation");
        String summary = plain(settings.summary())
                .or(() -> plain(Optional.of(loaded.summary())))
                .or(() -> plain(home.map(Article::description)))
                .or(() -> plain(introduction.map(Article::description)))
                .orElse("Documentation for " + title + ".");
        return builder.title(title)
                .summary(summary)
                .intro(settings.intro().orElse(loaded.intro()).strip())
                .build();
    }

    private static boolean isHome(Page page, Site site) {
        boolean isReadme = page.source().stem().equalsIgnoreCase("readme")
                && page.source().parent().equals(site.root());
        return page.route().looseKey().isEmpty()
                || (isReadme
                        && page.kind() == Page.Kind.DOC
                        && page.route().path().equals(page.source().name()));
    }

    private static Optional<String> plain(Optional<String> markdown) {
        return markdown.map(Document::plainText).map(InlineText::oneLine).filter(text -> !text.isEmpty());
    }
}
