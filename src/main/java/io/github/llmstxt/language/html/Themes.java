package io.github.llmstxt.language.html;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/**
 * The list of what themes and generators call the parts of a page. {@link Highlighters} is the same for code. To read
 * another theme, add its selectors here.
 */
final class Themes {
    /** Where a page's own text is, most telling first. */
    static final List<Evaluator> CONTENT = Stream.of(
                    ".md-content__inner",
                    ".theme-doc-markdown",
                    ".VPDoc .vp-doc",
                    ".sl-markdown-content",
                    "div.header:has(.headertitle) + div.contents",
                    "[itemprop=articleBody]",
                    "article[role=main]",
                    "[role=main]",
                    "main",
                    "article",
                    "#main-content",
                    "#content")
            .map(Selector::evaluatorOf)
            .toList();

    /** Doxygen's title is no heading, and its sections are H1s. */
    static final Evaluator PAGE_TITLE = anyOf(".headertitle > .title");

    /** The classes of what a theme adds around and between a page's own words. */
    static final Set<String> CHROME = Set.of(
            // Permalinks and links back.
            "headerlink",
            "permalink",
            "header-anchor",
            "hash-link",
            "anchor-link",
            "anchor-heading",
            "sl-anchor-link",
            "anchorjs-link",
            "viewcode-link",
            "viewcode-back",
            "footnote-backref",
            "data-footnote-backref",
            "reversefootnote",
            "backrefs",
            // Text for screen readers only.
            "sr-only",
            "visually-hidden",
            "screen-reader-text",
            "skip-link",
            // Page furniture.
            "breadcrumb",
            "breadcrumbs",
            "pagination",
            "table-of-contents",
            "edit-link",
            "theme-edit-this-page",
            "theme-doc-footer",
            "theme-doc-toc-mobile",
            "md-content__button",
            "md-source-file",
            "md-source-date",
            "md-feedback",
            "md-tags",
            "prev-next-area",
            "rst-footer-buttons",
            "doc-symbol",
            "navheader",
            "navfooter",
            "ingroups",
            "hideme",
            "line-numbers-wrapper",
            "llms-ignore");

    static final Evaluator BOXES = anyOf(
            "div.admonition, aside.admonition, div.callout, blockquote.callout, div.alert",
            "div.theme-admonition", // Docusaurus
            "div.custom-block", // VitePress
            "aside.starlight-aside",
            "div.markdown-alert", // GitHub
            "details.note, details.info, details.tip, details.warning, details.danger"); // Material

    static final Evaluator BOX_TITLES = anyOf(
            "summary, .admonition-title, [class^=admonitionHeading], .custom-block-title, .starlight-aside__title",
            ".callout-title, .callout-header, .markdown-alert-title, .alert-heading");

    /** Asciidoctor sets an icon beside the text with a table. */
    static final Evaluator BOXES_IN_TABLES = anyOf("div.admonitionblock");

    static final Evaluator TAB_LABELS = anyOf(
            "[role=tab]:not(div:has(h2, h3, h4, h5)), [role=tablist] label", // An accordion keeps its headings
            "[data-toggle=tab], [data-bs-toggle=tab]", // Bootstrap, and so Quarto and Docsy
            ".tabbed-labels > label", // Material
            ".vp-code-group > .tabs > label", // VitePress
            ".tablist li.tab"); // Asciidoctor, and so Antora

    static final Evaluator TAB_PANELS =
            anyOf("[role=tabpanel], .tab-pane, .tabbed-block, .vp-code-group > .blocks > div, .tabpanel");

    /** Code that is set outside a {@code <code>}, in many small pieces. */
    static final Evaluator SIGNATURES = anyOf(
            ".sig, dt:has(.sig-name, .descname)", // Sphinx
            ".code-header", // rustdoc
            ".member-signature, .type-signature", // Javadoc
            ".tsd-signature"); // TypeDoc

    /** Classes that set an element apart from the text that touches it. */
    static final Pattern SET_APART = Pattern.compile(
            "(?:^|\\s)(?:block|flex|grid|[mp][lrxse]-\\S+|\\S*[bB]adge\\S*|classifier|label|tag|pill|chip)(?:\\s|$)");

    /** Classes that set all of an element's children apart. */
    static final Pattern SETS_CHILDREN_APART = Pattern.compile("(?:^|\\s)(?:d-)?(?:inline-)?(?:flex|grid)(?:\\s|$)");

    private Themes() {}

    static Evaluator anyOf(String... selectors) {
        return Selector.evaluatorOf(String.join(", ", selectors));
    }
}
