package io.github.llmstxt.language.python;

import static io.github.llmstxt.language.python.PythonValues.UNKNOWN;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.language.python.PythonTokenizer.Kind;
import io.github.llmstxt.language.python.PythonTokenizer.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Evaluates one expression as it parses. Whatever it does not understand is unknown, up to the next comma. */
final class PythonExpression {
    private static final Token END = new Token(Kind.SYMBOL, "", 0, 0, 0);

    private record Arguments(List<Data> positional, Map<String, Data> keyed, boolean hasComma) {}

    private final List<Token> tokens;
    private final ConfPy scope;
    private int at;
    private int depth;

    private PythonExpression(List<Token> tokens, ConfPy scope) {
        this.tokens = tokens;
        this.scope = scope;
    }

    static Data evaluate(List<Token> tokens, ConfPy scope) {
        return new PythonExpression(tokens, scope).group("");
    }

    private Data conditional() {
        Limit.NESTING.check(++depth, scope.path(), peek().line());
        Data value = logical("or");
        if (accept("if")) {
            Optional<Boolean> condition = PythonValues.truth(logical("or"));
            Data otherwise = accept("else") ? conditional() : UNKNOWN;
            value = condition.isEmpty() ? UNKNOWN : condition.get() ? value : otherwise;
        }
        depth--;
        return value;
    }

    private Data logical(String operator) {
        boolean isOr = operator.equals("or");
        Data value = isOr ? logical("and") : comparison();
        while (accept(operator)) {
            Data next = isOr ? logical("and") : comparison();
            value = PythonValues.truth(value).orElse(isOr) == isOr ? value : next;
        }
        return value;
    }

    private Data comparison() {
        int negations = 0;
        while (accept("not")) {
            negations++;
        }
        Data value = sum();
        if (accept("==") || accept("is")) {
            negations += accept("not") ? 1 : 0;
            value = PythonValues.equal(value, sum());
        } else if (accept("!=")) {
            value = PythonValues.not(PythonValues.equal(value, sum()));
        } else if (peek().is("in") || peek().is("not")) {
            negations += accept("not") ? 1 : 0;
            value = accept("in") ? PythonValues.contains(sum(), value) : UNKNOWN;
        }
        return negations % 2 == 0 ? value : PythonValues.not(value);
    }

    private Data sum() {
        Data value = formatted();
        while (accept("+")) {
            value = scope.charge(PythonValues.add(value, formatted()), peek().line());
        }
        return value;
    }

    private Data formatted() {
        Data value = postfix();
        return accept("%") ? scope.charge(PythonValues.percent(value, postfix()), peek().line()) : value;
    }

    private Data postfix() {
        String name = peek().kind() == Kind.NAME ? peek().text() : "";
        Data receiver = Data.ABSENT;
        Data value = atom();
        while (true) {
            if (accept(".")) {
                name = next().text();
                receiver = value;
                value = name.equals("environ") ? scope.environment() : UNKNOWN;
            } else if (accept("(")) {
                Arguments arguments = arguments(")");
                boolean getenv = name.equals("getenv");
                value = PythonValues.call(
                        getenv ? scope.environment() : receiver,
                        getenv ? "get" : name,
                        arguments.positional(),
                        arguments.keyed());
                scope.charge(value, peek().line());
                name = "";
            } else if (accept("[")) {
                Data key = group("]");
                value = (key.number().isPresent()
                                ? value.get((int) key.number().getAsDouble())
                                : value.get(key.text().orElse("")))
                        .or(UNKNOWN);
            } else {
                return value;
            }
        }
    }

    private Data atom() {
        if (accept("(")) {
            return group(")");
        } else if (accept("[")) {
            return Data.of(arguments("]").positional());
        } else if (accept("{")) {
            Arguments members = arguments("}");
            return members.keyed().isEmpty() && !members.positional().isEmpty()
                    ? Data.of(members.positional())
                    : Data.of(members.keyed());
        }
        return switch (peek().kind()) {
            case STRING, TEMPLATE -> strings();
            case NUMBER -> number(next());
            case NAME -> name(next().text());
            case SYMBOL -> UNKNOWN;
        };
    }

    private Data strings() {
        StringBuilder joined = new StringBuilder();
        boolean known = true;
        while (peek().kind() == Kind.STRING || peek().kind() == Kind.TEMPLATE) {
            Token token = next();
            Data part = token.kind() == Kind.STRING
                    ? Data.of(token.text())
                    : PythonValues.format(Data.of(token.text()), scope::variable);
            known &= !scope.charge(part, token.line()).isUnknown();
            joined.append(part.text().orElse(""));
        }
        return known ? Data.of(joined.toString()) : UNKNOWN;
    }

    private static Data number(Token token) {
        return token.text().matches("\\d+(\\.\\d*)?")
                ? new Data.Numeric(Double.parseDouble(token.text()), token.text(), token.line())
                : UNKNOWN;
    }

    private Data name(String name) {
        return switch (name) {
            case "True", "False" -> Data.of(name.equals("True"));
            case "None" -> Data.ABSENT;
            case "environ" -> scope.environment();
            default -> scope.variable(name);
        };
    }

    /** One value, or a tuple. */
    private Data group(String close) {
        Arguments group = arguments(close);
        if (!group.keyed().isEmpty()) {
            return UNKNOWN;
        }
        return group.positional().size() == 1 && !group.hasComma()
                ? group.positional().get(0)
                : Data.of(group.positional());
    }

    private Arguments arguments(String close) {
        List<Data> positional = new ArrayList<>();
        Map<String, Data> keyed = new LinkedHashMap<>();
        boolean hasComma = false;
        while (at < tokens.size() && !accept(close)) {
            if (peek().kind() == Kind.NAME
                    && at + 1 < tokens.size()
                    && tokens.get(at + 1).is("=")) {
                String keyword = next().text();
                next();
                keyed.put(keyword, restOf(conditional(), close));
            } else if (accept("*")) {
                positional.addAll(scope.charge(restOf(conditional(), close), peek().line())
                        .items());
            } else if (accept("**")) {
                keyed.putAll(scope.charge(restOf(conditional(), close), peek().line())
                        .entries());
            } else {
                Data value = conditional();
                if (close.equals("}") && accept(":")) {
                    keyed.put(value.text().orElse(""), restOf(conditional(), close));
                } else {
                    positional.add(restOf(value, close));
                }
            }
            hasComma |= accept(",");
        }
        return new Arguments(positional, keyed, hasComma);
    }

    /** The value, unless more of the expression follows, which is then skipped. */
    private Data restOf(Data value, String close) {
        int start = at;
        for (int open = 0; at < tokens.size() && (open > 0 || !(peek().is(",") || peek().is(close))); ) {
            open += next().bracketBalance();
        }
        return at == start ? value : UNKNOWN;
    }

    private Token peek() {
        return at < tokens.size() ? tokens.get(at) : END;
    }

    private Token next() {
        Token token = peek();
        at++;
        return token;
    }

    private boolean accept(String word) {
        boolean found = peek().is(word);
        at += found ? 1 : 0;
        return found;
    }
}
