package io.github.llmstxt.language.script;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the templates of Astro, Svelte and Vue share: HTML with expressions in it. They become the same trees as JSX.
 * As in a browser, an end tag may be missing.
 */
abstract class TemplateParser {
    /** The prefix of the props that hold what a component is given for a named slot. */
    static final String SLOT = "slot:";

    private static final Set<String> VOID = Set.of(
            "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr");

    final String source;
    final Lexer lexer;
    final RepoPath file;

    /** The scripts at the top level, which in Svelte and Vue are the component's own. */
    final List<Expr.Element> scripts = new ArrayList<>();

    private final Deque<String> open = new ArrayDeque<>();
    private int depth;

    TemplateParser(String source, Lexer lexer, RepoPath file) {
        this.source = source;
        this.lexer = lexer;
        this.file = file;
    }

    /** What starts an expression in text. */
    abstract String opener();

    /** From after the opener to after the expression's end. */
    abstract Expr embedded();

    /** Whether something other than an end tag ends the nodes here. */
    boolean atBlockEnd() {
        return false;
    }

    Expr quotedValue(String quote) {
        int line = lexer.line();
        return Expr.text(upTo(quote), line);
    }

    /** Gives the dialect's meaning to an element as it is written. */
    Expr finish(Expr.Element element) {
        List<Expr> attributes = new ArrayList<>(element.attributes().members());
        List<Expr> children = new ArrayList<>();
        boolean isComponent =
                !element.tag().isEmpty() && Character.isUpperCase(element.tag().charAt(0));
        for (Expr child : element.children()) {
            Optional<String> slot = isComponent ? written(child, "slot") : Optional.empty();
            if (slot.isPresent()) {
                attributes.add(property(SLOT + slot.get(), child));
            } else {
                children.add(child);
            }
        }
        return element(element.tag(), attributes, children, element.line());
    }

    /** Text, expressions and elements, up to the end of what holds them. */
    final List<Expr> nodes() {
        Limit.NESTING.check(++depth, file.value(), lexer.line());
        List<Expr> nodes = new ArrayList<>();
        while (lexer.offset() < source.length() && !atBlockEnd()) {
            if (at("</")) {
                if (open.contains(endTagName())) {
                    break;
                }
                upTo(">");
            } else if (lexer.take("<!--")) {
                upTo("-->");
            } else if (lexer.take("<!")) {
                upTo(">");
            } else if (atTag()) {
                lexer.take("<");
                nodes.add(element());
            } else if (lexer.take(opener())) {
                nodes.add(embedded());
            } else {
                nodes.add(text());
            }
        }
        depth--;
        return nodes;
    }

    /** From after the opening {@code <} to after the element's end. */
    final Expr element() {
        int line = lexer.line();
        String tag = lexer.name("-.:");
        List<Expr> attributes = new ArrayList<>();
        for (skipSpace(); !at(">") && !at("/>"); skipSpace()) {
            attributes.add(attribute());
        }
        boolean isEmpty = lexer.take("/") || VOID.contains(tag);
        lexer.take(">");
        Expr.Element empty = element(tag, attributes, List.of(), line);
        if (isEmpty) {
            return finish(empty);
        }
        boolean isCode = tag.equals("script") || tag.equals("style") || tag.equals("i18n");
        if (isCode || written(empty, "is:raw").or(() -> written(empty, "v-pre")).isPresent()) {
            int firstLine = lexer.line();
            Expr raw = new Expr.Literal(new Value.Markup(upTo("</" + tag)), firstLine);
            upTo(">");
            Expr.Element whole = element(tag, attributes, List.of(raw), line);
            if (tag.equals("script") && open.isEmpty()) {
                scripts.add(whole);
            }
            return isCode ? Expr.undefined(line) : whole;
        }
        open.push(tag);
        List<Expr> children = nodes();
        open.pop();
        if (at("</") && endTagName().equals(tag)) {
            upTo(">");
        }
        return finish(element(tag, attributes, children, line));
    }

    private Expr attribute() {
        int line = lexer.line();
        if (lexer.take("{")) {
            skipSpace();
            boolean isSpread = lexer.take("...");
            Expr value = embedded();
            return !isSpread && value instanceof Expr.Name name
                    ? property(name.name(), value)
                    : new Expr.Spread(value, line);
        }
        String name = word("=>/");
        skipSpace();
        if (!lexer.take("=")) {
            return property(name, new Expr.Literal(Value.of(true), line));
        }
        skipSpace();
        String quote = String.valueOf(lexer.peek());
        if ("\"'`".contains(quote) && lexer.take(quote)) {
            return property(name, quotedValue(quote));
        }
        return property(name, lexer.take("{") ? embedded() : Expr.text(word(">"), line));
    }

    /** At least one character, so that reading always moves on. */
    private String word(String stops) {
        int end = lexer.offset() + 1;
        while (end < source.length() && source.charAt(end) > ' ' && stops.indexOf(source.charAt(end)) < 0) {
            end++;
        }
        if (end >= source.length()) {
            throw new SyntaxError(lexer.line(), "this tag is never closed");
        }
        return readTo(end);
    }

    private Expr text() {
        int line = lexer.line();
        int end = lexer.offset() + 1;
        while (end < source.length() && source.charAt(end) != '<' && source.charAt(end) != '{') {
            end++;
        }
        return new Expr.Literal(new Value.Markup(readTo(end)), line);
    }

    private String endTagName() {
        int start = lexer.offset();
        lexer.take("</");
        String name = lexer.name("-.:");
        lexer.moveTo(start, lexer.line());
        return name;
    }

    final boolean atTag() {
        int next = lexer.offset() + 1;
        return at("<>") || (at("<") && next < source.length() && Character.isLetter(source.charAt(next)));
    }

    final boolean at(String text) {
        return source.startsWith(text, lexer.offset());
    }

    final void skipSpace() {
        int end = lexer.offset();
        while (end < source.length() && source.charAt(end) <= ' ') {
            end++;
        }
        readTo(end);
    }

    /** The text before the closer, which is passed too. */
    final String upTo(String closer) {
        int end = source.indexOf(closer, lexer.offset());
        if (end < 0) {
            throw new SyntaxError(lexer.line(), "expected `" + closer + "`");
        }
        String text = readTo(end);
        lexer.take(closer);
        return text;
    }

    final String readTo(int end) {
        String text = source.substring(lexer.offset(), end);
        lexer.moveTo(
                end, lexer.line() + (int) text.chars().filter(c -> c == '\n').count());
        return text;
    }

    /** One expression that cannot be read costs only itself. */
    final Expr expression(String text, int line) {
        try {
            return Parser.expression(text, file, line);
        } catch (SyntaxError e) {
            return Expr.unknown("text that is no expression", line);
        }
    }

    /** A function with the parameters as they are written. */
    final Expr.Lambda function(String parameters, Expr result) {
        int line = result.line();
        List<Expr> patterns = expression("(" + parameters + ") => 0", line) instanceof Expr.Lambda code
                ? code.parameters()
                : List.of();
        return new Expr.Lambda(patterns, new Stmt.Jump(Stmt.Exit.RETURN, "", result), true, line);
    }

    static Expr call(Expr receiver, String method, Expr... arguments) {
        int line = receiver.line();
        return new Expr.Call(
                new Expr.Member(receiver, Expr.text(method, line), false, line), List.of(arguments), false, line);
    }

    static Expr.Property property(String name, Expr value) {
        return new Expr.Property(Expr.text(name, value.line()), value, value.line());
    }

    static Expr.Element element(String tag, List<Expr> attributes, List<Expr> children, int line) {
        return new Expr.Element(tag, new Expr.ObjectOf(attributes, line), children, line);
    }

    static Expr.Element fragment(List<Expr> children, int line) {
        return element("", List.of(), children, line);
    }

    /** The text of a literal; else empty text. */
    static String literal(Expr expression) {
        return expression instanceof Expr.Literal literal
                ? literal.value() instanceof Value.Markup markup
                        ? markup.text()
                        : Values.text(literal.value()).orElse("")
                : "";
    }

    /** The text of an element's attribute, if it has that attribute. */
    static Optional<String> written(Expr node, String name) {
        List<Expr> attributes =
                node instanceof Expr.Element element ? element.attributes().members() : List.of();
        for (Expr attribute : attributes) {
            if (attribute instanceof Expr.Property property
                    && literal(property.key()).equals(name)) {
                return Optional.of(literal(property.value()));
            }
        }
        return Optional.empty();
    }
}
