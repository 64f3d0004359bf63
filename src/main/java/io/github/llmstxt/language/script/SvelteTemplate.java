package io.github.llmstxt.language.script;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Svelte's markup, with the blocks of versions 4 and 5. */
final class SvelteTemplate extends TemplateParser {
    /** What follows {@code as}: the item, perhaps its index, and a key in parentheses that is not needed. */
    private static final Pattern KEY = Pattern.compile("\\s*\\([^{\\[]*\\)\\s*$");

    SvelteTemplate(String source, RepoPath file) {
        super(source, new Lexer(source, 1), file);
    }

    Expr document() {
        Expr body = scoped(nodes(), 1);
        if (atBlockEnd()) {
            throw new SyntaxError(lexer.line(), "this block was never opened");
        }
        return body;
    }

    @Override
    String opener() {
        return "{";
    }

    @Override
    boolean atBlockEnd() {
        return at("{:") || (at("{/") && !at("{/*") && !at("{//"));
    }

    @Override
    Expr embedded() {
        int line = lexer.line();
        if (!at("#") && !at("@")) {
            return expression(braced(), line);
        }
        String keyword = lexer.name("#@");
        String rest = braced().strip();
        return switch (keyword) {
            case "#if" -> choice(rest, line, 0);
            case "#each" -> loop(rest, line);
            case "#key" -> block(line);
            case "#snippet" -> snippet(rest, line);
            case "#await" -> {
                block(line);
                yield Expr.undefined(line);
            }
            case "@html" -> element("", List.of(property("set:html", expression(rest, line))), List.of(), line);
            case "@render", "@const" -> expression(rest, line);
            default -> Expr.undefined(line);
        };
    }

    @Override
    Expr quotedValue(String quote) {
        int line = lexer.line();
        List<Expr> parts = new ArrayList<>();
        while (!lexer.take(quote)) {
            parts.add(lexer.take("{") ? embedded() : Expr.text(lexer.rawUntil(quote + "{", "this string"), line));
        }
        return parts.size() == 1 ? parts.get(0) : new Expr.Template(parts, line);
    }

    /** A snippet directly inside a component is one of its props. */
    @Override
    Expr finish(Expr.Element written) {
        Expr.Element element = (Expr.Element) super.finish(written);
        List<Expr> attributes = new ArrayList<>(element.attributes().members());
        List<Expr> children = new ArrayList<>();
        boolean isComponent =
                !element.tag().isEmpty() && Character.isUpperCase(element.tag().charAt(0));
        for (Expr child : element.children()) {
            if (isComponent && child instanceof Expr.Assign snippet && snippet.target() instanceof Expr.Name name) {
                attributes.add(property(name.name(), snippet.value()));
            } else {
                children.add(child);
            }
        }
        boolean declares = children.stream().anyMatch(Expr.Assign.class::isInstance);
        return element(
                element.tag(),
                attributes,
                declares ? List.of(scoped(children, element.line())) : children,
                element.line());
    }

    private Expr choice(String test, int line, int earlierTests) {
        Limit.NESTING.check(earlierTests, file.value(), line);
        Expr shown = scoped(nodes(), line);
        String next = lexer.take("{") ? braced().strip() : "";
        Expr otherwise = Expr.undefined(line);
        if (next.equals(":else")) {
            otherwise = block(line);
        } else if (next.startsWith(":else")) {
            otherwise = choice(next.substring(next.indexOf("if") + 2), lexer.line(), earlierTests + 1);
        }
        return new Expr.Conditional(expression(test, line), shown, otherwise, line);
    }

    private Expr loop(String head, int line) {
        int as = head.lastIndexOf(" as ");
        String item =
                as < 0 ? "" : KEY.matcher(head.substring(as + " as ".length())).replaceFirst("");
        Expr items = expression(as < 0 ? head : head.substring(0, as), line);
        return call(new Expr.Name("Array", line), "from", items, function(item, block(line)));
    }

    private Expr snippet(String head, int line) {
        int open = head.indexOf('(');
        if (open < 0 || !head.endsWith(")")) {
            throw new SyntaxError(line, "expected the snippet's parameters");
        }
        Expr code = function(head.substring(open + 1, head.length() - 1), block(line));
        return new Expr.Assign(new Expr.Name(head.substring(0, open).strip(), line), "", code, line);
    }

    /** A block's first branch. The others, such as that for an empty list, are passed over. */
    private Expr block(int line) {
        Expr first = scoped(nodes(), line);
        while (lexer.take("{") && braced().startsWith(":")) {
            nodes();
        }
        return first;
    }

    /** Snippets and constants are declared for all the nodes beside them. */
    private static Expr scoped(List<Expr> nodes, int line) {
        List<Expr.Assign> declared = new ArrayList<>();
        List<Expr> shown = new ArrayList<>();
        for (Expr node : nodes) {
            if (node instanceof Expr.Assign binding) {
                declared.add(binding);
            } else {
                shown.add(node);
            }
        }
        if (declared.isEmpty()) {
            return fragment(shown, line);
        }
        Stmt body = new Stmt.Block(List.of(
                new Stmt.Declare(declared, false, false), new Stmt.Jump(Stmt.Exit.RETURN, "", fragment(shown, line))));
        return new Expr.Call(new Expr.Lambda(List.of(), body, true, line), List.of(), false, line);
    }

    /** The text up to the brace that closes the one just read. Braces in strings and comments do not count. */
    private String braced() {
        int depth = 0;
        for (int at = lexer.offset(); at < source.length(); at++) {
            char c = source.charAt(at);
            if (c == '}' && depth == 0) {
                String text = readTo(at);
                lexer.take("}");
                return text;
            }
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (c == '"' || c == '\'' || c == '`') {
                at = stringEnd(at);
            } else if (source.startsWith("// ", at) || source.startsWith("/*", at)) {
                int end = source.indexOf(source.charAt(at + 1) == '/' ? "\n" : "*/", at);
                at = end < 0 ? source.length() : end;
            }
        }
        throw new SyntaxError(lexer.line(), "expected `}`");
    }

    /** A quote that its line does not close is in a regular expression, and starts no string. */
    private int stringEnd(int start) {
        char quote = source.charAt(start);
        int at = start + 1;
        while (at < source.length() && source.charAt(at) != quote) {
            if (source.charAt(at) == '\n' && quote != '`') {
                return start;
            }
            at += source.charAt(at) == '\\' ? 2 : 1;
        }
        return at;
    }
}
