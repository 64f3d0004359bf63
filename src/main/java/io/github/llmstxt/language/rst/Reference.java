package io.github.llmstxt.language.rst;

/** The {@code title <target>} or bare {@code target} of a role or a toctree's entry. The title may be empty. */
public record Reference(String title, String target) {
    public static Reference parse(String text) {
        int open = text.endsWith(">") ? text.lastIndexOf('<') : -1;
        if (open <= 0 || text.charAt(open - 1) == '\\') {
            return new Reference("", text.strip());
        }
        return new Reference(
                text.substring(0, open).strip(),
                text.substring(open + 1, text.length() - 1).strip());
    }

    String titleOr(String fallback) {
        return title.isEmpty() ? fallback : title;
    }
}
