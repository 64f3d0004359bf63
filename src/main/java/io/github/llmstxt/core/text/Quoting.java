package io.github.llmstxt.core.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;

/** Plain text as a literal of another language. */
public final class Quoting {
    private Quoting() {}

    /** A JSON string, with its quotes. */
    public static String json(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** One word for a POSIX shell, with its quotes. */
    public static String shell(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    /** For HTML or XML, between tags or between an attribute's double quotes. */
    public static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
