package io.github.llmstxt.language.script;

import java.util.List;

/**
 * Reads tokens on demand. Only the parser knows whether a slash starts a pattern or where JSX text begins, so it asks
 * for those by name. A {@code >} is always a token of its own, since it may close type arguments.
 */
final class Lexer {
    private static final String SINGLE = "{}()[];,:~@>`";
    private static final List<String> OPERATORS = List.of(
            "...", "===", "!==", "**=", "<<=", "&&=", "||=", "??=", "=>", "==", "!=", "<=", "&&", "||", "??", "?.",
            "++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "**", "<<", ".", "=", "!", "<", "&", "|", "?",
            "+", "-", "*", "/", "%", "^");

    private final String source;
    private int at;
    private int line;

    Lexer(String source, int firstLine) {
        this.source = source;
        this.line = firstLine;
        if (source.startsWith("#!")) {
            skipLine();
        }
    }

    void moveTo(int offset, int offsetLine) {
        at = offset;
        line = offsetLine;
    }

    int offset() {
        return at;
    }

    int line() {
        return line;
    }

    /** The character at the reading position, or 0 at the end. */
    char peek() {
        return charAt(at);
    }

    boolean take(String expected) {
        boolean found = source.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    Token next() {
        int previousLine = line;
        skipSpace();
        int start = at;
        int startLine = line;
        char c = peek();
        Token.Kind kind;
        String text;
        if (at >= source.length()) {
            kind = Token.Kind.END;
            text = "";
        } else if (c == '"' || c == '\'') {
            kind = Token.Kind.STRING;
            text = string(c);
        } else if (isDigit(c) || (c == '.' && isDigit(charAt(at + 1)))) {
            kind = Token.Kind.NUMBER;
            text = number();
        } else if (c == '#' || isNamePart(c)) {
            kind = Token.Kind.NAME;
            at++;
            text = c + name("");
        } else {
            kind = Token.Kind.PUNCTUATION;
            text = punctuation(c);
        }
        return new Token(kind, text, start, at, startLine, startLine > previousLine);
    }

    void skipSpace() {
        while (at < source.length()) {
            char c = peek();
            if (c == '/' && charAt(at + 1) == '/') {
                skipLine();
            } else if (c == '/' && charAt(at + 1) == '*') {
                int end = source.indexOf("*/", at + 2);
                if (end < 0) {
                    throw new SyntaxError(line, "this comment is never closed");
                }
                while (at < end + 2) {
                    advance();
                }
            } else if (c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF'))) {
                advance();
            } else {
                return;
            }
        }
    }

    /** The letters of a name from here on, and any of the {@code extra} characters. */
    String name(String extra) {
        int start = at;
        while (isNamePart(peek()) || extra.indexOf(peek()) >= 0) {
            at++;
        }
        return source.substring(start, at);
    }

    /** Text as it is written, up to one of the {@code stops}. */
    String rawUntil(String stops, String what) {
        int start = at;
        int startLine = line;
        while (at < source.length() && stops.indexOf(peek()) < 0) {
            advance();
        }
        if (at >= source.length()) {
            throw new SyntaxError(startLine, what + " is never closed");
        }
        return source.substring(start, at);
    }

    /** A template's text up to its next substitution or its end. */
    String templateText() {
        int startLine = line;
        StringBuilder text = new StringBuilder();
        while (peek() != '`' && !(peek() == '$' && charAt(at + 1) == '{')) {
            if (at >= source.length()) {
                throw new SyntaxError(startLine, "this template string is never closed");
            }
            appendCharacter(text);
        }
        return text.toString();
    }

    /** The rest of a regular expression whose opening slash has been read. */
    Value.Regex regex() {
        int start = at;
        boolean inClass = false;
        while (inClass || peek() != '/') {
            if (at >= source.length() || peek() == '\n') {
                throw new SyntaxError(line, "this regular expression is never closed");
            }
            inClass = peek() == '[' || (inClass && peek() != ']');
            at += peek() == '\\' ? 2 : 1;
        }
        String pattern = source.substring(start, at++);
        return new Value.Regex(pattern, name(""));
    }

    private String string(char quote) {
        StringBuilder text = new StringBuilder();
        at++;
        while (peek() != quote) {
            if (at >= source.length() || peek() == '\n') {
                throw new SyntaxError(line, "this string is never closed");
            }
            appendCharacter(text);
        }
        at++;
        return text.toString();
    }

    private void appendCharacter(StringBuilder text) {
        char c = advance();
        if (c != '\\' || at >= source.length()) {
            text.append(c);
            return;
        }
        char escaped = advance();
        int simple = "nrtbfv0".indexOf(escaped);
        if (simple >= 0) {
            text.append("\n\r\t\b\f\013\0".charAt(simple));
        } else if (escaped == 'u' && take("{")) {
            text.appendCodePoint(hexadecimal(6));
            take("}");
        } else if (escaped == 'u' || escaped == 'x') {
            text.appendCodePoint(hexadecimal(escaped == 'u' ? 4 : 2));
        } else if (escaped != '\n') {
            text.append(escaped);
        }
    }

    private int hexadecimal(int maxDigits) {
        int point = 0;
        for (int i = 0; i < maxDigits && Character.digit(peek(), 16) >= 0; i++) {
            point = point * 16 + Character.digit(advance(), 16);
        }
        return Math.min(point, Character.MAX_CODE_POINT);
    }

    private String number() {
        int start = at;
        name("");
        if (take(".")) {
            name("");
        }
        boolean exponent = Character.toLowerCase(source.charAt(at - 1)) == 'e' && !source.startsWith("0x", start);
        if (exponent && (take("+") || take("-"))) {
            name("");
        }
        return source.substring(start, at);
    }

    private String punctuation(char c) {
        if (SINGLE.indexOf(c) >= 0) {
            return String.valueOf(advance());
        }
        for (String operator : OPERATORS) {
            boolean beforeFraction = operator.equals("?.") && isDigit(charAt(at + 2));
            if (operator.charAt(0) == c && !beforeFraction && take(operator)) {
                return operator;
            }
        }
        throw new SyntaxError(line, "unexpected `" + c + "`");
    }

    private void skipLine() {
        int end = source.indexOf('\n', at);
        at = end < 0 ? source.length() : end;
    }

    private char advance() {
        char c = source.charAt(at++);
        line += c == '\n' ? 1 : 0;
        return c;
    }

    private char charAt(int offset) {
        return offset < source.length() ? source.charAt(offset) : 0;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isNamePart(char c) {
        return c > ' ' && (Character.isJavaIdentifierPart(c) || Character.isSurrogate(c));
    }
}
