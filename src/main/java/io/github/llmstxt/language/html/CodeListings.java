package io.github.llmstxt.language.html;

import io.github.llmstxt.language.markdown.Markup;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;

/** Reduces each highlighted listing to a bare {@code <pre>} with its exact text, its language and its marks. */
final class CodeListings {
    private static final String LANGUAGE = "data-language";
    private static final String MARKS = "data-llmstxt-marks";

    private static final Set<String> NO_LANGUAGE =
            Set.of("default", "none", "plain", "plaintext", "fallback", "undefined");
    private static final int WRAPPERS = 5;

    private CodeListings() {}

    static void simplify(Element root) {
        root.select(Highlighters.BADGES).forEach(Chrome::erase);
        root.select(Highlighters.CAVEATS)
                .forEach(icon -> icon.text(icon.attr("title")).tagName("p"));
        root.select(Highlighters.TITLES).forEach(CodeListings::markTitle);
        root.select(Highlighters.LEGENDS).forEach(CodeListings::numberLegend);
        root.select("table").forEach(CodeListings::dropGutter);
        for (Element listing : root.select(Highlighters.LISTINGS)) {
            // What lay inside an earlier listing has left the page with it.
            if (listing.root().equals(root.root())) {
                String language = languageOf(listing);
                ListingReader.Listing read = ListingReader.read(listing, language);
                listing.tagName("pre")
                        .clearAttributes()
                        .attr(LANGUAGE, language)
                        .attr(MARKS, read.marks())
                        .empty()
                        .appendText(read.code());
            }
        }
        root.select("code").forEach(code -> code.select(Highlighters.POP_UPS).forEach(Chrome::erase));
    }

    /** The Markdown of a listing that has been simplified. */
    static String write(Element listing) {
        return Markup.blocks(
                listing.hasText() ? Markup.fence(listing.attr(LANGUAGE), listing.wholeText()) : "",
                listing.attr(MARKS));
    }

    private static void markTitle(Element title) {
        title.select("pre, div, p").tagName("span");
        title.tagName("dt");
    }

    private static void numberLegend(Element legend) {
        List<Element> parts = legend.nameIs("table") ? legend.select("> * > tr > td") : legend.children();
        if (parts.isEmpty() || parts.size() % 2 != 0) {
            return;
        }
        Element list = new Element("ol").attr("start", parts.get(0).text());
        for (int index = 1; index < parts.size(); index += 2) {
            list.appendChild(parts.get(index).tagName("li"));
        }
        legend.replaceWith(list);
    }

    /** A table of numbers beside code has one row in all, or one for each line. */
    private static void dropGutter(Element table) {
        Elements rows = table.select("> * > tr:has(> td)");
        if (rows.isEmpty() || !table.hasParent() || !rows.stream().allMatch(CodeListings::isNumbered)) {
            return;
        }
        Element listing =
                new Element(rows.size() == 1 && rows.get(0).child(1).selectFirst("pre") != null ? "div" : "pre");
        for (Element row : rows) {
            listing.appendChild(row.child(1).tagName("div"));
        }
        table.select("> * > tr > th").forEach(title -> table.before(title.tagName("div")));
        table.replaceWith(listing);
    }

    private static boolean isNumbered(Element row) {
        return row.childrenSize() == 2 && (row.child(0).is(Highlighters.GUTTERS) || countsLines(row));
    }

    /** Without classes, a gutter is known by what it holds: one rising number for each line beside it. */
    private static boolean countsLines(Element row) {
        Element numbers = row.child(0).selectFirst("pre");
        Element code = row.child(1).selectFirst("pre");
        Element table = row.closest("table");
        if (numbers == null || code == null || table == null || table.selectFirst("th, tr + tr") != null) {
            return false;
        }
        List<String> written =
                numbers.wholeText().strip().lines().map(String::strip).toList();
        if (written.isEmpty() || !written.get(0).matches("\\d{1,6}")) {
            return false;
        }
        int first = Integer.parseInt(written.get(0));
        return written.equals(
                IntStream.range(first, first + (int) code.wholeText().lines().count())
                        .mapToObj(String::valueOf)
                        .toList());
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
            for (String prefix : Highlighters.LANGUAGE_PREFIXES) {
                if (name.startsWith(prefix)) {
                    return name.substring(prefix.length());
                }
            }
        }
        if (element.hasClass("mermaid")) {
            return "mermaid";
        }
        return element.classNames().stream()
                .filter(name -> !Highlighters.NOT_LANGUAGES.contains(name) && element.is(Highlighters.NAMED_BY_CLASS))
                .findFirst()
                .orElse("");
    }
}
