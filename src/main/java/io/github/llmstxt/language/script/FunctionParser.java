package io.github.llmstxt.language.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Functions, arrows, their parameters, and classes. A class is checked for syntax, and its value is unknown. */
final class FunctionParser {
    private static final List<String> MODIFIERS = List.of(
            "declare",
            "public",
            "private",
            "protected",
            "static",
            "abstract",
            "override",
            "readonly",
            "accessor",
            "async",
            "get",
            "set");

    private final Parser parser;
    private final Tokens tokens;

    FunctionParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    boolean atFunction() {
        return tokens.at("function") || (tokens.at("async") && tokens.peek().is("function"));
    }

    /** The function bound to its name, which is {@code default} if it has none. */
    Expr.Assign function() {
        int line = tokens.line();
        tokens.take("async");
        tokens.expect("function");
        boolean isGenerator = tokens.take("*");
        Expr name = new Expr.Name(tokens.current().isName() ? tokens.name() : "default", line);
        Expr function = signatureAndBody();
        return new Expr.Assign(name, "", isGenerator ? Expr.unknown("a generator", line) : function, line);
    }

    /** An overload or an abstract method has no body. */
    Expr signatureAndBody() {
        int line = tokens.line();
        List<Expr> parameters = signature();
        return new Expr.Lambda(parameters, tokens.at("{") ? parser.statements.block() : Stmt.EMPTY, false, line);
    }

    /** The arrow function that starts here, if one does. */
    Optional<Expr> arrow() {
        int line = tokens.line();
        boolean mayStart = tokens.at("(")
                || tokens.at("<")
                || tokens.at("async")
                || (tokens.current().isName() && tokens.peek().is("=>"));
        Optional<List<Expr>> parameters = mayStart ? tokens.attempt(this::arrowHead) : Optional.empty();
        if (parameters.isEmpty()) {
            return Optional.empty();
        }
        tokens.next();
        Stmt body = tokens.at("{")
                ? parser.statements.block()
                : new Stmt.Jump(Stmt.Exit.RETURN, "", parser.expressions.single());
        return Optional.of(new Expr.Lambda(parameters.get(), body, true, line));
    }

    /** A name or a destructuring pattern, with its type. */
    Expr bindingTarget() {
        int line = tokens.line();
        Expr target = tokens.at("[") || tokens.at("{") ? parser.literals.literal() : new Expr.Name(tokens.name(), line);
        if (!tokens.take("?")) {
            tokens.take("!");
        }
        parser.types.annotation();
        return target;
    }

    Expr withDefault(Expr target) {
        return tokens.take("=") ? new Expr.Assign(target, "", parser.expressions.single(), target.line()) : target;
    }

    Expr.Assign classDefinition() {
        int line = tokens.line();
        tokens.enter();
        tokens.expect("class");
        boolean isNamed = tokens.current().isName() && !tokens.at("extends") && !tokens.at("implements");
        Expr name = new Expr.Name(isNamed ? tokens.name() : "default", line);
        while (!tokens.take("{")) {
            parser.types.generics();
            if (!tokens.at("{")) {
                parser.types.brackets();
            }
        }
        while (!tokens.take("}")) {
            if (!tokens.take(";")) {
                classMember();
            }
        }
        tokens.leave();
        return new Expr.Assign(name, "", Expr.unknown("a class", line), line);
    }

    void decorators() {
        while (tokens.take("@")) {
            do {
                tokens.name();
            } while (tokens.take("."));
            if (tokens.take("(")) {
                parser.expressions.list(")");
            }
        }
    }

    private List<Expr> arrowHead() {
        if (tokens.at("async") && !tokens.peek().is("=>")) {
            tokens.next();
        }
        int line = tokens.line();
        List<Expr> parameters = tokens.current().isName() ? List.of(new Expr.Name(tokens.name(), line)) : signature();
        tokens.require("=>");
        return parameters;
    }

    private List<Expr> signature() {
        parser.types.generics();
        tokens.expect("(");
        List<Expr> parameters = new ArrayList<>();
        while (!tokens.take(")")) {
            int line = tokens.line();
            modifiers();
            boolean typesThis = tokens.at("this");
            Expr parameter = tokens.take("...") ? new Expr.Spread(bindingTarget(), line) : withDefault(bindingTarget());
            if (!typesThis) {
                parameters.add(parameter);
            }
            tokens.separator(")");
        }
        parser.types.annotation();
        return parameters;
    }

    private void classMember() {
        modifiers();
        if (tokens.at("static") && tokens.peek().is("{")) {
            tokens.next();
            parser.statements.block();
            return;
        }
        tokens.take("*");
        Expr key = parser.literals.key();
        if (!tokens.take("?")) {
            tokens.take("!");
        }
        if (tokens.at("(") || tokens.at("<")) {
            signatureAndBody();
        } else {
            parser.types.annotation();
            withDefault(key);
            tokens.endStatement();
        }
    }

    private void modifiers() {
        decorators();
        for (String modifier : MODIFIERS) {
            parser.literals.takeModifier(modifier);
        }
    }
}
