package io.github.llmstxt.report.review;

import io.github.llmstxt.core.finding.Severity;

/**
 * Something to tell about the run itself: what happens next, or what was refused and how to allow it.
 *
 * @param snippet lines to copy, or empty
 * @param url the commit, pull request or issue that the text speaks of, or empty
 */
public record Notice(Severity severity, String text, String snippet, String url) {
    public static Notice info(String text) {
        return new Notice(Severity.INFO, text, "", "");
    }

    public static Notice warning(String text) {
        return new Notice(Severity.WARNING, text, "", "");
    }

    public static Notice error(String text) {
        return new Notice(Severity.ERROR, text, "", "");
    }

    public Notice withUrl(String link) {
        return new Notice(severity, text, snippet, link);
    }

    /** For a log or an annotation. */
    public String plainText() {
        return text + (url.isEmpty() ? "" : " " + url) + (snippet.isEmpty() ? "" : "\n" + snippet);
    }

    String markdown() {
        String paragraph = SafeMarkdown.message(text) + (url.isEmpty() ? "" : " " + SafeMarkdown.link("Open it.", url));
        String alert = switch (severity) {
            case INFO -> "";
            case WARNING -> "> [!WARNING]\n> ";
            case ERROR -> "> [!CAUTION]\n> ";
        };
        return alert + paragraph + (snippet.isEmpty() ? "" : "\n\n" + SafeMarkdown.listing("", snippet));
    }
}
