package io.github.llmstxt.language.script;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.source.RepoPath;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The parsers' shared position in a script, with look-ahead, backtracking and the limits on both. */
final class Tokens {
    private final Lexer lexer;
    private final RepoPath file;
    private final Set<Integer> failedGuesses = new HashSet<>();
    private final long length;
    private Token current;
    private int depth;
    private long charactersRead;

    Tokens(String source, RepoPath file, int firstLine) {
        this.lexer = new Lexer(source, firstLine);
        this.file = file;
        this.length = source.length();
        this.current = lexer.next();
    }

    Token current() {
        return current;
    }

    int line() {
        return current.line();
    }

    boolean at(String spelling) {
        return current.is(spelling);
    }

    /** Moves on, and gives the token that was current. */
    Token next() {
        Token passed = current;
        current = lexer.next();
        charactersRead += Math.max(1, current.end() - passed.end());
        // Backtracking reads text again, which nested guesses could make quadratic.
        Limit.EVALUATION_STEPS.check(charactersRead - 4 * length, file.value(), line());
        return passed;
    }

    /** The token after the current one. Text that only a template or JSX could hold counts as the end. */
    Token peek() {
        try {
            return lexer.next();
        } catch (SyntaxError e) {
            return new Token(Token.Kind.END, "", current.end(), current.end(), line(), false);
        } finally {
            rewindTo(current);
        }
    }

    boolean take(String spelling) {
        boolean found = at(spelling);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String spelling) {
        require(spelling);
        next();
    }

    /** Checks the current token without reading past it. */
    void require(String spelling) {
        if (!at(spelling)) {
            throw unexpected("`" + spelling + "`");
        }
    }

    String name() {
        if (!current.isName()) {
            throw unexpected("a name");
        }
        return next().text();
    }

    String string() {
        if (!current.isString()) {
            throw unexpected("a quoted string");
        }
        return next().text();
    }

    /** After an item of a list: takes its comma, or checks that the list ends. */
    void separator(String closer) {
        if (!take(",") && !at(closer)) {
            throw unexpected("`,` or `" + closer + "`");
        }
    }

    boolean atStatementEnd() {
        return at(";") || at("}") || current.isEnd() || current.startsLine();
    }

    void endStatement() {
        if (!atStatementEnd()) {
            throw unexpected("`;` or a new line");
        }
        take(";");
    }

    /** Makes one token of a {@code >} and what is written against it, where an operator is expected. */
    void joinGreaterThan() {
        if (at(">")) {
            String rest = (lexer.take(">") ? ">" : "") + (lexer.take(">") ? ">" : "") + (lexer.take("=") ? "=" : "");
            current = new Token(
                    current.kind(), ">" + rest, current.start(), lexer.offset(), line(), current.startsLine());
        }
    }

    /** The lexer, just after the current token's first character. Call {@link #next} to go back to tokens. */
    Lexer raw() {
        lexer.moveTo(current.start() + 1, line());
        return lexer;
    }

    /** Tries one reading of ambiguous text, and backs out if it fails. A guess that failed is not tried again. */
    <T> Optional<T> attempt(Supplier<T> reading) {
        Token start = current;
        int startDepth = depth;
        if (failedGuesses.contains(start.start())) {
            return Optional.empty();
        }
        try {
            return Optional.of(reading.get());
        } catch (SyntaxError e) {
            failedGuesses.add(start.start());
            depth = startDepth;
            rewindTo(start);
            return Optional.empty();
        }
    }

    void enter() {
        Limit.NESTING.check(++depth, file.value(), line());
    }

    void leave() {
        depth--;
    }

    SyntaxError unexpected(String expected) {
        String found = current.isEnd()
                ? "the text ends"
                : current.isString() ? "found a string" : "found `" + current.text() + "`";
        return new SyntaxError(line(), "expected " + expected + " but " + found);
    }

    private void rewindTo(Token token) {
        current = token;
        lexer.moveTo(token.end(), token.line());
    }
}
