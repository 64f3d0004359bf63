package io.github.llmstxt.framework.app.page;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.html.HtmlPage;
import io.github.llmstxt.language.script.Rendering;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What one declaration says of a page's head, in whichever framework's form it was written.
 *
 * @param siteName from a title template or {@code og:site_name}
 * @param noindex empty if it says nothing of robots
 */
record Head(
        Optional<String> title, Optional<String> description, Optional<String> siteName, Optional<Boolean> noindex) {
    static final Head NONE = new Head(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** The functions and packages' components that take the head as one object. */
    static final Set<String> SETTERS = Set.of(
            "useHead",
            "useSeoMeta",
            "useServerSeoMeta",
            "definePageMeta",
            "NextSeo",
            "DefaultSeo",
            "SEO",
            "Seo",
            "AstroSeo",
            "MetaTags",
            "SvelteSeo");

    private static final Pattern NOINDEX = Pattern.compile("(?i)(?<![\\w:-])(?:noindex|none)\\b");
    private static final Pattern TEMPLATE_SLOT = Pattern.compile("\\s*[-|–—·•:]*\\s*%s\\s*[-|–—·•:]*\\s*");

    /** Next's metadata, the argument of Nuxt's functions, or a list of tags as React Router and TanStack have it. */
    static Head of(Data declared) {
        Head head = NONE;
        for (Data tag : (declared.isSequence() ? declared : declared.get("meta")).items()) {
            head = ofTag(tag).or(head);
        }
        Data title = declared.get("title");
        Data social = declared.get("openGraph");
        Data robots = declared.get("robots");
        Data flag = declared.get("noindex").or(declared.get("noIndex"));
        Optional<Boolean> noindex = robots.isMapping()
                ? Optional.of(robots.get("index").isFalse())
                : robots.text().map(rules -> NOINDEX.matcher(rules).find());
        Optional<String> template = text(title.get("template").or(declared.get("titleTemplate")))
                .map(text -> TEMPLATE_SLOT.matcher(text).replaceFirst(""))
                .filter(name -> !name.isEmpty() && !name.contains("%"));
        return new Head(
                        text(title.isMapping() ? title.get("absolute").or(title.get("default")) : title),
                        text(declared.get("description"))
                                .or(() -> text(social.get("description").or(declared.get("ogDescription")))),
                        text(social.get("siteName").or(declared.get("ogSiteName")))
                                .or(() -> template)
                                .or(() -> text(declared.get("applicationName"))),
                        flag.isTrue() ? Optional.of(true) : noindex)
                .or(head);
    }

    static Head of(Rendering.Note note) {
        Data argument = note.argument(0);
        return switch (note.name()) {
            case "title" ->
                argument.text()
                        .filter(html -> !html.contains(Rendering.GAP))
                        .map(html -> ofTag(Data.of(Map.of("title", Data.of(HtmlPage.textOf(html))))))
                        .orElse(NONE);
            case "meta" -> ofTag(argument);
            default -> SETTERS.contains(note.name()) ? of(argument) : NONE;
        };
    }

    static Head of(HtmlPage html) {
        // SvelteKit's template has placeholders between percent signs.
        return new Head(
                Optional.of(html.title()).filter(title -> !title.isBlank() && !title.startsWith("%")),
                html.meta("description"),
                html.meta("og:site_name"),
                Optional.empty());
    }

    private static Head ofTag(Data tag) {
        Optional<String> content = text(tag.get("content"));
        String name = tag.get("name").or(tag.get("property")).text().orElse("");
        return new Head(
                text(tag.get("title")),
                content.filter(text -> name.equals("description")),
                content.filter(text -> name.equals("og:site_name")),
                content.filter(text -> name.equals("robots"))
                        .map(rules -> NOINDEX.matcher(rules).find()));
    }

    /** This, with what it leaves unsaid taken from the other. */
    Head or(Head other) {
        return new Head(
                title.or(other::title),
                description.or(other::description),
                siteName.or(other::siteName),
                noindex.or(other::noindex));
    }

    /** Without a title and a description that fail the test. */
    Head keeping(Predicate<String> isOwn) {
        return new Head(title.filter(isOwn), description.filter(isOwn), siteName, noindex);
    }

    private static Optional<String> text(Data value) {
        return value.untagged() instanceof Data.Text && !(value instanceof Data.Tagged)
                ? value.nonBlankText().map(text -> HtmlPage.textOf(text.replace("<", "&lt;")))
                : Optional.empty();
    }
}
