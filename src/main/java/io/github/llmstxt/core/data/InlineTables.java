package io.github.llmstxt.core.data;

/** Restates TOML 1.1's inline tables, which may have line breaks, comments and a last comma, as those of 1.0. */
final class InlineTables {
    private final String text;
    private final StringBuilder restated = new StringBuilder();
    private int openTables;

    /** They follow the table instead, so that later lines keep their numbers. */
    private int heldLineFeeds;

    private InlineTables(String text) {
        this.text = text;
    }

    static String onOneLine(String toml) {
        InlineTables tables = new InlineTables(toml);
        for (int at = 0; at < toml.length(); ) {
            at = tables.step(at);
        }
        return tables.restated.toString();
    }

    private int step(int at) {
        char c = text.charAt(at);
        if (c == '"' || c == '\'') {
            int end = stringEnd(at, c);
            restated.append(text, at, end);
            return end;
        }
        if (c == '#') {
            int lineEnd = text.indexOf('\n', at);
            return lineEnd < 0 ? text.length() : lineEnd;
        }
        if (c == '{') {
            openTables++;
        } else if (c == '}' && openTables > 0) {
            openTables--;
            dropLastComma();
        }
        if (c != '\n') {
            restated.append(c);
        } else if (openTables > 0) {
            heldLineFeeds++;
            restated.append(' ');
        } else {
            restated.append("\n".repeat(heldLineFeeds + 1));
            heldLineFeeds = 0;
        }
        return at + 1;
    }

    private void dropLastComma() {
        int last = restated.length() - 1;
        while (restated.charAt(last) <= ' ') {
            last--;
        }
        restated.setLength(restated.charAt(last) == ',' ? last : last + 1);
    }

    private int stringEnd(int start, char quote) {
        String triple = String.valueOf(quote).repeat(3);
        String delimiter = text.startsWith(triple, start) ? triple : String.valueOf(quote);
        int at = start + delimiter.length();
        while (at < text.length() && !text.startsWith(delimiter, at)) {
            at += quote == '"' && text.charAt(at) == '\\' ? 2 : 1;
        }
        // Quotes may stand just inside a closing triple.
        while (delimiter.length() > 1 && text.startsWith(triple, at + 1)) {
            at++;
        }
        return Math.min(at + delimiter.length(), text.length());
    }
}
