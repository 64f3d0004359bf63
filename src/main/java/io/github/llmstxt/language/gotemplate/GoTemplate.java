package io.github.llmstxt.language.gotemplate;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Cursor;
import io.github.llmstxt.language.template.Node;
import io.github.llmstxt.language.template.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Runs the part of Go's template language that simple shortcodes use, and gives up at anything else. Follows Go's
 * {@code text/template/exec.go}.
 */
public final class GoTemplate {
    /** Thrown where a template needs something that only a build has. */
    public static final class Unsupported extends RuntimeException {
        public Unsupported() {
            super(null, null, false, false);
        }
    }

    private final GoHost host;
    private final Budget budget;
    private final Deque<Map<String, Data>> scopes = new ArrayDeque<>();
    private final StringBuilder output = new StringBuilder();
    private Optional<Data> returned = Optional.empty();
    private int depth;

    /** {@code break} or {@code continue}, from where it stands until its loop ends the turn; else empty. */
    private String jump = "";

    private GoTemplate(GoHost host, Budget budget, int depth) {
        this.host = host;
        this.budget = budget;
        this.depth = depth;
    }

    public static Optional<String> run(List<Node> template, Data dot, GoHost host, Budget budget) {
        try {
            return new GoTemplate(host, budget, 0).execute(template, dot).text();
        } catch (Unsupported needsBuild) {
            return Optional.empty();
        }
    }

    private Data execute(List<Node> template, Data dot) {
        scopes.push(new HashMap<>(Map.of("$", dot)));
        render(template, dot);
        return returned.orElseGet(() -> Data.of(output.toString()));
    }

    private void render(List<Node> nodes, Data dot) {
        budget.checkDepth(++depth);
        scopes.push(new HashMap<>());
        for (int i = 0; i < nodes.size() && returned.isEmpty() && jump.isEmpty(); i++) {
            if (nodes.get(i) instanceof Node.Text text) {
                output.append(Values.text(budget.charged(Data.of(text.text()))));
            } else if (nodes.get(i) instanceof Node.Tag action) {
                act(action, dot);
            }
            budget.checkLength(output.length());
        }
        scopes.pop();
        depth--;
    }

    private void act(Node.Tag action, Data dot) {
        budget.charged(Data.of(action.arguments()));
        Cursor cursor = new Cursor(action.arguments());
        if (action.children().isPresent()) {
            scopes.push(new HashMap<>());
            block(cursor, action.children().get(), dot);
            scopes.pop();
        } else if (action.name().equals("break") || action.name().equals("continue")) {
            jump = action.name();
        } else if (cursor.take("return")) {
            returned = Optional.of(cursor.atEnd() ? Data.of("") : pipeline(cursor, dot));
        } else {
            List<String> names = assigned(cursor);
            boolean declares = cursor.take(":=");
            cursor.take("=");
            Data value = pipeline(cursor, dot);
            if (names.isEmpty()) {
                output.append(value.isAbsent() ? "" : value.text().orElseThrow(Unsupported::new));
            } else {
                (declares ? scopes.element() : scopeOf(names.get(0))).put(names.get(0), value);
            }
        }
    }

    /** Runs the first branch of {@code if}, {@code with} or {@code range} whose value is not empty. */
    private void block(Cursor first, List<Node> children, Data dot) {
        budget.spend(children.size());
        Cursor head = first;
        int start = 0;
        for (int i = 0; i <= children.size(); i++) {
            boolean isElse = i < children.size()
                    && children.get(i) instanceof Node.Tag tag
                    && tag.name().equals("else");
            if ((isElse || i == children.size()) && branch(head, children.subList(start, i), dot)) {
                return;
            }
            if (isElse) {
                head = new Cursor(((Node.Tag) children.get(i)).arguments().substring("else".length()));
                start = i + 1;
            }
        }
    }

    private boolean branch(Cursor head, List<Node> body, Data dot) {
        String keyword = head.word("");
        if (keyword.equals("define") || keyword.equals("block")) {
            return true;
        }
        List<String> names = assigned(head);
        head.take(":=");
        Data value = keyword.isEmpty() ? Data.of(true) : pipeline(head, dot);
        if (keyword.equals("range")) {
            range(names, value, body);
        } else {
            names.forEach(name -> scopes.element().put(name, value));
            render(Values.isEmpty(value) ? List.of() : body, keyword.equals("with") ? value : dot);
        }
        return !Values.isEmpty(value);
    }

    private void range(List<String> names, Data list, List<Node> body) {
        if (list.text().isPresent()) {
            throw new Unsupported();
        }
        List<String> keys = list.entries().keySet().stream().sorted().toList();
        for (int i = 0; i < Values.size(list) && !jump.equals("break"); i++) {
            jump = "";
            Data item = list.isMapping() ? list.get(keys.get(i)) : list.get(i);
            for (int n = 0; n < names.size(); n++) {
                Data key = list.isMapping() ? Data.of(keys.get(i)) : Values.number(i);
                scopes.element().put(names.get(n), n == names.size() - 1 ? item : key);
            }
            budget.spend(1);
            render(body, item);
        }
        jump = "";
    }

    /** The variables before {@code :=} or {@code =}, which is not consumed. */
    private static List<String> assigned(Cursor cursor) {
        int start = cursor.position();
        List<String> names = new ArrayList<>();
        while (cursor.peek() == '$') {
            names.add(cursor.word("$"));
            cursor.take(",");
        }
        if (cursor.peek() == ':' || cursor.peek() == '=') {
            return names;
        }
        cursor.moveTo(start);
        return List.of();
    }

    private Map<String, Data> scopeOf(String variable) {
        return scopes.stream()
                .filter(scope -> scope.containsKey(variable))
                .findFirst()
                .orElseThrow(Unsupported::new);
    }

    private Data pipeline(Cursor cursor, Data dot) {
        budget.checkDepth(++depth);
        Data value = term(cursor, dot, () -> arguments(cursor, dot, List.of()));
        // Go lets a pipeline end in a bar.
        while (cursor.take("|") && !cursor.atEnd()) {
            List<Data> piped = List.of(value);
            value = term(cursor, dot, () -> arguments(cursor, dot, piped));
        }
        depth--;
        return value;
    }

    private List<Data> arguments(Cursor cursor, Data dot, List<Data> piped) {
        List<Data> arguments = new ArrayList<>();
        while (!cursor.atEnd() && cursor.peek() != '|' && cursor.peek() != ')') {
            arguments.add(budget.charged(term(cursor, dot, List::of)));
        }
        arguments.addAll(piped);
        return arguments;
    }

    /** A literal, variable, function or parenthesis, and its fields. Only the last name gets the arguments. */
    private Data term(Cursor cursor, Data dot, Supplier<List<Data>> arguments) {
        budget.spend(1);
        char next = cursor.peek();
        Supplier<List<Data>> ifLast = () -> cursor.touches(".") ? List.of() : arguments.get();
        Data value;
        if (next == '"' || next == '`') {
            return Data.of(cursor.quoted(next == '"' ? "\"\\nt" : ""));
        } else if (Character.isDigit(next)) {
            return cursor.number();
        } else if (cursor.take("(")) {
            value = pipeline(cursor, dot);
            cursor.take(")");
        } else if (next == '$') {
            String name = cursor.word("$");
            value = scopeOf(name).getOrDefault(name, Data.ABSENT);
        } else if (cursor.take(".")) {
            value = cursor.touchesLetter() ? host.member(dot, cursor.word(""), ifLast.get()) : dot;
        } else {
            String name = cursor.word("");
            boolean inPackage = !host.isObject(name) && cursor.touches(".") && cursor.take(".");
            value = call(inPackage ? name + "." + cursor.word("") : name, ifLast);
        }
        while (cursor.touches(".") && cursor.take(".")) {
            value = host.member(value, cursor.word(""), ifLast.get());
        }
        if (value.isUnknown()) {
            throw new Unsupported();
        }
        return budget.charged(value);
    }

    private Data call(String function, Supplier<List<Data>> given) {
        if (function.isEmpty()) {
            throw new Unsupported();
        }
        Arguments arguments = new Arguments(given.get(), Map.of());
        if (function.equals("partial") || function.equals("partialCached")) {
            // An icon has no text, and its partial is usually a theme's, which is not in the repository.
            if (RepoPath.of(arguments.text(0)).stem().equals("icon")) {
                return Data.of("");
            }
            List<Node> partial = host.partial(arguments.text(0)).orElseThrow(Unsupported::new);
            return new GoTemplate(host, budget, depth).execute(partial, arguments.get(1));
        }
        return host.function(function, arguments).orElseGet(() -> GoFunctions.call(function, arguments, budget));
    }
}
