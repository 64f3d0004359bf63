package io.github.llmstxt.language.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Blocks and control flow. */
final class StatementParser {
    private final Parser parser;
    private final Tokens tokens;

    StatementParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Stmt statement() {
        tokens.enter();
        Stmt statement =
                switch (tokens.current().isString() ? "" : tokens.current().text()) {
                    case "{" -> block();
                    case ";" -> empty();
                    case "if" -> conditional();
                    case "for" -> forLoop();
                    case "while" -> whileLoop();
                    case "do" -> doLoop();
                    case "switch" -> switchStatement();
                    case "try" -> tryStatement();
                    case "return" -> jump(Stmt.Exit.RETURN);
                    case "throw" -> jump(Stmt.Exit.THROW);
                    case "break" -> jump(Stmt.Exit.BREAK);
                    case "continue" -> jump(Stmt.Exit.CONTINUE);
                    default -> declarationOrExpression();
                };
        tokens.leave();
        return statement;
    }

    Stmt block() {
        tokens.expect("{");
        List<Stmt> statements = new ArrayList<>();
        while (!tokens.take("}")) {
            if (tokens.current().isEnd()) {
                throw tokens.unexpected("`}`");
            }
            statements.add(statement());
        }
        return new Stmt.Block(statements);
    }

    private Stmt empty() {
        tokens.next();
        return Stmt.EMPTY;
    }

    private Stmt declarationOrExpression() {
        Optional<Stmt> declaration = parser.declarations.declaration();
        if (declaration.isPresent()) {
            return declaration.get();
        }
        Expr expression = parser.expressions.sequence();
        if (expression instanceof Expr.Name label && tokens.take(":")) {
            return new Stmt.Labelled(label.name(), statement());
        }
        tokens.endStatement();
        return new Stmt.Evaluate(expression);
    }

    private Stmt conditional() {
        Expr test = keywordAndTest();
        Stmt whenTrue = statement();
        return new Stmt.If(test, whenTrue, tokens.take("else") ? statement() : Stmt.EMPTY);
    }

    private Stmt whileLoop() {
        Expr test = keywordAndTest();
        return new Stmt.Loop(Stmt.EMPTY, test, Expr.undefined(test.line()), statement(), true);
    }

    private Stmt doLoop() {
        tokens.next();
        Stmt body = statement();
        tokens.require("while");
        Expr test = keywordAndTest();
        tokens.take(";");
        return new Stmt.Loop(Stmt.EMPTY, test, Expr.undefined(test.line()), body, false);
    }

    private Stmt forLoop() {
        int line = tokens.next().line();
        tokens.take("await");
        tokens.expect("(");
        Stmt start = Stmt.EMPTY;
        if (parser.declarations.atVariables()) {
            Stmt.Declare variables = parser.declarations.variables();
            if (tokens.at("of") || tokens.at("in")) {
                return forEach(variables.bindings().get(0).target());
            }
            start = variables;
        } else if (tokens.current().isName() && tokens.peek().is("in")) {
            return forEach(parser.functions.bindingTarget());
        } else if (!tokens.at(";")) {
            Expr first = parser.expressions.sequence();
            if (tokens.at("of")) {
                return forEach(first);
            }
            start = new Stmt.Evaluate(first);
        }
        tokens.expect(";");
        Expr test = tokens.at(";") ? new Expr.Literal(new Value.Bool(true), line) : parser.expressions.sequence();
        tokens.expect(";");
        Expr update = tokens.at(")") ? Expr.undefined(line) : parser.expressions.sequence();
        tokens.expect(")");
        return new Stmt.Loop(start, test, update, statement(), true);
    }

    private Stmt forEach(Expr target) {
        boolean overKeys = tokens.next().is("in");
        Expr source = parser.expressions.sequence();
        tokens.expect(")");
        return new Stmt.ForEach(target, source, overKeys, statement());
    }

    private Stmt switchStatement() {
        Expr subject = keywordAndTest();
        tokens.expect("{");
        List<Stmt.Case> cases = new ArrayList<>();
        while (!tokens.take("}")) {
            Optional<Expr> match = Optional.empty();
            if (!tokens.take("default")) {
                tokens.expect("case");
                match = Optional.of(parser.expressions.sequence());
            }
            tokens.expect(":");
            List<Stmt> statements = new ArrayList<>();
            while (!tokens.at("case") && !tokens.at("default") && !tokens.at("}")) {
                statements.add(statement());
            }
            cases.add(new Stmt.Case(match, statements));
        }
        return new Stmt.Switch(subject, cases);
    }

    private Stmt tryStatement() {
        tokens.next();
        Stmt body = block();
        Optional<Expr> caught = Optional.empty();
        Optional<Stmt> handler = Optional.empty();
        if (tokens.take("catch")) {
            if (tokens.take("(")) {
                caught = Optional.of(parser.functions.bindingTarget());
                tokens.expect(")");
            }
            handler = Optional.of(block());
        }
        return new Stmt.Try(body, handler, caught, tokens.take("finally") ? block() : Stmt.EMPTY);
    }

    private Stmt jump(Stmt.Exit exit) {
        Expr value = Expr.undefined(tokens.next().line());
        String label = "";
        if (!tokens.atStatementEnd()) {
            if (exit == Stmt.Exit.BREAK || exit == Stmt.Exit.CONTINUE) {
                label = tokens.name();
            } else {
                value = parser.expressions.sequence();
            }
        }
        tokens.endStatement();
        return new Stmt.Jump(exit, label, value);
    }

    private Expr keywordAndTest() {
        tokens.next();
        tokens.expect("(");
        Expr test = parser.expressions.sequence();
        tokens.expect(")");
        return test;
    }
}
