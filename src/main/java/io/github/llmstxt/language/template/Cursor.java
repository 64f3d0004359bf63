package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import java.util.OptionalDouble;

/** A place in the text of a tag. Every method skips white space first. */
public final class Cursor {
    private final String text;
    private int at;

    public Cursor(String text) {
        this.text = text;
    }

    /** The next character, or zero at the end. */
    public char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    public boolean atEnd() {
        peek();
        return at >= text.length();
    }

    public int position() {
        return at;
    }

    public void moveTo(int position) {
        at = position;
    }

    /** Whether the symbol comes next, with no white space before it. */
    public boolean touches(String symbol) {
        return text.startsWith(symbol, at) && (at == 0 || !Character.isWhitespace(text.charAt(at - 1)));
    }

    public boolean touchesLetter() {
        return at < text.length() && Character.isLetter(text.charAt(at));
    }

    /** Consumes the symbol or whole word, if it comes next. */
    public boolean take(String symbol) {
        peek();
        int end = at + symbol.length();
        boolean cutsWord =
                Character.isLetter(symbol.charAt(0)) && end < text.length() && isWordPart(text.charAt(end), "-");
        if (cutsWord || !text.startsWith(symbol, at)) {
            return false;
        }
        at = end;
        return true;
    }

    /** Letters, digits, underscores and any of {@code also}; possibly none. */
    public String word(String also) {
        peek();
        int start = at;
        while (at < text.length() && isWordPart(text.charAt(at), also)) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Everything up to the next white space. */
    public String bare() {
        peek();
        int start = at;
        while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    /**
     * The string that starts at the next character, which is its quote.
     *
     * @param escapes the characters that a backslash escapes; {@code n} and {@code t} have their usual meaning
     */
    public String quoted(String escapes) {
        char quote = peek();
        StringBuilder value = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != quote; at++) {
            char c = text.charAt(at);
            if (c == '\\' && at + 1 < text.length() && escapes.indexOf(text.charAt(at + 1)) >= 0) {
                c = text.charAt(++at);
                c = c == 'n' ? '\n' : c == 't' ? '\t' : c;
            }
            value.append(c);
        }
        at = Math.min(at + 1, text.length());
        return value.toString();
    }

    /** The digits that come next, with any fraction. */
    public Data number() {
        String digits = word("");
        if (text.startsWith(".", at) && at + 1 < text.length() && Character.isDigit(text.charAt(at + 1))) {
            at++;
            digits += "." + word("");
        }
        OptionalDouble value = Values.asNumber(Data.of(digits));
        return value.isPresent() ? new Data.Numeric(value.getAsDouble(), digits, 0) : Data.of(digits);
    }

    private static boolean isWordPart(char c, String also) {
        return Character.isLetterOrDigit(c) || c == '_' || also.indexOf(c) >= 0;
    }
}
