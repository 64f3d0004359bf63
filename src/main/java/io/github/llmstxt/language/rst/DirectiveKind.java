package io.github.llmstxt.language.rst;

import java.util.HashMap;
import java.util.Map;

/** What becomes of each directive of docutils, Sphinx and the common extensions. */
enum DirectiveKind {
    ADMONITION(true, "note tip hint important warning caution attention danger error seealso admonition"),
    VERSION(
            true,
            "versionadded versionchanged deprecated versionremoved version-added version-changed version-deprecated version-removed"),
    /** A title, then content. */
    LABELLED(true, "tab tab-item group-tab dropdown collapse details toggle topic sidebar margin rubric centered"),
    /** An exercise, or with sphinx-proof's domain a theorem or the like: its kind, then a title and content. */
    STATEMENT(true, "exercise exercise-start solution solution-start"),
    /** Layout: the arguments are classes or sizes. */
    WRAPPER(
            true,
            "container compound div tabs tab-set tab-set-code grid grid-item card-carousel hlist acks rst-class"
                    + " cssclass ifconfig panels header footer figure-md"),
    QUOTE(true, "epigraph highlights pull-quote"),
    CARD(true, "card grid-item-card"),
    BUTTON(false, "button-link button-ref"),
    /** The description of a function, an option or the like. Any other directive with a domain is one too. */
    OBJECT(
            true,
            "class function method classmethod staticmethod attribute property data exception decorator decoratormethod type"
                    + " option cmdoption envvar confval describe object"),
    ONLY(true, "only"),
    GLOSSARY(true, "glossary"),
    TABLE(true, "table"),
    LIST_TABLE(true, "list-table flat-table"),
    CSV_TABLE(false, "csv-table"),
    IMAGE(false, "image"),
    VIDEO(false, "youtube vimeo"),
    FIGURE(true, "figure"),
    /** The argument is the language. */
    CODE(false, "code code-block sourcecode code-cell code-tab prompt"),
    /** Code whose language follows from the directive. */
    LISTING(
            false,
            "doctest testcode testoutput ipython plot jupyter-execute mermaid graphviz graph digraph uml"
                    + " productionlist parsed-literal console terminal math"),
    LITERAL_INCLUDE(false, "literalinclude"),
    INCLUDE(false, "include mdinclude"),
    LINE_BLOCK(false, "line-block"),
    RAW(false, "raw"),
    EVAL_RST(false, "eval-rst"),
    TOCTREE(false, "toctree"),

    /** Settings, and what the page does not show or shows only to navigate. */
    SILENT(
            false,
            "contents sectnum section-numbering index meta title highlight default-role role default-domain currentmodule"
                    + " module program namespace namespace-push namespace-pop tabularcolumns sectionauthor moduleauthor codeauthor"
                    + " testsetup testcleanup todo todolist target-notes spelling word-list tableofcontents exercise-end solution-end"),
    UNKNOWN(true, "");

    private static final Map<String, DirectiveKind> BY_NAME = new HashMap<>();

    static {
        for (DirectiveKind kind : values()) {
            for (String name : kind.names.split(" ")) {
                BY_NAME.put(name, kind);
            }
        }
    }

    private final boolean holdsMarkup;
    private final String names;

    DirectiveKind(boolean holdsMarkup, String names) {
        this.holdsMarkup = holdsMarkup;
        this.names = names;
    }

    static DirectiveKind of(String name) {
        if (name.startsWith("prf:")) {
            return STATEMENT;
        }
        int domainEnd = name.lastIndexOf(':');
        DirectiveKind kind = BY_NAME.getOrDefault(name.substring(domainEnd + 1), UNKNOWN);
        return domainEnd < 0 || (kind == SILENT && !name.endsWith(":role")) ? kind : OBJECT;
    }

    boolean holdsMarkup() {
        return holdsMarkup;
    }
}
