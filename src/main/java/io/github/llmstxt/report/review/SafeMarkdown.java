package io.github.llmstxt.report.review;

import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Urls;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A repository's text as GitHub Markdown that forms no HTML, link, mention or issue reference of its own. */
final class SafeMarkdown {
    private static final int MOST_CHARACTERS = 600;
    private static final Pattern SUMMONS = Pattern.compile("(?i)(@(?=\\w)|#(?=\\d)|GH-(?=\\d))");
    private static final Pattern AUTOLINK = Pattern.compile("(?i):(?=//)|(?<=www)\\.");
    private static final Pattern CODE_OR_URL = Pattern.compile("`([^`]+)`|(https?://[^\\s`]*[^\\s`.,;:)])");

    private SafeMarkdown() {}

    /** Plain text, on one line. */
    static String text(String text) {
        return escape(clip(text));
    }

    /** One of our messages, which may quote anything. Its code spans stay, and its URLs become code. */
    static String message(String message) {
        String line = clip(message);
        StringBuilder markdown = new StringBuilder();
        Matcher span = CODE_OR_URL.matcher(line);
        int end = 0;
        while (span.find()) {
            // Two spans that touched would read as one run of backticks.
            markdown.append(end > 0 && end == span.start() ? " " : escape(line.substring(end, span.start())));
            markdown.append(code(span.group(1) != null ? span.group(1) : span.group(2)));
            end = span.end();
        }
        return markdown + escape(line.substring(end));
    }

    static String code(String text) {
        String line = clip(text);
        boolean plain = !line.isEmpty() && line.chars().noneMatch(c -> "`|<".indexOf(c) >= 0);
        return plain ? "`" + mute(line) + "`" : "<code>" + escape(line) + "</code>";
    }

    /** Links {@code label}, which is Markdown, if the URL is a web address. */
    static String link(String label, String url) {
        if (!Urls.isHttp(url) || url.length() > MOST_CHARACTERS) {
            return label;
        }
        return "[" + label + "](" + Urls.escapeForMarkdown(url).replace("@", "%40") + ")";
    }

    /** A block that is only read, so its mentions can be muted too. */
    static String listing(String language, String lines) {
        return fence(language, mute(lines));
    }

    /** The lines exactly, in a fence that none of them can close. */
    static String fence(String language, String lines) {
        int longest = 2;
        int run = 0;
        for (int i = 0; i < lines.length(); i++) {
            run = lines.charAt(i) == '`' ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        String fence = "`".repeat(longest + 1);
        return fence + language + "\n" + (lines.isEmpty() ? "" : lines + "\n") + fence;
    }

    static String clip(String text) {
        String line = InlineText.oneLine(text);
        return line.codePointCount(0, line.length()) <= MOST_CHARACTERS
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MOST_CHARACTERS)) + "…";
    }

    private static String escape(String line) {
        StringBuilder safe = new StringBuilder();
        for (char c : AUTOLINK.matcher(mute(line)).replaceAll("$0\u200B").toCharArray()) {
            switch (c) {
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '&' -> safe.append("&amp;");
                case '|' -> safe.append("&#x7C;");
                case '\\', '`', '*', '_', '[', ']', '~', '$' ->
                    safe.append('\\').append(c);
                default -> safe.append(c);
            }
        }
        return safe.toString();
    }

    /** A zero-width space keeps a name from being notified, and "fixes #1" from closing an issue. */
    private static String mute(String text) {
        return SUMMONS.matcher(text).replaceAll("$1\u200B");
    }
}
