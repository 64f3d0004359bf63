package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs the templates of one page: Liquid, and the part of Nunjucks that has no inheritance. Follows Liquid's
 * {@code block_body.rb} and {@code tags/}, and Nunjucks' {@code compiler.js}.
 */
public final class Renderer {
    private static final Set<String> BRANCHES = Set.of("elsif", "elif", "elseif", "else", "when");

    private record Branch(Node.Tag head, List<Node> body) {}

    private final Syntax syntax;
    private final Delimiters delimiters;
    private final Host host;
    private final Budget budget = Budget.forTemplates();
    private final Macros macros = new Macros(this);
    private final Map<String, Integer> counters = new HashMap<>();
    private Map<String, Data> variables = new HashMap<>();
    private RepoPath file = RepoPath.ROOT;
    private int line = 1;
    private int depth;

    /** {@code break} or {@code continue}, from where it stands until its loop ends the turn; else empty. */
    private String jump = "";

    public Renderer(Syntax syntax, Host host) {
        this(syntax, Delimiters.STANDARD, host);
    }

    public Renderer(Syntax syntax, Delimiters delimiters, Host host) {
        this.delimiters = delimiters;
        this.syntax = syntax;
        this.host = host;
    }

    /** Renders a page, whose own text keeps its lines. */
    public Passage render(Passage page) {
        file = page.place().file();
        int firstLine = page.place().line();
        Passage.Builder text = Passage.builder();
        long length = 0;
        for (Node node : TemplateScanner.scan(page.text(), syntax, delimiters, page.place())) {
            Passage part = node instanceof Node.Text plain
                    ? page.fromLine(plain.line() - firstLine, plain.text())
                    : Passage.at(tag((Node.Tag) node), page.placeOfLine(((Node.Tag) node).line() - firstLine));
            length += part.text().length();
            budget.checkLength(length);
            text.append(part);
            jump = "";
        }
        return text.build(page.place());
    }

    /** Renders a value, or from {@link Host#tag} an included file, with {@code locals} set meanwhile. */
    public String render(String template, RepoPath source, int firstLine, Map<String, Data> locals) {
        RepoPath outer = file;
        file = source;
        String text = within(
                locals, () -> render(TemplateScanner.scan(template, syntax, delimiters, new Place(source, firstLine))));
        file = outer;
        return text;
    }

    public String render(List<Node> nodes) {
        budget.checkDepth(++depth);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < nodes.size() && jump.isEmpty(); i++) {
            text.append(nodes.get(i) instanceof Node.Tag tag ? tag(tag) : ((Node.Text) nodes.get(i)).text());
            budget.checkLength(text.length());
        }
        depth--;
        return Values.text(budget.charged(Data.of(text.toString())));
    }

    /** The file whose tags are being rendered. */
    public RepoPath file() {
        return file;
    }

    /** Evaluates the arguments from the cursor on. */
    public Arguments arguments(Cursor cursor) {
        return new Expression(cursor, this).arguments();
    }

    public int depth() {
        return depth;
    }

    Syntax syntax() {
        return syntax;
    }

    Budget budget() {
        return budget;
    }

    Macros macros() {
        return macros;
    }

    Map<String, Data> variables() {
        return variables;
    }

    /** Renders in another file and scope, so that what is set there stays there. */
    String apart(RepoPath source, Map<String, Data> scope, Supplier<String> work) {
        RepoPath outerFile = file;
        Map<String, Data> outerScope = variables;
        file = source;
        variables = scope;
        String text = work.get();
        file = outerFile;
        variables = outerScope;
        return text;
    }

    Data variable(String name) {
        Data own = variables.get(name);
        return own != null ? own : host.variable(name);
    }

    Data evaluate(String expression, Map<String, Data> locals) {
        return nested(() -> within(locals, () -> evaluate(new Cursor(expression))));
    }

    /** Blocks and expressions share one depth, because a macro or a filter can nest each in the other. */
    Data nested(Supplier<Data> part) {
        budget.checkDepth(++depth);
        Data value = part.get();
        depth--;
        return value;
    }

    private Data evaluate(Cursor cursor) {
        Data value = cursor.atEnd() ? Data.ABSENT : new Expression(cursor, this).value();
        return cursor.atEnd() || syntax.isLiquid() ? value : new Data.Unknown("unsupported syntax", 0);
    }

    Data filter(String name, Data input, Arguments arguments) {
        if (input.isUnknown() || arguments.positional().stream().anyMatch(Data::isUnknown)) {
            return new Data.Unknown(name, 0);
        }
        budget.charged(input);
        return budget.charged(host.filter(name, input, arguments)
                .or(() -> ListFilters.apply(name, input, arguments, this))
                .or(() -> TextFilters.apply(name, input, arguments, syntax, budget))
                .or(() -> NumberFilters.apply(name, input, arguments, syntax))
                .orElseGet(() -> host.unknownFilter(name, input, new Place(file, line))));
    }

    private <T> T within(Map<String, Data> locals, Supplier<T> work) {
        Map<String, @Nullable Data> hidden = new HashMap<>();
        locals.forEach((name, value) -> hidden.put(name, variables.put(name, value)));
        T result = work.get();
        hidden.forEach((name, value) -> variables.compute(name, (key, local) -> value));
        return result;
    }

    private String tag(Node.Tag tag) {
        line = tag.line();
        budget.moveTo(file, line);
        budget.spend(1);
        budget.charged(Data.of(tag.arguments()));
        Cursor cursor = new Cursor(tag.arguments());
        return switch (tag.name()) {
            case "", "echo" -> output(evaluate(cursor), tag);
            case "assign", "set", "capture" -> assign(tag, cursor);
            case "if", "unless" -> conditional(tag);
            case "case" -> selection(tag, known(evaluate(cursor), tag));
            case "for", "tablerow", "asyncEach" -> loop(tag, cursor);
            case "break", "continue" -> {
                jump = tag.name();
                yield "";
            }
            case "block", "autoescape", "ifchanged" -> render(tag.children().orElse(List.of()));
            case "macro" -> macros.define(tag, cursor);
            case "import", "from" -> macros.importFile(tag, cursor, host);
            case "call" -> macros.callWithContent(tag, cursor).orElseGet(() -> host.tag(tag, this));
            case "increment" -> String.valueOf(counters.merge(tag.arguments(), 1, Integer::sum) - 1);
            case "decrement" -> String.valueOf(counters.merge(tag.arguments(), -1, Integer::sum));
            case "cycle" -> cycle(tag, cursor);
            case "extends", "layout", "else" -> "";
            default -> host.tag(tag, this);
        };
    }

    private String output(Data value, Node.Tag tag) {
        if (value.isUnknown() || !Values.arePrintable(value.items())) {
            return host.unknown(tag.written(), new Place(file, tag.line()));
        }
        budget.checkLength(value.texts().stream().mapToLong(String::length).sum());
        return Values.isMarkdown(value)
                ? host.markdown(Values.text(value), new Place(file, tag.line()))
                : syntax.text(value);
    }

    private Data known(Data value, Node.Tag tag) {
        if (value.isUnknown()) {
            host.undecided(tag.written(), new Place(file, tag.line()));
        }
        return value;
    }

    private String assign(Node.Tag tag, Cursor cursor) {
        String name = cursor.peek() == '"' || cursor.peek() == '\'' ? cursor.quoted("") : cursor.word("-");
        cursor.take("=");
        variables.put(name, tag.children().map(body -> Data.of(render(body))).orElseGet(() -> evaluate(cursor)));
        return "";
    }

    /** {@code {% cycle 'group': 'odd', 'even' %}}, in which the group is optional. */
    private String cycle(Node.Tag tag, Cursor cursor) {
        Arguments arguments = arguments(cursor);
        List<Data> choices = new ArrayList<>(arguments.named().values());
        choices.addAll(arguments.positional());
        int turn = counters.merge("cycle " + tag.arguments(), 1, Integer::sum) - 1;
        return choices.isEmpty() ? "" : output(choices.get(turn % choices.size()), tag);
    }

    private static List<Branch> branches(Node.Tag tag) {
        List<Branch> branches = new ArrayList<>(List.of(new Branch(tag, new ArrayList<>())));
        for (Node child : tag.children().orElse(List.of())) {
            if (child instanceof Node.Tag head && BRANCHES.contains(head.name())) {
                branches.add(new Branch(head, new ArrayList<>()));
            } else {
                branches.get(branches.size() - 1).body().add(child);
            }
        }
        return branches;
    }

    /** An unknown condition keeps its text. */
    private String conditional(Node.Tag tag) {
        budget.spend(tag.children().orElse(List.of()).size());
        for (Branch branch : branches(tag)) {
            Node.Tag head = branch.head();
            Data condition =
                    head.name().equals("else") ? Data.of(true) : known(evaluate(new Cursor(head.arguments())), head);
            if (condition.isUnknown() || syntax.isTrue(condition) != head.name().equals("unless")) {
                return render(branch.body());
            }
        }
        return "";
    }

    private String selection(Node.Tag tag, Data subject) {
        budget.spend(tag.children().orElse(List.of()).size());
        List<Branch> branches = branches(tag);
        Operators operators = new Operators(syntax, this);
        StringBuilder text = new StringBuilder();
        boolean matched = false;
        for (Branch branch : branches.subList(1, branches.size())) {
            // Liquid runs every branch that matches.
            boolean matches = branch.head().name().equals("else")
                    ? !matched
                    : arguments(new Cursor(branch.head().arguments())).positional().stream()
                            .anyMatch(value -> operators.areEqual(subject, value));
            text.append(matches ? render(branch.body()) : "");
            budget.checkLength(text.length());
            matched |= matches;
        }
        return text.toString();
    }

    private String loop(Node.Tag tag, Cursor cursor) {
        String name = cursor.word("-");
        String second = cursor.take(",") ? cursor.word("") : "";
        cursor.take("in");
        List<Data> items = loopItems(known(new Expression(cursor, this).value(), tag), cursor, tag.arguments());
        List<Branch> branches = branches(tag);
        if (items.isEmpty()) {
            return branches.size() > 1 ? render(branches.get(1).body()) : "";
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < items.size() && !jump.equals("break"); i++) {
            Map<String, Data> locals = new HashMap<>();
            locals.put(syntax.isLiquid() ? "forloop" : "loop", position(i, items.size()));
            locals.put(second, items.get(i).get(1));
            locals.put(name, second.isEmpty() ? items.get(i) : items.get(i).get(0));
            jump = "";
            text.append(within(locals, () -> render(branches.get(0).body())));
            budget.checkLength(text.length());
        }
        jump = "";
        return text.toString();
    }

    private List<Data> loopItems(Data source, Cursor options, String written) {
        boolean reversed = options.take("reversed");
        Arguments window = arguments(options);
        List<Data> items = ListFilters.elements(budget.charged(source)).stream()
                .filter(item -> !source.isUnknown())
                .skip(Math.max(0, Values.asInt(window.get("offset"), 0)))
                .limit(Math.max(0, Values.asInt(window.get("limit"), Integer.MAX_VALUE)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (reversed || (syntax == Syntax.LIQUID_JS && written.endsWith(" reversed"))) {
            Collections.reverse(items);
        }
        return items;
    }

    private static Data position(int index, int length) {
        return Data.of(new TreeMap<>(Map.of(
                "index",
                Values.number(index + 1.0),
                "index0",
                Values.number(index),
                "rindex",
                Values.number(length - index),
                "rindex0",
                Values.number(length - index - 1.0),
                "revindex",
                Values.number(length - index),
                "revindex0",
                Values.number(length - index - 1.0),
                "first",
                Data.of(index == 0),
                "last",
                Data.of(index == length - 1),
                "length",
                Values.number(length))));
    }
}
