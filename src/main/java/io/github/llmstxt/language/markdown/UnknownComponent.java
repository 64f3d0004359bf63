package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A component that nothing maps, which keeps its title, link and text. */
final class UnknownComponent {
    private UnknownComponent() {}

    static String render(Element element) {
        String title = Components.title(element);
        String url = url(element);
        String content = Markup.blocks(
                WrittenProps.of(element),
                element.attribute("src")
                        .map(source -> ShownFile.of(element, source.strip()))
                        .orElse(""),
                element.content());
        String text = Markup.blocks(element.label("description", "text", "message"), content);
        if (AlertKind.warns(element.name()) && url.isEmpty()) {
            return warning(element, title, text);
        }
        if (title.isEmpty() && url.isEmpty() && text.isEmpty()) {
            return withoutText(element);
        }
        if (url.isEmpty()
                && content.isEmpty()
                && element.attribute("text", "message").isEmpty()) {
            reportIfEmpty(element);
        }
        // A link to what it shows has the title as its text already.
        if (element.attribute("src").isPresent() && content.startsWith("[" + title + "](")) {
            return text;
        }
        if (!element.standsAlone() && !text.contains("\n")) {
            String phrase = text.isEmpty() || title.isEmpty() ? title + text : text + " (" + title + ")";
            return url.isEmpty() ? phrase : Markup.link(phrase, url);
        }
        if (url.isEmpty()) {
            return Markup.labelled(title, text);
        }
        return title.isEmpty() ? Markup.cardOf(url, text) : Markup.card(title, url, text);
    }

    /** Components put a base of their own before a bare path, so one counts only if it names something here. */
    private static String url(Element element) {
        String written = element.attribute(Components.LINKS).orElse("").strip();
        if (written.isEmpty() || Urls.hasScheme(written) || !Character.isLetterOrDigit(written.charAt(0))) {
            return element.url(Components.LINKS);
        }
        PageContext context = element.conversion().context();
        String path = Urls.decode(written.substring(0, Urls.pathEnd(written)));
        RepoPath file = element.place().file().sibling(path);
        boolean isBeside = Stream.of("", ".md", ".mdx")
                        .anyMatch(ending -> context.repository().isFile(RepoPath.of(file.value() + ending)))
                || context.pages()
                        .byRoute(Route.of(
                                Urls.resolvePath("/" + context.page().route().path(), path)))
                        .isPresent();
        if (isBeside) {
            return element.url(Components.LINKS);
        }
        Optional<Page> fromRoot = context.pages().byRoute(Route.of(path));
        if (fromRoot.isPresent()) {
            return context.site().url().resolve(fromRoot.get().route())
                    + Urls.escapeForMarkdown(written.substring(Urls.pathEnd(written)));
        }
        element.conversion()
                .report(
                        SourceRule.NEEDS_BUILD,
                        element.place(),
                        "Only the site's build knows where <" + element.name() + "> leads, so its link is left out."
                                + " Build the site and pass --html, or map it under `components`.");
        return "";
    }

    /** Its name is what it says, so it lacks nothing even with no content. */
    private static String warning(Element element, String title, String text) {
        String detail = title.isEmpty() ? element.label("since", "version") : title;
        return element.standsAlone() || text.contains("\n")
                ? Markup.custom(element.name(), detail, text)
                : ("(" + AlertKind.WARNING.label(element.name(), detail) + ") " + text).strip();
    }

    private static String withoutText(Element element) {
        String name = element.standsAlone()
                        || isDecoration(element)
                        || !element.rawContent().isBlank()
                ? ""
                : element.label("name", "value", "href", "to", "link");
        if (name.isEmpty()) {
            reportIfEmpty(element);
        }
        return name;
    }

    /** A title or a description only says what a component shows. */
    private static void reportIfEmpty(Element element) {
        if (!isDecoration(element) && element.rawContent().isBlank()) {
            element.conversion().needsBuild("<" + element.name() + ">", element.place());
        }
    }

    private static boolean isDecoration(Element element) {
        return element.name().toLowerCase(Locale.ROOT).contains("icon");
    }
}
