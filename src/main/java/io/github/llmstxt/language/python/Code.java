package io.github.llmstxt.language.python;

import io.github.llmstxt.language.python.PythonTokenizer.Kind;
import io.github.llmstxt.language.python.PythonTokenizer.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A run of tokens, with the source that they came from. Out of its range, every token is an empty symbol. */
record Code(List<Token> tokens, String source) {
    private static final Token NONE = new Token(Kind.SYMBOL, "", 0, 0, 0);

    int size() {
        return tokens.size();
    }

    boolean isEmpty() {
        return tokens.isEmpty();
    }

    Token get(int index) {
        return index >= 0 && index < size() ? tokens.get(index) : NONE;
    }

    boolean isName(int index) {
        return get(index).kind() == Kind.NAME;
    }

    Code slice(int from, int to) {
        int end = Math.max(0, Math.min(to, size()));
        return new Code(tokens.subList(Math.min(from, end), end), source);
    }

    Code from(int index) {
        return slice(index, size());
    }

    /** The index of the first such token outside brackets and a lambda's parameters, else the size. */
    int find(String word) {
        return find(word, 0);
    }

    private int find(String word, int from) {
        int open = 0;
        int lambdas = 0;
        for (int at = from; at < size(); at++) {
            Token token = tokens.get(at);
            if (open == 0 && lambdas == 0 && token.is(word)) {
                return at;
            }
            lambdas += open != 0 ? 0 : token.is("lambda") ? 1 : token.is(":") && lambdas > 0 ? -1 : 0;
            open += token.bracketBalance();
        }
        return size();
    }

    /** The parts between such separators, less the empty ones. */
    List<Code> split(String separator) {
        List<Code> parts = new ArrayList<>();
        for (int start = 0; start < size(); ) {
            int end = find(separator, start);
            if (end > start) {
                parts.add(slice(start, end));
            }
            start = end + 1;
        }
        return parts;
    }

    /** What the bracket at that index holds. */
    Code inside(int opener) {
        int at = opener + 1;
        for (int open = 1; at < size(); at++) {
            open += tokens.get(at).bracketBalance();
            if (open == 0) {
                break;
            }
        }
        return slice(opener + 1, at);
    }

    /** The value, if this is nothing but plain strings. */
    Optional<String> string() {
        Code bare = get(0).is("(") && get(size() - 1).is(")") ? slice(1, size() - 1) : this;
        StringBuilder value = new StringBuilder();
        for (Token token : bare.tokens) {
            if (token.kind() != Kind.STRING) {
                return Optional.empty();
            }
            value.append(token.text());
        }
        return bare.isEmpty() ? Optional.empty() : Optional.of(value.toString());
    }

    /** As written, but on one line and without comments. */
    String text() {
        StringBuilder text = new StringBuilder();
        Deque<Boolean> mayBeTupleOfOne = new ArrayDeque<>();
        for (int at = 0; at < size(); at++) {
            Token token = tokens.get(at);
            Token before = get(at - 1);
            if (at > 0 && before.end() < token.start() && before.bracketBalance() <= 0 && token.bracketBalance() >= 0) {
                text.append(' ');
            }
            boolean isSurplus = false;
            if (token.bracketBalance() > 0) {
                mayBeTupleOfOne.push(token.is("(") && (before.end() < token.start() || before.kind() != Kind.NAME));
            } else if (token.bracketBalance() < 0) {
                mayBeTupleOfOne.poll();
            } else if (token.is(",") && !mayBeTupleOfOne.isEmpty()) {
                // A formatter ends a wrapped list with a comma.
                Token next = get(at + 1);
                isSurplus = !mayBeTupleOfOne.pop() && next.bracketBalance() < 0 && next.line() > token.line();
                mayBeTupleOfOne.push(false);
            }
            text.append(source, token.start(), isSurplus ? token.start() : token.end());
        }
        return text.toString().replace("\\\n", "").replace("\n", "\\n");
    }
}
