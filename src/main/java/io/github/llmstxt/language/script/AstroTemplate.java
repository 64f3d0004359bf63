package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.List;

/** Astro's markup. Its expressions may hold markup again, so the script's parser reads them in place. */
final class AstroTemplate extends TemplateParser {
    private final Parser parser;

    AstroTemplate(Parser parser, String source, RepoPath file) {
        super(source, parser.tokens.raw(), file);
        this.parser = parser;
    }

    /** From after a {@code <} in an expression. Unlike JSX, several elements may stand side by side. */
    Expr siblings() {
        parser.tokens.enter();
        int line = lexer.line();
        List<Expr> elements = new ArrayList<>();
        do {
            if (lexer.take("!--")) {
                upTo("-->");
            } else {
                elements.add(element());
            }
            skipSpace();
        } while ((atTag() || at("<!--")) && lexer.take("<"));
        parser.tokens.leave();
        return elements.size() == 1 ? elements.get(0) : fragment(elements, line);
    }

    @Override
    String opener() {
        return "{";
    }

    @Override
    Expr embedded() {
        return new JsxParser(parser, lexer).embedded();
    }

    @Override
    Expr quotedValue(String quote) {
        int line = lexer.line();
        return quote.equals("`") ? expression("`" + upTo(quote) + "`", line) : super.quotedValue(quote);
    }
}
