package io.github.llmstxt.language.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.language.python.PythonTokenizer.LogicalLine;
import io.github.llmstxt.language.python.PythonTokenizer.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Reads the variables that a {@code conf.py} sets, without running it. It follows assignments, list and dict updates,
 * and branches whose condition can be told; what any other branch assigns is unknown.
 */
public final class ConfPy {
    /** Sphinx gives the file a variable that tells which builder is running. */
    private static final Data HTML_TAGS = Data.of(List.of(Data.of("html"), Data.of("format_html")));

    private final String path;
    private final Data environment;
    private final Map<String, Data> variables = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private long steps;

    /** Whether a block runs. */
    private enum Reach {
        YES,
        MAYBE,
        NO
    }

    private ConfPy(String path, Map<String, String> env) {
        this.path = path;
        Map<String, Data> members = new TreeMap<>();
        env.forEach((name, value) -> members.put(name, Data.of(value)));
        this.environment = Data.of(members);
    }

    public static Data read(String source, String path, Map<String, String> env) {
        ConfPy conf = new ConfPy(path, env);
        conf.block(PythonTokenizer.split(source, path), Reach.YES, 0);
        return new Data.Mapping(Collections.unmodifiableMap(conf.variables), conf.lines, 1);
    }

    String path() {
        return path;
    }

    Data environment() {
        return environment;
    }

    Data variable(String name) {
        return variables.getOrDefault(name, name.equals("tags") ? HTML_TAGS : PythonValues.UNKNOWN);
    }

    /** Counts a computed value's size, so that a few lines that double a string cannot fill the heap. */
    Data charge(Data value, int line) {
        steps += 1L
                + value.items().size()
                + value.entries().size()
                + value.text().map(String::length).orElse(0);
        Limit.EVALUATION_STEPS.check(steps, path, line);
        return value;
    }

    private void block(List<LogicalLine> block, Reach reach, int depth) {
        Reach nextBranch = Reach.NO;
        for (int at = 0; at < block.size(); ) {
            LogicalLine line = block.get(at);
            List<Token> tokens = line.tokens();
            Limit.NESTING.check(depth, path, tokens.get(0).line());
            int bodyStart = ++at;
            while (at < block.size() && block.get(at).indent() > line.indent()) {
                at++;
            }
            int colon = find(tokens, ":");
            Reach runs = Reach.NO;
            switch (colon > 0 ? tokens.get(0).text() : "") {
                case "if", "elif" -> {
                    Reach asked = tokens.get(0).is("if") ? reach : nextBranch;
                    Optional<Boolean> holds = PythonValues.truth(evaluate(tokens.subList(1, colon)));
                    runs = narrowed(asked, holds);
                    nextBranch = narrowed(asked, holds.map(value -> !value));
                }
                case "else" -> runs = nextBranch;
                case "try", "with", "finally" -> {
                    runs = reach;
                    nextBranch = reach;
                }
                case "for", "while" -> runs = Reach.MAYBE;
                case "except", "def", "class", "async" -> runs = Reach.NO;
                default -> statements(tokens, reach);
            }
            if (runs != Reach.NO) {
                statements(tokens.subList(colon + 1, tokens.size()), runs);
                block(block.subList(bodyStart, at), runs, depth + 1);
            }
        }
    }

    private static Reach narrowed(Reach reach, Optional<Boolean> condition) {
        if (reach == Reach.NO || !condition.orElse(true)) {
            return Reach.NO;
        }
        return condition.isEmpty() ? Reach.MAYBE : reach;
    }

    private void statements(List<Token> tokens, Reach reach) {
        int start = 0;
        for (int at = 0; at <= tokens.size(); at++) {
            if (at == tokens.size() || tokens.get(at).is(";")) {
                statement(tokens.subList(start, at), reach);
                start = at + 1;
            }
        }
    }

    private void statement(List<Token> tokens, Reach reach) {
        if (tokens.size() < 3 || tokens.get(0).kind() != PythonTokenizer.Kind.NAME) {
            return;
        }
        Token name = tokens.get(0);
        Data old = variable(name.text());
        if (tokens.get(1).is("+=")) {
            grow(name, PythonValues.add(old, evaluate(tokens.subList(2, tokens.size()))), reach);
        } else if (tokens.get(1).is(".") && tokens.size() > 3 && tokens.get(3).is("(")) {
            // The call's own trailing comma makes no tuple.
            int end = tokens.size() - (tokens.get(tokens.size() - 2).is(",") ? 2 : 1);
            Data argument = evaluate(tokens.subList(3, Math.max(3, end)));
            switch (tokens.get(2).text()) {
                case "append" -> grow(name, PythonValues.add(old, Data.of(List.of(argument))), reach);
                case "extend" -> grow(name, PythonValues.add(old, argument), reach);
                case "update" -> grow(name, argument.isMapping() ? merged(old, argument.entries()) : old, reach);
                default -> {}
            }
        } else {
            assignment(tokens, reach);
        }
    }

    private void assignment(List<Token> tokens, Reach reach) {
        List<List<Token>> targets = new ArrayList<>();
        List<Token> rest = tokens;
        for (int equals = find(rest, "="); equals > 0; equals = find(rest, "=")) {
            targets.add(rest.subList(0, equals));
            rest = tokens.subList(tokens.size() - rest.size() + equals + 1, tokens.size());
        }
        Data value = targets.isEmpty() || reach == Reach.MAYBE ? PythonValues.UNKNOWN : evaluate(rest);
        for (List<Token> target : targets) {
            Token name = target.get(0);
            if (target.size() == 1 || target.get(1).is(":")) {
                set(name, value);
            } else if (target.size() == 4 && target.get(1).is("[")) {
                String key = evaluate(target.subList(2, 3)).text().orElse("");
                grow(name, merged(variable(name.text()), Map.of(key, value)), reach);
            } else if (target.get(1).is(",")) {
                target.forEach(part -> set(part, PythonValues.UNKNOWN));
            }
        }
    }

    private static Data merged(Data mapping, Map<String, Data> more) {
        Map<String, Data> members = new LinkedHashMap<>(mapping.entries());
        members.putAll(more);
        return Data.of(members);
    }

    /**
     * A collection that may or may not grow keeps the items that it surely has. Extensions are the exception: to miss
     * one can lose every page in a syntax, and to assume one does no harm.
     */
    private void grow(Token name, Data grown, Reach reach) {
        if (reach == Reach.YES || name.is("extensions")) {
            set(name, charge(grown, name.line()));
        } else if (grown.text().isPresent()) {
            set(name, PythonValues.UNKNOWN);
        }
    }

    private void set(Token name, Data value) {
        variables.put(name.text(), value);
        lines.put(name.text(), name.line());
    }

    private Data evaluate(List<Token> tokens) {
        return PythonExpression.evaluate(tokens, this);
    }

    /** The first such symbol outside all brackets, or -1. */
    private static int find(List<Token> tokens, String symbol) {
        int open = 0;
        for (int i = 0; i < tokens.size(); i++) {
            open += tokens.get(i).bracketBalance();
            if (open == 0 && tokens.get(i).is(symbol)) {
                return i;
            }
        }
        return -1;
    }
}
