package io.github.llmstxt.language.rst;

/** Cuts a table's lines by display column, since a character may take two columns or two {@code char}s. */
final class Columns {
    private static final char FILLER = '\0';

    private Columns() {}

    /** The line with one {@code char} for each column. */
    static String pad(String line) {
        StringBuilder padded = new StringBuilder(line.length());
        for (int i = 0; i < line.length(); i++) {
            padded.append(line.charAt(i));
            if (isWide(line.charAt(i))) {
                padded.append(FILLER);
            }
        }
        return padded.toString();
    }

    static String cut(String padded, int from, int to) {
        return padded.substring(Math.min(from, padded.length()), Math.min(to, padded.length()))
                .replace(String.valueOf(FILLER), "")
                .stripTrailing();
    }

    private static boolean isWide(char c) {
        return c >= 0x1100
                && (c <= 0x115F
                        || (c >= 0x2E80 && c <= 0xA4CF)
                        || (c >= 0xAC00 && c <= 0xD7A3)
                        || (c >= 0xF900 && c <= 0xFAFF)
                        || (c >= 0xFE30 && c <= 0xFE6F)
                        || (c >= 0xFF00 && c <= 0xFF60)
                        || (c >= 0xFFE0 && c <= 0xFFE6)
                        || "⌚⌛⏩⏪⏰⏳☔☕⚡⚪⚫⛔✅✨❌❎❓❔❕❗➕➖➗⬛⬜⭐⭕".indexOf(c) >= 0);
    }
}
