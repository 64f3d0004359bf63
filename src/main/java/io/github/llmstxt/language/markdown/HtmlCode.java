package io.github.llmstxt.language.markdown;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Code that is written in elements rather than between backticks. */
final class HtmlCode {
    private static final Pattern LANGUAGE = Pattern.compile("\\blang(?:uage)?-([\\w+#-]+)");
    private static final int LANGUAGE_WITHIN = 200;

    private HtmlCode() {}

    /** {@code <code>}, whose text may also be a link. */
    static String span(Element code) {
        String raw = code.rawContent();
        if (raw.stripLeading().startsWith("<pre") && raw.stripTrailing().endsWith("</pre>")) {
            return preformatted(code);
        }
        if (raw.contains("<a ") || raw.contains("](")) {
            List<Element> children = code.children();
            if (children.size() == 1
                    && !code.hasOwnText()
                    && !children.get(0).url("href").isEmpty()) {
                return Markup.link(
                        Markup.code(Markup.oneLine(text(code, raw))),
                        children.get(0).url("href"));
            }
            return code.content();
        }
        String text = Markup.oneLine(text(code, raw));
        boolean isMarkdown = code.conversion().dialect().hasJsx() && !raw.contains("{");
        return Markup.code(isMarkdown ? PlainText.unescape(text) : text);
    }

    static String preformatted(Element pre) {
        String raw = pre.rawContent();
        if (raw.contains("```")) {
            return pre.content();
        }
        String opening = pre.attribute("class", "className").orElse("") + " "
                + raw.substring(0, Math.min(raw.length(), LANGUAGE_WITHIN));
        Matcher named = LANGUAGE.matcher(opening);
        String language = named.find() ? named.group(1) : pre.attribute("lang").orElse("");
        String code = Lines.trim(text(pre, raw));
        return code.isEmpty()
                ? ""
                : Markup.fence(language, pre.conversion().dialect().hasJsx() ? Lines.dedent(code) : code);
    }

    /** {@code <CodeBlock language>} with its code inside, or {@code <Code lang code>}. */
    static String component(Element block) {
        String raw = block.rawContent();
        if (Markers.fenceLength(raw, Lines.skipWhitespace(raw, 0)) > 0) {
            return Markup.labelled(block.label("title", "filename"), block.content());
        }
        if (!raw.isBlank() && !block.standsAlone() && raw.indexOf('\n') < 0) {
            return span(block);
        }
        String source =
                raw.strip().startsWith("{") ? raw.strip() : block.source().text();
        String code = Lines.trim(
                block.attribute("code").or(() -> block.attribute("children")).orElseGet(() -> text(block, source)));
        if (code.isEmpty()) {
            return block.conversion().needsBuild("<" + block.name() + ">", block.place());
        }
        String language = block.attribute("language", "lang")
                .or(() -> block.attribute("className").map(name -> name.replace("language-", "")))
                .orElse("");
        String title = block.attribute("title", "filename")
                .map(name -> (language.isEmpty() ? "text" : "") + " title=\"" + name + "\"")
                .orElse("");
        return MarkingOptions.of(block, code).after(Markup.fence(language + title, Lines.dedent(code)));
    }

    /** The characters that the element shows: less HTML's tags, with references and expressions replaced. */
    private static String text(Element element, String raw) {
        boolean jsx = element.conversion().dialect().hasJsx();
        Lookahead lookahead = new Lookahead(raw);
        StringBuilder text = new StringBuilder();
        // A tag that is never closed is a placeholder or a type parameter.
        Map<String, Boolean> isMarkup = new HashMap<>();
        int copied = 0;
        for (int at = 0; at < raw.length(); at++) {
            Tag tag = raw.charAt(at) == '<' ? Tag.parse(raw, at, jsx, lookahead) : null;
            int end = jsx && raw.charAt(at) == '{' ? lookahead.bracketsEnd(at, raw.length()) : -1;
            String replacement;
            if (tag != null
                    && Html.isElement(tag.name)
                    && isMarkup.computeIfAbsent(tag.name, name -> name.equals("br") || raw.contains("</" + name))) {
                end = tag.end;
                replacement = tag.name.equals("br") ? "\n" : "";
            } else if (end > 0) {
                replacement = value(element, raw.substring(at + 1, end - 1));
            } else {
                continue;
            }
            text.append(Html.decode(raw.substring(copied, at))).append(replacement);
            copied = end;
            at = end - 1;
        }
        return text.append(Html.decode(raw.substring(copied))).toString();
    }

    /** A template with a value that is unknown is still worth showing as it is written. */
    private static String value(Element element, String expression) {
        String written = expression.strip();
        boolean isTemplate = written.length() > 1 && written.startsWith("`") && written.endsWith("`");
        return element.conversion()
                .evaluate(expression, element.place())
                .text()
                .orElseGet(() -> isTemplate ? written.substring(1, written.length() - 1) : "{" + expression + "}");
    }
}
