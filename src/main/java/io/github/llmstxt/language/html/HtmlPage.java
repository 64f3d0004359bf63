package io.github.llmstxt.language.html;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.site.Landmarks;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Markup;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.jsoup.select.Evaluator;
import org.jsoup.select.NodeTraversor;
import org.jsoup.select.Selector;

/** One HTML file: what its head says of it, and its main content. Converting it uses it up. */
public final class HtmlPage {
    private static final Evaluator HEADING = Selector.evaluatorOf("h1, h2, h3, h4, h5, h6");

    private static final Pattern REFRESH_URL =
            Pattern.compile("(?i)\\s*\\d+\\s*[;,]\\s*(?:url\\s*=\\s*)?['\"]?([^'\"]+)");

    /** Text that parsing would leave as it is: no markup, and no space but a single one between words. */
    private static final Pattern PLAIN_WORDS = Pattern.compile("(?! )(?!.*  )[^<&\\p{C}\\u00A0\\u2028\\u2029]*+(?<! )");

    private final Document document;
    private boolean lacksSentences;

    private HtmlPage(Document document) {
        this.document = document;
    }

    public static HtmlPage parse(String html, RepoPath file) {
        Document document = Jsoup.parse(html);
        NodeTraversor.traverse((node, depth) -> Limit.NESTING.check(depth, file.value(), 1), document);
        return new HtmlPage(document);
    }

    /** The tags that mark, in rendered components, missing text, an element of an unknown kind, and a closed panel. */
    public record Marks(String gap, String unknown, String folded) {}

    /** What components gave, less their controls and the sentences that have a gap. */
    public static HtmlPage ofComponents(String html, RepoPath file, Marks marks) {
        HtmlPage page = parse(html, file);
        Element body = page.document.body();
        AppMarkup.unfold(body, marks.folded());
        AppMarkup.settle(body, marks.unknown());
        page.lacksSentences = AppMarkup.dropTextAround(body, marks.gap());
        AppMarkup.tidy(body);
        AppMarkup.dropEmptyParts(body);
        AppMarkup.unmarkMain(body);
        return page;
    }

    /** Whether {@link #ofComponents} left out a sentence for its gap. */
    public boolean lacksSentences() {
        return lacksSentences;
    }

    /** The page less its controls and ornaments, unless a generator made it, whose markup the converter knows. */
    public HtmlPage tidied() {
        if (meta("generator").isEmpty()
                && document.selectFirst("[role=main]:not(main), div.highlight, .tabbed-set") == null) {
            AppMarkup.tidy(document.body());
            if (document.selectFirst("main h1") == null) {
                AppMarkup.unmarkMain(document.body());
            }
        }
        return this;
    }

    /** The text that HTML shows, with its entities decoded. */
    public static String textOf(String html) {
        return PLAIN_WORDS.matcher(html).matches()
                ? html
                : Jsoup.parseBodyFragment(html).text();
    }

    /** The text of {@code <title>}, which mostly ends in the site's name. */
    public String title() {
        return document.title();
    }

    /** The H1 of the content, or the one that the theme puts above it. */
    public Optional<String> heading() {
        return Optional.ofNullable(document.selectFirst(Themes.PAGE_TITLE))
                .or(() -> Optional.ofNullable(mainContent().selectFirst("h1")))
                .or(() -> Optional.ofNullable(document.selectFirst("main h1, article h1")))
                .map(heading -> {
                    Element copy = heading.clone();
                    WordGaps.addToDocument(copy);
                    Chrome.remove(copy);
                    return copy.text().replace("\u200B", "").strip();
                })
                .filter(text -> !text.isEmpty());
    }

    /** The content of the {@code <meta>} with that name or property. */
    public Optional<String> meta(String name) {
        return document.getElementsByTag("meta").stream()
                .filter(meta -> meta.attr("name").equalsIgnoreCase(name)
                        || meta.attr("property").equalsIgnoreCase(name))
                .map(meta -> meta.attr("content").strip())
                .filter(content -> !content.isEmpty())
                .findFirst();
    }

    public String language() {
        return document.getElementsByTag("html").attr("lang");
    }

    public Optional<String> canonical() {
        return Optional.of(document.select("link[rel=canonical]").attr("href").strip())
                .filter(href -> !href.isEmpty());
    }

    public boolean isNoindex() {
        return meta("robots")
                .filter(rules -> rules.toLowerCase(Locale.ROOT).matches("(?s).*\\b(noindex|none)\\b(?<!:none).*"))
                .isPresent();
    }

    /** Where a redirect stub sends its visitors, as written. */
    public Optional<String> redirect() {
        Matcher url =
                REFRESH_URL.matcher(document.select("meta[http-equiv=refresh]").attr("content"));
        return url.lookingAt() ? Optional.of(url.group(1).strip()) : Optional.empty();
    }

    /** The targets of the links in the page's menus, in order and as written. */
    public List<String> menuLinks() {
        return document.select("nav a[href], [role=navigation] a[href], aside a[href]")
                .eachAttr("href");
    }

    /** The targets of all the page's links, each once and as written. */
    public List<String> links() {
        return document.select("a[href]").eachAttr("href").stream()
                .map(String::strip)
                .distinct()
                .toList();
    }

    /** False for the shell of an application that draws itself in the browser. */
    public boolean hasText() {
        Element copy = mainContent().clone();
        Chrome.remove(copy);
        return copy.hasText();
    }

    /** The Markdown of the main content. {@code links} gives the URL to write for each one in the HTML. */
    public String toMarkdown(UnaryOperator<String> links) {
        return HtmlMarkdown.convert(mainContent(), links);
    }

    /** The Markdown of all that a CSS selector matches; empty if it matches nothing. */
    public Optional<String> toMarkdown(String selector, UnaryOperator<String> links) {
        Elements matches;
        try {
            matches = document.select(selector);
        } catch (IllegalArgumentException | Selector.SelectorParseException e) {
            throw new InputException("the content selector `" + selector
                    + "` is not valid CSS. Write one such as `main` or `.content`.");
        }
        Element holder = new Element("div");
        for (Element match : matches) {
            if (!match.parents().contains(holder)) {
                holder.appendChild(match);
            }
        }
        return matches.isEmpty() ? Optional.empty() : Optional.of(HtmlMarkdown.convert(holder, links));
    }

    /** Notes the ids and headings of the main content, in order. */
    public void note(Landmarks landmarks, RepoPath file) {
        for (Element element : mainContent().getAllElements()) {
            if (!element.id().isEmpty()) {
                landmarks.id(element.id());
            }
            if (element.is(HEADING)) {
                element.getAllElements().eachAttr("id").forEach(landmarks::id);
                landmarks.heading(Markup.escape(element.text()), file, 1);
            } else if (!element.ownText().isEmpty()) {
                landmarks.text();
            }
        }
    }

    private Element mainContent() {
        for (Evaluator candidate : Themes.CONTENT) {
            Elements matches = document.select(candidate);
            // Several articles are cards or posts within the content.
            if (matches.size() == 1 && matches.get(0).hasText()) {
                return matches.get(0);
            }
        }
        Element body = document.body().clone();
        body
                .select("header:not(:has(h1)), header:has(nav), aside:has(a):not(:has(p)), .sidebar, #sidebar, .navbar")
                .stream()
                .filter(frame -> frame.closest("article, section") == null)
                .toList()
                .forEach(Chrome::erase);
        return body;
    }
}
