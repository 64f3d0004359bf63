package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.core.text.Dates;
import io.github.llmstxt.core.text.Quoting;
import io.github.llmstxt.core.text.Slugs;
import io.github.llmstxt.core.text.Urls;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text filters of Liquid, Jekyll and Nunjucks. Follows {@code standardfilters.rb}, {@code filters.rb} and
 * {@code filters.js}.
 */
final class TextFilters {
    private static final Set<String> RENDERERS = Set.of("markdownify", "markdown", "md", "renderContent");

    private TextFilters() {}

    /** Empty for a filter that is not one of them. */
    static Optional<Data> apply(String name, Data input, Arguments arguments, Syntax syntax, Budget budget) {
        if (RENDERERS.contains(name) || (name.equals("safe") && Values.isMarkdown(input))) {
            return Optional.of(Values.markdown(Values.text(input)));
        }
        return Optional.ofNullable(onText(name, syntax.text(input), arguments, syntax, budget))
                .map(Data::of);
    }

    private static @Nullable String onText(
            String name, String text, Arguments arguments, Syntax syntax, Budget budget) {
        String first = arguments.text(0);
        return switch (name) {
            // The text is Markdown here and stays so, so there is nothing to guard.
            case "safe", "raw", "smartify", "string" -> text;
            case "append" -> text + first;
            case "prepend" -> first + text;
            case "upcase", "upper" -> text.toUpperCase(Locale.ROOT);
            case "downcase", "lower" -> text.toLowerCase(Locale.ROOT);
            case "capitalize" -> capitalized(text);
            case "title" ->
                Stream.of(text.split(" ", -1)).map(TextFilters::capitalized).collect(Collectors.joining(" "));
            case "strip", "trim" -> text.strip();
            case "lstrip" -> text.stripLeading();
            case "rstrip" -> text.stripTrailing();
            case "strip_newlines" -> text.replace("\n", "");
            case "newline_to_br", "nl2br" -> text.replace("\n", "<br>\n");
            case "normalize_whitespace" -> (syntax == Syntax.LIQUID ? text.strip() : text).replaceAll("\\s+", " ");
            case "strip_html" -> withoutTags(text);
            case "striptags" -> String.join(" ", words(withoutTags(text)));
            case "escape", "escape_once", "xml_escape", "e" -> Quoting.html(text);
            case "url_encode", "cgi_escape", "urlencode" ->
                syntax == Syntax.LIQUID
                        ? URLEncoder.encode(text, StandardCharsets.UTF_8)
                        : Urls.encodeComponent(text, syntax == Syntax.JINJA ? "/" : "")
                                .replace("%20", syntax.isLiquid() ? "+" : "%20");
            case "uri_escape" -> Urls.escapeForMarkdown(text);
            case "replace", "remove" ->
                (first.isEmpty() && !arguments.text(1).isEmpty())
                                || !arguments.get(2).isAbsent()
                        ? null
                        : Values.replace(text, first, arguments.text(1), budget);
            case "replace_first", "remove_first" -> replaceAt(text, text.indexOf(first), arguments);
            case "replace_last", "remove_last" -> replaceAt(text, text.lastIndexOf(first), arguments);
            case "truncate" ->
                syntax == Syntax.NUNJUCKS
                        ? cutAtSpace(text, arguments)
                        : truncated(
                                text,
                                Values.asInt(arguments.get(0), 50),
                                arguments.get(1).text().orElse("..."));
            case "truncatewords" -> firstWords(text, arguments, syntax);
            case "slugify", "slug" -> Slugs.hyphenate(text, "").toLowerCase(Locale.ROOT);
            case "date" -> date(text, first);
            case "date_to_string" -> date(text, "%d %b %Y");
            case "date_to_long_string" -> date(text, "%d %B %Y");
            case "date_to_xmlschema" -> date(text, "%FT%H:%M:%S");
            default -> null;
        };
    }

    /** "now" has no answer here: the same commit must give the same text on any day. */
    private static @Nullable String date(String text, String format) {
        boolean isClock = text.equals("now") || text.equals("today");
        return isClock
                ? null
                : Dates.parse(text, ZoneOffset.UTC)
                        .map(date -> Dates.format(date, format))
                        .orElse(text);
    }

    static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }

    private static String capitalized(String text) {
        int first = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
        return text.substring(0, first).toUpperCase(Locale.ROOT)
                + text.substring(first).toLowerCase(Locale.ROOT);
    }

    private static String replaceAt(String text, int at, Arguments arguments) {
        return at < 0
                ? text
                : text.substring(0, at)
                        + arguments.text(1)
                        + text.substring(at + arguments.text(0).length());
    }

    private static String truncated(String text, int length, String ending) {
        return text.length() <= length
                ? text
                : text.substring(0, (int) Math.max(0, (long) length - ending.length())) + ending;
    }

    /** Nunjucks' {@code truncate(length, killwords, end)}. */
    private static String cutAtSpace(String text, Arguments arguments) {
        int length = Math.max(0, Values.asInt(arguments.get(0), 255));
        int space = arguments.get(1).isTrue() ? -1 : text.lastIndexOf(' ', length);
        return text.length() <= length
                ? text
                : text.substring(0, space < 0 ? length : space)
                        + arguments.get(2).text().orElse("...");
    }

    /** To liquidjs, white space at the end is one more word. */
    private static String firstWords(String text, Arguments arguments, Syntax syntax) {
        int count = Math.max(1, Values.asInt(arguments.get(0), 15));
        List<String> words = List.of(text.stripLeading().split("\\s+", syntax == Syntax.LIQUID_JS ? -1 : 0));
        return words.size() <= count
                ? text
                : String.join(" ", words.subList(0, count))
                        + arguments.get(1).text().orElse("...");
    }

    private static String withoutTags(String html) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int open = html.indexOf('<'); open >= 0; open = html.indexOf('<', from)) {
            int close = html.indexOf('>', open);
            if (close < 0) {
                break;
            }
            text.append(html, from, open);
            from = close + 1;
        }
        return text.append(html, from, html.length()).toString();
    }
}
