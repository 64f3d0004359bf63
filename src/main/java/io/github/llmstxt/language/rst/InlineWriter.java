package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Place;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts one line of reStructuredText. It counts anonymous links and footnotes, so it must see them in order. */
final class InlineWriter {
    private static final Pattern URL = Pattern.compile("https?://[^\\s<>`]*[\\w/=]");

    private final PageWriter page;
    private int anonymousLinks;
    private final Map<String, Integer> footnoteUses = new HashMap<>();

    InlineWriter(PageWriter page) {
        this.page = page;
    }

    String write(String text, Place place) {
        StringBuilder markdown = new StringBuilder();
        for (Span span : InlineParser.parse(text)) {
            markdown.append(
                    switch (span.kind()) {
                        case TEXT, TARGET -> text(span.text());
                        case EMPHASIS -> "*" + text(span.text()) + "*";
                        case STRONG -> "**" + text(span.text()) + "**";
                        case LITERAL -> Markup.code(span.text());
                        case ROLE ->
                            page.roles.write(
                                    span.detail(),
                                    page.roles.isVerbatim(span.detail())
                                            ? span.text()
                                            : InlineParser.unescape(span.text()),
                                    place);
                        case REFERENCE, ANONYMOUS_REFERENCE -> reference(span, place);
                        case SUBSTITUTION -> substitution(span, place);
                        case FOOTNOTE -> footnote(span.text());
                    });
        }
        return markdown.toString().strip();
    }

    /** Markdown has no automatic footnotes, so the nth {@code #} or {@code *} gets a label of its own. */
    static String footnoteLabel(String written, Map<String, Integer> seen) {
        if (written.equals("#") || written.equals("*")) {
            return (written.equals("#") ? "note-" : "mark-") + seen.merge(written, 1, Integer::sum);
        }
        return Names.slug(written);
    }

    /** A bare URL stays as it is, since an escape would become part of it. */
    private static String text(String plain) {
        if (!plain.contains("://")) {
            return Markup.escape(plain);
        }
        StringBuilder markdown = new StringBuilder();
        int at = 0;
        for (Matcher url = URL.matcher(plain); url.find(); at = url.end()) {
            markdown.append(Markup.escape(plain.substring(at, url.start()))).append(url.group());
        }
        return markdown.append(Markup.escape(plain.substring(at))).toString();
    }

    private String reference(Span span, Place place) {
        Targets targets = page.outline.targets;
        Optional<String> link;
        if (!span.detail().isEmpty()) {
            link = targets.follow(span.detail());
        } else {
            link = span.kind() == Span.Kind.REFERENCE
                    ? targets.named(span.text())
                    : targets.anonymous(anonymousLinks++);
        }
        // Without a target, `name_` is more likely an identifier than a link.
        boolean identifier = link.isEmpty() && !span.text().contains(" ");
        return linked(
                Markup.escape(span.text() + (identifier ? span.kind() == Span.Kind.REFERENCE ? "_" : "__" : "")),
                link,
                place);
    }

    private String linked(String markdown, Optional<String> link, Place place) {
        return link.map(url -> Markup.link(markdown, page.links.written(url, place)))
                .orElse(markdown);
    }

    private String substitution(Span span, Place place) {
        String name = span.text();
        Directive definition = page.outline.substitution(name).orElse(null);
        Optional<String> value = definition == null
                ? page.project.config().substitution(name).map(Markup::escape)
                : page.substitute(name, place, () -> definition(definition));
        if (value.isEmpty()) {
            page.needsBuild("|" + name + "|", place);
        }
        String markdown = value.orElseGet(() -> Markup.escape("|" + name + "|"));
        return switch (span.detail()) {
            case "_" -> linked(markdown, page.outline.targets.named(name), place);
            case "__" -> linked(markdown, page.outline.targets.anonymous(anonymousLinks++), place);
            default -> markdown;
        };
    }

    private String definition(Directive definition) {
        return switch (definition.name()) {
            case "replace" -> write(definition.content().unwrapped(), definition.place());
            case "unicode" -> Markup.escape(characters(definition.content().unwrapped()));
            default -> Markup.flatten(new Directives(page, page.writer(Syntax.RST)).write(definition));
        };
    }

    private static String characters(String codes) {
        StringBuilder characters = new StringBuilder();
        for (String code : codes.split(" \\.\\. ", 2)[0].split(" +")) {
            String digits = code.replaceFirst("(?i)^(?:0x|x|\\\\[xu]|U\\+|u|&#x)(\\p{XDigit}{1,5});?$", "$1");
            if (!digits.equals(code) || code.matches("\\d{1,5}")) {
                characters.appendCodePoint(Integer.parseInt(digits, digits.equals(code) ? 10 : 16));
            } else {
                characters.append(code);
            }
        }
        return characters.toString();
    }

    /** A citation may be defined in another document. */
    private String footnote(String label) {
        return page.outline.footnotes.contains(Targets.normalize(label))
                ? "[^" + footnoteLabel(label, footnoteUses) + "]"
                : Markup.escape("[" + label + "]");
    }
}
