package io.github.llmstxt.publish;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.config.VariantSettings;
import io.github.llmstxt.core.site.Conventions;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Linker;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.PageIndex;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.publish.describe.Description;
import io.github.llmstxt.publish.describe.Descriptions;
import io.github.llmstxt.publish.notes.StoredDescriptions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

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

    public Publication publish(String framework, Site read) {
        Site loaded = Conventions.applied(read, settings.content().frontMatter());
        boolean writesPages = settings.pages() || loaded.hints().pageMarkdown();
        Selection selection = new Selection(context, loaded);
        Site decided = loaded.toBuilder().pages(selection.decide(writesPages)).build();
        CopiedPages.report(decided, context);
        Linker linker = new Linker(decided, context.repository(), settings.sourceUrl(), context.findings());
        Map<Route, Article> articles = convert(decided, linker);
        boolean dropsListings = settings.budget().dropListings()
                && articles.values().removeIf(article -> article.document().isListing());
        if (dropsListings) {
            decided = decided.toBuilder()
                    .pages(decided.pages().stream()
                            .map(page -> page.omittedIf(!articles.containsKey(page.route()), Omission.LISTING))
                            .toList())
                    .build();
        }
        Map<Edition, List<Section>> outlines = outlines(loaded, articles.values(), selection);
        takeTitles(outlines, articles);
        Site site = new Introduction(settings, outlines).addTo(decided);
        return new Publication(
                framework,
                site,
                settings,
                context.settingsFolder(),
                context.variant().map(VariantSettings::name).orElse(""),
                dropsListings ? new PageIndex(site) : linker.pages(),
                Collections.unmodifiableMap(articles),
                outlines,
                Parallel.map(selection.onlyInBundles(), page -> marked(convert(page, linker))),
                writesPages);
    }

    private Map<Edition, List<Section>> outlines(Site site, Collection<Article> articles, Selection selection) {
        Map<Edition, List<Article>> byEdition = new TreeMap<>();
        for (Article article : articles) {
            for (Edition edition : selection.editionsOf(article.page())) {
                byEdition.computeIfAbsent(edition, key -> new ArrayList<>()).add(article);
            }
        }
        if (settings.sectionsListOnlyLinks()) {
            byEdition.putIfAbsent(Edition.DEFAULT, List.of());
        }
        Map<Edition, List<Section>> outlines = new TreeMap<>();
        Outliner outliner = new Outliner(site, settings, context.settingsFolder());
        byEdition.forEach((edition, members) -> outlines.put(edition, outliner.outline(edition, members)));
        return Collections.unmodifiableMap(outlines);
    }

    /** A section may lend its name to a vague title, which then holds wherever the page appears. */
    private static void takeTitles(Map<Edition, List<Section>> outlines, Map<Route, Article> articles) {
        outlines.forEach((edition, sections) -> sections.stream()
                .flatMap(section -> section.articles().stream())
                .filter(article -> article.page().edition().equals(edition))
                .forEach(article -> articles.put(article.page().route(), article)));
    }

    private Map<Route, Article> convert(Site site, Linker linker) {
        List<Page> included =
                site.pages().stream().filter(page -> page.omission().isEmpty()).toList();
        Map<Route, Article> articles = new LinkedHashMap<>();
        try (Progress.Task task = progress.start("Converting pages", included.size())) {
            List<Article> converted = Parallel.map(included, page -> {
                Article article = convert(page, linker);
                task.step();
                return article;
            });
            Titles.withoutBanner(converted, site)
                    .forEach(article -> articles.put(article.page().route(), article));
            describeTheRest(articles, site);
            TextlessPages.described(articles.values(), site, context.repository())
                    .forEach(article -> articles.put(article.page().route(), article));
        }
        articles.replaceAll((route, article) -> marked(article));
        return articles;
    }

    /** The mark goes in the title, which every file shows. */
    private Article marked(Article article) {
        boolean needsMark =
                Conventions.isDeprecated(article.page(), settings.content().frontMatter())
                        && !Names.slug(article.title()).contains("deprecated");
        return needsMark ? article.withTitle(article.title() + " (deprecated)") : article;
    }

    /** Describes the pages that have no written description, or one that only repeats the title. */
    private static void describeTheRest(Map<Route, Article> articles, Site site) {
        Map<Edition, List<Article>> byEdition = articles.values().stream()
                .filter(article ->
                        article.description().isEmpty() || article.description().equalsIgnoreCase(article.title()))
                .collect(Collectors.groupingBy(article -> article.page().edition()));
        byEdition.forEach((edition, members) -> {
            String language = edition.language().isEmpty() ? site.current().language() : edition.language();
            List<Descriptions.Subject> subjects = members.stream()
                    .map(article -> new Descriptions.Subject(article.title(), article.document(), language))
                    .toList();
            Iterator<Description> lines =
                    Descriptions.of(subjects, site.title()).iterator();
            members.forEach(article -> articles.put(article.page().route(), article.withAbout(lines.next())));
        });
    }

    private Article convert(Page page, Linker linker) {
        PageContext pageContext = new PageContext(page, linker, context.repository(), settings, context.findings());
        Document document = Document.of(page.content().toMarkdown(pageContext), pageContext.landmarks());
        String title = plain(page.title())
                .or(() -> document.title().map(InlineText::oneLine).filter(text -> !text.isEmpty()))
                .orElseGet(() -> InlineText.oneLine(Titles.fallback(page)));
        Optional<String> written = plain(descriptions.descriptionOf(page, document, context.findings()));
        return new Article(page, title, written.map(Description::written).orElse(Description.NONE), document);
    }

    static Optional<String> plain(Optional<String> markdown) {
        return markdown.map(Document::plainText).map(InlineText::oneLine).filter(text -> !text.isEmpty());
    }
}
