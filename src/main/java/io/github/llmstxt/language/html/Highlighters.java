package io.github.llmstxt.language.html;

import static io.github.llmstxt.language.html.Themes.anyOf;

import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.select.Evaluator;

/** The list of what highlighters call the parts of a code listing. To read another, add its selectors here. */
final class Highlighters {
    static final Evaluator LISTINGS = anyOf(
            "pre, div.mermaid:not(:has(pre, svg))",
            "code:has(> div + div), code:has(> .line + .line)",
            "div.fragment:has(> div.line)"); // Doxygen

    /** Elements that are one line each, whether or not a line feed follows. */
    static final Evaluator LINES = anyOf(
            "tr, .line:not(.token), .code-line",
            ".ec-line", // Expressive Code
            ".token-line", // prism-react-renderer
            "span[data-line]"); // rehype-pretty-code

    /** Lines that hold one space when they are empty. */
    static final Evaluator PADDED_LINES = anyOf("span[data-line], table.hljs-ln tr");

    /** In a table, the cell with the numbers of the lines in the next. */
    static final Evaluator GUTTERS = anyOf("td.linenos, td.gutter, td.rouge-gutter, td.lntd, td.blob-num");

    /** What a reader would not copy, and what means nothing without the page. */
    static final Evaluator NOT_CODE = anyOf(
            "button, script, style, svg, nav, template, [role=tooltip]",
            ".ec-section summary, summary.hideme", // The captions of folds
            "span[hidden], span[aria-hidden=true], .sr-only, span.select-none, span[style~=user-select:\\s*none]",
            ".linenos, .lineno, .ln, .lnt, .gutter, .line-numbers-rows, .linenumber, .line-number:not(.code-line)",
            "span[style*='padding-left: 5px; padding-right: 5px']", // Pygments' numbers, without a style sheet
            ".hljs-ln-numbers",
            ".ttc", // Doxygen
            ".twoslash-popup-container, .twoslash-cursor, .v-popper__popper, .error-behind",
            "span.boring:matches(^\\s*(#!.allow.unused..|fn main.. .|\\})\\s*$)"); // What mdBook wraps an example in

    /** Pop-ups, which inline code has too. */
    static final Evaluator POP_UPS = anyOf(".twoslash-popup-container, .v-popper__popper, [role=tooltip]");

    /** Lines of the example that the site neither shows at first nor copies. */
    static final Evaluator HIDDEN_LINES = anyOf("span.boring"); // mdBook

    /** Numbers that refer to a list after the listing. */
    static final Evaluator ANNOTATIONS = anyOf(
            ".conum, i.conum + b, img[alt~=^\\W?\\d+\\W?$]", // Asciidoctor, DocBook
            ".code-annotation-anchor"); // Quarto

    /** Those lists, where they are no {@code <ol>}: a number and its text, in turns. */
    static final Evaluator LEGENDS = anyOf(".colist > table, .calloutlist > table, dl.code-annotation-container-grid");

    /** Text that is shown at a line, and what to call it. The first that matches counts. */
    record Note(String label, boolean isCode, Evaluator selector) {}

    static final List<Note> NOTES = List.of(
            new Note(
                    "Type",
                    true,
                    anyOf(
                            ".twoslash-query-line, .twoslash-static, .meta-line:has(> .popover)",
                            ".twoslash-query-persisted > .twoslash-popup-container",
                            ".v-popper--theme-twoslash-query.v-popper__popper")),
            new Note(
                    "Completions",
                    true,
                    anyOf(".twoslash-completion-list, .twoslash-completion, .meta-line:has(.inline-completions)")),
            new Note(
                    "Warning",
                    false,
                    anyOf("div.twoslash-error-level-warning, .twoslash-tag-warn-line, .twoslash-custom-level-warning")),
            new Note(
                    "Error",
                    false,
                    anyOf(
                            ".twoslash-error-line, .twoslash-error-box, .twoslash-tag-error-line",
                            ".twoslash-custom-level-error, .twoslash-error-hover > .twoslash-popup-container",
                            ".error:has(+ .error-behind)")),
            new Note(
                    "Note",
                    false,
                    anyOf(".twoslash-tag-line, .twoslash-custom-box, .meta-line.logger, .md-annotation")));

    /** Within a note, the parts that say it, where the rest is a heading or an icon. */
    static final Evaluator NOTE_TEXTS = anyOf(
            ".twoslash-completion-list > li, .inline-completions li, .twoslash-completion-item",
            ".error > span:not(.code)",
            ".twoslash-popup-code, .twoslash-error-box-content-message, .twoslash-custom-box-content-message");

    /** Expressive Code keeps a line's label in its style. */
    static final Pattern LINE_LABEL = Pattern.compile("--tmLabel:\\s*'(?<label>(?:[^'\\\\]|\\\\.)*+)'");

    /** A listing's title or file name. */
    static final Evaluator TITLES = anyOf(
            "div > span.filename, th > span.filename", // Pygments
            ".code-block-caption", // Sphinx
            ".expressive-code figcaption > .title",
            "div[class^=codeBlockTitle]", // Docusaurus
            "[data-rehype-pretty-code-title]",
            ".listingblock > .title", // Asciidoctor
            ".code-with-filename-file"); // Quarto

    /** Icons whose {@code title} warns about the listing, as that it does not compile. */
    static final Evaluator CAVEATS = anyOf(".example-wrap > .tooltip[title]"); // rustdoc

    /** What stands beside a listing and says nothing more. */
    static final Evaluator BADGES = anyOf("div[class*=language-] > span.lang, .code-toolbar > .toolbar");

    static final List<String> LANGUAGE_PREFIXES = List.of("language-", "lang-", "highlight-source-", "highlight-");

    /** Elements with the language as a bare class. */
    static final Evaluator NAMED_BY_CLASS = anyOf(".sourceCode, figure.highlight, pre.rust");

    /** Their other classes. */
    static final List<String> NOT_LANGUAGES = List.of("sourceCode", "numberSource", "highlight", "cell-code");

    private Highlighters() {}
}
