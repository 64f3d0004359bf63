package io.github.llmstxt.language.python;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Splits Python source, up to version 3.14, into logical lines of tokens. */
public final class PythonTokenizer {
    private static final Set<String> TWO_CHARACTER_SYMBOLS =
            Set.of("==", "!=", "+=", "-=", "|=", "<=", ">=", "**", "//", "->", ":=");
    private static final Set<String> STRING_PREFIXES =
            Set.of("", "r", "u", "b", "f", "t", "br", "rb", "fr", "rf", "tr", "rt");
    private static final int TAB_WIDTH = 8;

    public enum Kind {
        NAME,
        NUMBER,
        STRING,
        /** An f-string or a t-string, whose fields are still in its text. */
        TEMPLATE,
        SYMBOL
    }

    /** A string's text is its value. {@code start} and {@code end} are offsets in the source. */
    public record Token(Kind kind, String text, int line, int start, int end) {
        public boolean is(String word) {
            return (kind == Kind.NAME || kind == Kind.SYMBOL) && text.equals(word);
        }

        /** 1 for an opening bracket, -1 for a closing one, else 0. */
        public int bracketBalance() {
            return kind == Kind.SYMBOL && !text.isEmpty() ? balanceOf(text.charAt(0)) : 0;
        }
    }

    /**
     * A line with at least one token.
     *
     * @param docComment the text of the {@code #:} comments directly above it, or at its end
     */
    public record LogicalLine(int indent, List<Token> tokens, List<String> docComment) {}

    private final String source;
    private final String path;
    private final List<LogicalLine> lines = new ArrayList<>();
    private List<Token> tokens = new ArrayList<>();
    private List<String> docComment = new ArrayList<>();
    private int docCommentLine;
    private int at;
    private int line = 1;
    private int column;
    private int indent;
    private int brackets;
    private int openStrings;

    private PythonTokenizer(String source, String path) {
        this.source = source;
        this.path = path;
    }

    /** Throws an {@link InputException} where a bracket or a string would swallow the rest of the file. */
    public static List<LogicalLine> split(String source, String path) {
        PythonTokenizer tokenizer = new PythonTokenizer(source, path);
        while (tokenizer.at < source.length()) {
            tokenizer.step();
        }
        if (tokenizer.brackets > 0) {
            throw tokenizer.neverClosed("a bracket", tokenizer.tokens.get(0).line());
        }
        tokenizer.endLine();
        return tokenizer.lines;
    }

    private InputException neverClosed(String what, int where) {
        return new InputException(
                path,
                where,
                "invalid Python: " + what + " in this statement is never closed. Check its quotes and brackets.");
    }

    private static int balanceOf(char c) {
        return c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    }

    private void step() {
        char c = source.charAt(at);
        if (c == '\n' || (c == '\\' && peek(1) == '\n')) {
            if (c == '\n' && brackets == 0) {
                endLine();
            }
            at += c == '\n' ? 1 : 2;
            column = 0;
            line++;
        } else if (c == '#') {
            comment();
        } else if (c <= ' ' || Character.isWhitespace(c)) {
            column += c == '\t' ? TAB_WIDTH - column % TAB_WIDTH : c == '\f' ? 0 : 1;
            at++;
        } else {
            if (tokens.isEmpty()) {
                indent = column;
                forgetDistantComment();
            }
            tokens.add(token(c));
        }
    }

    private void comment() {
        int start = at;
        skipComment();
        if (source.startsWith("#:", start) && brackets == 0) {
            forgetDistantComment();
            docComment.add(source.substring(start + (source.startsWith("#: ", start) ? 3 : 2), at));
            docCommentLine = line;
        }
    }

    private void skipComment() {
        int end = source.indexOf('\n', at);
        at = end < 0 ? source.length() : end;
    }

    private void forgetDistantComment() {
        if (docCommentLine != line - 1) {
            docComment.clear();
        }
    }

    private Token token(char first) {
        int start = at;
        boolean isNumber = first >= '0' && first <= '9';
        while (isWordPart(peek(0)) || (isNumber && peek(0) == '.')) {
            at++;
        }
        String word = source.substring(start, at);
        if ((peek(0) == '\'' || peek(0) == '"') && STRING_PREFIXES.contains(word.toLowerCase(Locale.ROOT))) {
            return string(word.toLowerCase(Locale.ROOT), start);
        }
        if (!word.isEmpty()) {
            return new Token(isNumber ? Kind.NUMBER : Kind.NAME, word, line, start, at);
        }
        boolean pair = "=*/>".indexOf(peek(1)) >= 0 && TWO_CHARACTER_SYMBOLS.contains(source.substring(at, at + 2));
        at += pair ? 2 : 1;
        brackets = Math.max(0, brackets + balanceOf(first));
        return new Token(Kind.SYMBOL, source.substring(start, at), line, start, at);
    }

    private static boolean isWordPart(char c) {
        return c == '_' || Character.isLetterOrDigit(c) || (c > 0x7F && !Character.isWhitespace(c));
    }

    private Token string(String prefix, int start) {
        Limit.NESTING.check(++openStrings, path, line);
        int firstLine = line;
        char quote = peek(0);
        int quotes = peek(1) == quote && peek(2) == quote ? 3 : 1;
        boolean isTemplate = prefix.contains("f") || prefix.contains("t");
        StringBuilder value = new StringBuilder();
        at += quotes;
        while (!closes(quote, quotes) && (quotes > 1 || (at < source.length() && peek(0) != '\n'))) {
            int from = at;
            char c = take(firstLine);
            if (c == '\\' && !(isTemplate && peek(0) == '{')) {
                c = take(firstLine);
                value.append(prefix.contains("r") ? "\\" + c : escape(c));
            } else if (c == '{' && isTemplate) {
                if (peek(0) == '{') {
                    at++;
                } else {
                    skipField(firstLine);
                }
                value.append(source, from, at);
            } else {
                value.append(c);
            }
        }
        at += closes(quote, quotes) ? quotes : 0;
        openStrings--;
        return new Token(isTemplate ? Kind.TEMPLATE : Kind.STRING, value.toString(), firstLine, start, at);
    }

    private boolean closes(char quote, int quotes) {
        return peek(0) == quote && (quotes == 1 || (peek(1) == quote && peek(2) == quote));
    }

    /** A template's field is code, which may hold strings with the template's own quotes. Its format is plain text. */
    private void skipField(int firstLine) {
        int outer = brackets;
        boolean inFormat = false;
        for (int open = 1; open > 0; ) {
            char c = peek(0);
            boolean isCode = !inFormat || open > 1;
            if (isCode && c == '#') {
                skipComment();
            } else if (isCode && (c == '\'' || c == '"' || isWordPart(c))) {
                token(c);
            } else {
                take(firstLine);
                inFormat |= c == ':' && open == 1;
                open += isCode || c == '{' || c == '}' ? balanceOf(c) : 0;
            }
        }
        brackets = outer;
    }

    private char take(int stringLine) {
        if (at >= source.length()) {
            throw neverClosed("a string", stringLine);
        }
        line += source.charAt(at) == '\n' ? 1 : 0;
        return source.charAt(at++);
    }

    private char peek(int distance) {
        return at + distance < source.length() ? source.charAt(at + distance) : '\n';
    }

    /** Escapes that give a control character stay as written: in a docstring they are mistakes, such as TeX's. */
    private String escape(char letter) {
        int digits = letter == 'U' ? 8 : letter == 'u' ? 4 : letter == 'x' ? 2 : 0;
        String hex = source.substring(at, Math.min(source.length(), at + digits));
        if (digits > 0 && hex.matches("(?:000|0010)?\\p{XDigit}{1,5}")) {
            int code = Integer.parseInt(hex, 16);
            if (code >= ' ' && Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE) {
                at += hex.length();
                return Character.toString(code);
            }
        }
        return switch (letter) {
            case 'n' -> "\n";
            case 't' -> "\t";
            case '\n' -> "";
            // Click's marks for its help text, each on a line of its own.
            case 'b', 'f' -> peek(0) == '\n' ? "" : "\\" + letter;
            case '\\', '\'', '"' -> String.valueOf(letter);
            default -> "\\" + letter;
        };
    }

    private void endLine() {
        if (!tokens.isEmpty()) {
            lines.add(new LogicalLine(indent, tokens, docComment));
            tokens = new ArrayList<>();
            docComment = new ArrayList<>();
        }
    }
}
