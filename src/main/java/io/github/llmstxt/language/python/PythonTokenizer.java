package io.github.llmstxt.language.python;

import io.github.llmstxt.core.finding.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/** Splits Python source into logical lines of tokens. */
final class PythonTokenizer {
    private static final String TWO_CHARACTER_SYMBOLS = " == != += -= |= <= >= ** // ";

    enum Kind {
        NAME,
        NUMBER,
        STRING,
        /** An f-string, whose fields are still in its text. */
        TEMPLATE,
        SYMBOL
    }

    record Token(Kind kind, String text, int line) {
        boolean is(String word) {
            return (kind == Kind.NAME || kind == Kind.SYMBOL) && text.equals(word);
        }
    }

    /** Never empty. */
    record LogicalLine(int indent, List<Token> tokens) {}

    private final String source;
    private final List<LogicalLine> lines = new ArrayList<>();
    private List<Token> tokens = new ArrayList<>();
    private int at;
    private int line = 1;
    private int lineStart;
    private int indent;
    private int brackets;

    private PythonTokenizer(String source) {
        this.source = source;
    }

    static List<LogicalLine> split(String source, String path) {
        PythonTokenizer tokenizer = new PythonTokenizer(source);
        while (tokenizer.at < source.length()) {
            tokenizer.step();
        }
        // An f-string may nest quotes in ways that are not followed here, so it can seem to leave a bracket open.
        if (tokenizer.brackets > 0 && tokenizer.tokens.stream().noneMatch(token -> token.kind() == Kind.TEMPLATE)) {
            throw new InputException(
                    path,
                    tokenizer.tokens.get(0).line(),
                    "invalid Python: a bracket in this statement is never closed. Check its quotes and brackets.");
        }
        tokenizer.endLine();
        return tokenizer.lines;
    }

    private void step() {
        char c = source.charAt(at);
        if (c == '\n' || source.startsWith("\\\n", at)) {
            if (c == '\n' && brackets == 0) {
                endLine();
            }
            at += c == '\n' ? 1 : 2;
            lineStart = at;
            line++;
        } else if (c == '#') {
            skipWhile(next -> next != '\n');
        } else if (Character.isWhitespace(c)) {
            at++;
        } else {
            indent = tokens.isEmpty() ? at - lineStart : indent;
            tokens.add(token(c));
        }
    }

    private Token token(char first) {
        int start = at;
        if (Character.isDigit(first)) {
            skipWhile(c -> Character.isLetterOrDigit(c) || c == '.' || c == '_');
            return new Token(Kind.NUMBER, source.substring(start, at), line);
        }
        skipWhile(c -> Character.isLetterOrDigit(c) || c == '_');
        String word = source.substring(start, at);
        if ((source.startsWith("'", at) || source.startsWith("\"", at)) && word.matches("(?i)[rubf]{0,2}")) {
            return string(word.toLowerCase(Locale.ROOT));
        }
        if (!word.isEmpty()) {
            return new Token(Kind.NAME, word, line);
        }
        boolean pair =
                at + 2 <= source.length() && TWO_CHARACTER_SYMBOLS.contains(" " + source.substring(at, at + 2) + " ");
        at += pair ? 2 : 1;
        brackets = Math.max(0, brackets + ("([{".indexOf(first) >= 0 ? 1 : 0) - (")]}".indexOf(first) >= 0 ? 1 : 0));
        return new Token(Kind.SYMBOL, source.substring(start, at), line);
    }

    private Token string(String prefix) {
        int firstLine = line;
        String quote = source.substring(at, at + 1);
        String close = source.startsWith(quote.repeat(3), at) ? quote.repeat(3) : quote;
        StringBuilder value = new StringBuilder();
        at += close.length();
        while (at < source.length()
                && !source.startsWith(close, at)
                && (close.length() > 1 || source.charAt(at) != '\n')) {
            char c = source.charAt(at++);
            if (c == '\\' && at < source.length()) {
                c = source.charAt(at++);
                value.append(prefix.contains("r") ? "\\" + c : escape(c));
            } else {
                value.append(c);
            }
            line += c == '\n' ? 1 : 0;
        }
        at += source.startsWith(close, at) ? close.length() : 0;
        return new Token(prefix.contains("f") ? Kind.TEMPLATE : Kind.STRING, value.toString(), firstLine);
    }

    private String escape(char letter) {
        int digits = letter == 'u' ? 4 : letter == 'x' ? 2 : 0;
        String hex = source.substring(at, Math.min(source.length(), at + digits));
        if (hex.matches("\\p{XDigit}+")) {
            at += hex.length();
            return Character.toString(Integer.parseInt(hex, 16));
        }
        return switch (letter) {
            case 'n' -> "\n";
            case 't' -> "\t";
            case '\n' -> "";
            case '\\', '\'', '"' -> String.valueOf(letter);
            default -> "\\" + letter;
        };
    }

    private void skipWhile(IntPredicate wanted) {
        while (at < source.length() && wanted.test(source.charAt(at))) {
            at++;
        }
    }

    private void endLine() {
        if (!tokens.isEmpty()) {
            lines.add(new LogicalLine(indent, tokens));
            tokens = new ArrayList<>();
        }
    }
}
