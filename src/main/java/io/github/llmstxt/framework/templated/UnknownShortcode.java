package io.github.llmstxt.framework.templated;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.AlertKind;
import io.github.llmstxt.language.markdown.ComponentCall;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Inserts;
import io.github.llmstxt.language.template.Shortcode;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps the readable text of a shortcode that has no mapping, no built-in rule and no template that we can run. */
public final class UnknownShortcode {
    private static final Pattern NAMES_CODE = Pattern.compile("(?:^|[-_/])code(?![a-z])|Code(?![a-z])");

    private UnknownShortcode() {}

    /** Its title, link and text. One with neither link nor text is a finding. */
    public static String render(Shortcode code, Inserts inserts) {
        Arguments arguments = code.arguments();
        if (holdsBareCode(code)) {
            return inserts.code(arguments.first("lang", "language").orElse(""), CommonShortcodes.dedented(code.text()));
        }
        Optional<String> link = link(code);
        Optional<String> text = arguments.first(CommonShortcodes.TEXTS).or(() -> link.flatMap(url -> label(code, url)));
        Optional<String> title = arguments.first(CommonShortcodes.TITLES);
        boolean isBlank = code.text().isBlank();
        if (AlertKind.warns(code.name()) && link.isEmpty() && !isBlank) {
            return inserts.component(
                    ComponentCall.of("Callout")
                            .with("type", Optional.of(code.name()))
                            .with("title", title),
                    code);
        }
        if (isBlank && link.isEmpty() && text.isEmpty()) {
            String gap = code.content().isPresent()
                    ? ""
                    : inserts.missing("<" + code.name() + ">", code.written(), code.place());
            return arguments.first("title", "label").orElse("") + gap;
        }
        boolean isPhrase = !code.text().contains("\n") && (title.isEmpty() || (isBlank && text.isEmpty()));
        if (isPhrase && (link.isPresent() || isBlank)) {
            String words = isBlank ? text.or(() -> title).or(() -> link).orElse("") : code.text();
            return inserts.component(ComponentCall.of("a").with("href", link), code.withContent(words.strip()));
        }
        return inserts.component(
                ComponentCall.of("Shortcode")
                        .with("title", title)
                        .with("href", link)
                        .with("description", text),
                code);
    }

    /** Only a shortcode that is named for a link may give it as a path, or after its label. */
    private static Optional<String> link(Shortcode code) {
        Arguments arguments = code.arguments();
        Stream<String> candidates = Stream.concat(arguments.first(0, "src").stream(), wordsOfLink(code));
        return arguments
                .first(CommonShortcodes.LINKS)
                .or(() -> candidates
                        .filter(word -> Urls.isHttp(word) || (isLink(code) && word.startsWith("/")))
                        .findFirst());
    }

    private static Optional<String> label(Shortcode code, String url) {
        return wordsOfLink(code)
                .filter(word -> !word.equals(url) && code.text().isBlank())
                .findFirst();
    }

    private static Stream<String> wordsOfLink(Shortcode code) {
        return isLink(code) ? Data.of(code.arguments().positional()).texts().stream() : Stream.empty();
    }

    private static boolean isLink(Shortcode code) {
        return code.plainName().contains("link");
    }

    /** Read as Markdown, the lines of a {@code codeExample} or a {@code sample-code} would be mangled. */
    private static boolean holdsBareCode(Shortcode code) {
        String text = code.text();
        return NAMES_CODE.matcher(code.name()).find()
                && text.strip().contains("\n")
                && !code.holdsFence()
                && !text.contains("<pre")
                && !text.contains(Element.INSERT_MARK);
    }
}
