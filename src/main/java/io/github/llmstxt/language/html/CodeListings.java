package io.github.llmstxt.language.html;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Evaluator;
import org.jsoup.select.NodeVisitor;
import org.jsoup.select.Selector;

/** Reduces each highlighted listing to a bare {@code <pre>} with its exact text and its language. */
final class CodeListings {
    static final String LANGUAGE = "data-language";

    private static final Evaluator NUMBERED_TABLES = Selector.evaluatorOf(
            "table.highlighttable, table.codehilitetable, table.lntable, table.rouge-table, .highlight > table:has(td.gutter)");
    private static final Evaluator LISTINGS =
            Selector.evaluatorOf("pre, div.mermaid:not(:has(pre, svg)), div.fragment:has(> div.line)");
    private static final Evaluator NOT_CODE = Selector.evaluatorOf(
            "button, script, style, svg, nav, .linenos, .lineno, .ln, .lnt, .gutter, .line-numbers-rows, .linenumber, .md-annotation, .ttc");
    private static final Evaluator LANGUAGE_BADGES = Selector.evaluatorOf("div[class*=language-] > span.lang");
    private static final List<String> CLASS_PREFIXES = List.of("language-", "lang-", "highlight-source-", "highlight-");
    private static final Set<String> NO_LANGUAGE = Set.of("default", "none", "plaintext", "fallback", "undefined");
    private static final int WRAPPERS = 4;

    private CodeListings() {}

    static void simplify(Element root) {
        root.select(LANGUAGE_BADGES).forEach(Chrome::erase);
        for (Element table : root.select(NUMBERED_TABLES)) {
            Element code = table.select("td").last();
            if (code != null && table.hasParent()) {
                Element title = table.selectFirst(".filename");
                table.replaceWith(
                        code.tagName("div").prependChildren(title == null ? List.of() : List.of(title.tagName("p"))));
            }
        }
        for (Element listing : root.select(LISTINGS)) {
            String language = languageOf(listing);
            listing.select(NOT_CODE).stream()
                    .filter(part -> !part.equals(listing))
                    .forEach(Chrome::erase);
            String code = textOf(listing);
            listing.tagName("pre")
                    .clearAttributes()
                    .attr(LANGUAGE, language)
                    .empty()
                    .appendChild(new TextNode(code));
        }
    }

    /** Highlighters end a line with a line feed, a {@code <br>} or the end of an element, and some with two of them. */
    private static String textOf(Element listing) {
        StringBuilder code = new StringBuilder();
        listing.traverse(new NodeVisitor() {
            private int lineStart;

            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode text && !isBetweenLines(text)) {
                    code.append(text.getWholeText());
                } else if (node.nameIs("br")) {
                    code.append('\n');
                } else if (node.nameIs("div")) {
                    lineStart = code.length();
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (node.nameIs("div") && (code.length() == lineStart || code.charAt(code.length() - 1) != '\n')) {
                    code.append('\n');
                }
            }
        });
        return code.toString().stripTrailing();
    }

    /** Outside a {@code <pre>}, a browser shows no white space between the elements that are lines. */
    private static boolean isBetweenLines(TextNode text) {
        Element parent = text.parent();
        return text.isBlank() && parent != null && parent.nameIs("div") && parent.hasClass("fragment");
    }

    private static String languageOf(Element listing) {
        Element holder = Objects.requireNonNullElse(listing.selectFirst("code"), listing);
        for (int level = 0; level <= WRAPPERS && holder != null; level++) {
            String name = declaredBy(holder);
            if (!name.isEmpty()) {
                return NO_LANGUAGE.contains(name) || !name.matches("[\\w+#.-]+") ? "" : name;
            }
            holder = holder.parent();
        }
        return "";
    }

    private static String declaredBy(Element element) {
        for (String attribute : List.of(LANGUAGE, "data-lang")) {
            if (element.hasAttr(attribute)) {
                return element.attr(attribute);
            }
        }
        for (String name : element.classNames()) {
            for (String prefix : CLASS_PREFIXES) {
                if (name.startsWith(prefix)) {
                    return name.substring(prefix.length());
                }
            }
            if (name.equals("mermaid") || (element.hasClass("sourceCode") && !name.equals("sourceCode"))) {
                return name;
            }
        }
        return "";
    }
}
