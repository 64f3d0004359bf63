package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes converted pages, alone or one after another. */
public final class PageText {
    /** Starts the line, two below a page's H1, that gives its canonical URL. */
    public static final String SOURCE = "Source: ";

    public static final String INDEX_POINTER = "Documentation index: ";

    /** The line before an appendix, which would otherwise read as the end of the last page. */
    public static final String END_OF_PAGES = "<!-- End of the pages -->";

    private final Addresses addresses;
    private final Map<Route, String> breadcrumbs;

    /** Links to the pages in {@code breadcrumbs} become that trail. */
    PageText(Addresses addresses, Map<Route, String> breadcrumbs) {
        this.addresses = addresses;
        this.breadcrumbs = breadcrumbs;
    }

    /** Each page's trail through the sections, such as {@code Tasks > Resources}. */
    static Map<Route, String> breadcrumbs(Section root) {
        Map<Route, String> trails = new HashMap<>();
        collectTrails(root, "", trails);
        return trails;
    }

    private static void collectTrails(Section section, String trail, Map<Route, String> trails) {
        for (Section.Item item : section.items()) {
            if (item instanceof Section.Nested nested) {
                collectTrails(nested.section(), trail + nested.section().title() + " > ", trails);
            } else if (item instanceof Section.Listed listed) {
                boolean namesItsSection = listed.label().equals(section.title());
                trails.put(
                        listed.article().page().route(),
                        namesItsSection ? trail.substring(0, trail.length() - " > ".length()) : trail + listed.label());
            }
        }
    }

    /** A file of one page, or of a section's pages under the first of them, that points to its index. */
    FileBody standalone(List<Article> articles, String indexPath) {
        String pointer = "\n" + INDEX_POINTER + addresses.ofFile(indexPath) + "\n";
        return sink -> {
            for (int i = 0; i < articles.size(); i++) {
                Article article = articles.get(i);
                sink.accept((i == 0 ? "" : "\n") + heading(article) + (i == 0 ? pointer : "") + ownHeading(article));
                body(article, article.document(), articles.size() == 1 ? "" : footnotePrefix(article), sink);
            }
        };
    }

    /** Many pages between a header and an appendix, each of which may be empty. */
    FileBody concatenated(String header, List<Article> articles, UnaryOperator<Document> edit, String appendix) {
        return sink -> {
            String gap = header.isBlank() ? "" : "\n";
            sink.accept(header.strip() + gap);
            for (Article article : articles) {
                sink.accept(gap + heading(article) + ownHeading(article));
                body(article, edit.apply(article.document()), footnotePrefix(article), sink);
                gap = "\n";
            }
            sink.accept(appendix.isBlank() ? "" : gap + END_OF_PAGES + "\n\n" + appendix.strip() + "\n");
        };
    }

    /** The title is the index's. It keeps the markup of the page's H1 where the two read alike. */
    private String heading(Article article) {
        Document document = article.document();
        String title = document.titleMarkdown()
                .filter(own -> Document.plainText(own).equals(article.title()))
                .orElseGet(() -> InlineText.of(article.title()));
        return "# " + title + "\n\n" + SOURCE + addresses.ofSource(article.page()) + "\n";
    }

    /** The headings that are written before a page's body, as plain text. */
    static List<String> headingsAbove(Article article) {
        return Stream.concat(Stream.of(article.title()), keptH1(article).map(Document::plainText).stream())
                .toList();
    }

    private static String ownHeading(Article article) {
        return keptH1(article).map(own -> "\n## " + own + "\n").orElse("");
    }

    /** An H1 that says what the title does not is kept, one level down. */
    private static Optional<String> keptH1(Article article) {
        String title = "-" + Names.slug(article.title()) + "-";
        return article.document()
                .titleMarkdown()
                .filter(own -> !title.contains("-" + Names.slug(Document.plainText(own)) + "-"));
    }

    private void body(Article article, Document document, String footnotePrefix, Consumer<String> sink) {
        String gapLine = "*Some text is left out here. Read it on [the original page]("
                + addresses.ofSource(article.page()) + ").*";
        String text = document.body(this::link, footnotePrefix, gapLine);
        if (!text.isEmpty()) {
            sink.accept("\n");
            sink.accept(text);
            sink.accept("\n");
        }
    }

    private Document.Replacement link(String url) {
        Optional<Article> target = breadcrumbs.isEmpty() ? Optional.empty() : addresses.target(url);
        return target.flatMap(article -> Optional.ofNullable(
                                breadcrumbs.get(article.page().route()))
                        .map(trail -> trail + headingStep(article, url)))
                .<Document.Replacement>map(Document.Replacement.Breadcrumb::new)
                .orElseGet(() -> new Document.Replacement.Url(addresses.ofLink(url)));
    }

    /** The trail's last step, if the link points to a heading. An endpoint's fragment names the whole entry instead. */
    private String headingStep(Article target, String url) {
        Route route = target.page().route();
        int hash = url.indexOf('#');
        if (hash < 0 || !route.fragment().isEmpty()) {
            return "";
        }
        String fragment = Urls.decode(url.substring(hash + 1));
        return target.document()
                .headingOf(fragment)
                .map(heading -> " > " + heading)
                .orElse("");
    }

    /** From the URL rather than a count, so that a new page does not change the others. */
    private static String footnotePrefix(Article article) {
        return Integer.toUnsignedString(article.page().route().looseKey().hashCode(), Character.MAX_RADIX) + "-";
    }
}
