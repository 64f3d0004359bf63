package io.github.llmstxt.language.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Variables, functions, imports, exports and TypeScript's declarations. */
final class DeclarationParser {
    private final Parser parser;
    private final Tokens tokens;

    DeclarationParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** The declaration that starts here, if one does. */
    Optional<Stmt> declaration() {
        parser.functions.decorators();
        if (tokens.at("import") && !tokens.peek().is("(") && !tokens.peek().is(".")) {
            return Optional.of(importDeclaration());
        }
        if (tokens.at("export")) {
            return Optional.of(exportDeclaration());
        }
        if (parser.functions.atFunction()) {
            return Optional.of(new Stmt.Declare(List.of(parser.functions.function()), true, false));
        }
        if (takeBeforeName("abstract") || tokens.at("class")) {
            return Optional.of(constant(parser.functions.classDefinition()));
        }
        if (tokens.at("const") && tokens.peek().is("enum")) {
            tokens.next();
        }
        if (tokens.at("await") && tokens.peek().is("using")) {
            tokens.next();
        }
        if (atVariables() || isBeforeName("using")) {
            Stmt variables = variables();
            tokens.endStatement();
            return Optional.of(variables);
        }
        if (takeBeforeName("enum")) {
            return Optional.of(enumeration());
        }
        return skipTypeDeclaration() ? Optional.of(Stmt.EMPTY) : Optional.empty();
    }

    boolean atVariables() {
        return tokens.at("const") || tokens.at("let") || tokens.at("var");
    }

    Stmt.Declare variables() {
        boolean functionWide = tokens.next().is("var");
        List<Expr.Assign> bindings = new ArrayList<>();
        do {
            Expr target = parser.functions.bindingTarget();
            Expr value = tokens.take("=") ? parser.expressions.single() : Expr.undefined(target.line());
            bindings.add(new Expr.Assign(target, "", value, target.line()));
        } while (tokens.take(","));
        return new Stmt.Declare(bindings, false, functionWide);
    }

    private boolean skipTypeDeclaration() {
        if (takeBeforeName("type")) {
            tokens.name();
            parser.types.generics();
            tokens.expect("=");
            parser.types.type();
            tokens.endStatement();
            return true;
        }
        boolean isAmbient = takeBeforeName("declare");
        boolean hasBody = takeBeforeName("interface")
                || takeBeforeName("namespace")
                || (isAmbient && (tokens.take("module") || tokens.take("global")));
        if (hasBody) {
            while (!tokens.at("{")) {
                parser.types.brackets();
                parser.types.generics();
            }
            parser.types.brackets();
        } else if (isAmbient) {
            parser.statements.statement();
        }
        return hasBody || isAmbient;
    }

    private Stmt enumeration() {
        int line = tokens.line();
        Expr name = new Expr.Name(tokens.name(), line);
        tokens.expect("{");
        List<Expr> members = new ArrayList<>();
        Expr implied = new Expr.Literal(new Value.Num(0), line);
        while (!tokens.take("}")) {
            Expr key = parser.literals.key();
            Expr value = tokens.take("=") ? parser.expressions.single() : implied;
            members.add(new Expr.Property(key, value, key.line()));
            implied = value instanceof Expr.Literal literal && literal.value() instanceof Value.Num number
                    ? new Expr.Literal(new Value.Num(number.value() + 1), line)
                    : Expr.unknown("a computed member of an enum", line);
            tokens.separator("}");
        }
        return constant(new Expr.Assign(name, "", new Expr.ObjectOf(members, line), line));
    }

    private Stmt importDeclaration() {
        int line = tokens.next().line();
        Map<String, String> names = new LinkedHashMap<>();
        if (tokens.current().isString()) {
            return new Stmt.Import(source(), names, line);
        }
        boolean onlyTypes =
                tokens.at("type") && !tokens.peek().is("from") && !tokens.peek().is(",") && tokens.take("type");
        if (tokens.current().isName()) {
            String name = tokens.name();
            if (tokens.take("=")) {
                return constant(new Expr.Assign(new Expr.Name(name, line), "", valueAndEnd(), line));
            }
            names.put(name, "default");
            tokens.take(",");
        }
        names.putAll(specifiers());
        tokens.expect("from");
        String source = source();
        return onlyTypes ? Stmt.EMPTY : new Stmt.Import(source, names, line);
    }

    private Stmt exportDeclaration() {
        int line = tokens.next().line();
        if (tokens.take("default") || tokens.take("=")) {
            return defaultExport(line);
        }
        boolean onlyTypes = tokens.at("type") && !tokens.peek().isName() && tokens.take("type");
        Stmt export;
        if (tokens.at("*") && tokens.peek().is("from")) {
            tokens.next();
            tokens.next();
            export = new Stmt.ExportAll(source(), line);
        } else if (tokens.at("*") || tokens.at("{")) {
            Map<String, String> names = specifiers();
            export = new Stmt.Export(names, tokens.take("from") ? Optional.of(source()) : Optional.empty(), line);
        } else if (parser.statements.statement() instanceof Stmt.Declare declared) {
            export = new Stmt.ExportDeclared(declared);
        } else {
            export = Stmt.EMPTY;
        }
        return onlyTypes ? Stmt.EMPTY : export;
    }

    private Stmt defaultExport(int line) {
        if (parser.functions.atFunction()) {
            Expr.Assign function = parser.functions.function();
            Expr.Assign alias = new Expr.Assign(new Expr.Name("default", line), "", function.target(), line);
            return new Stmt.ExportDeclared(new Stmt.Declare(List.of(function, alias), true, false));
        }
        if (skipTypeDeclaration()) {
            return Stmt.EMPTY;
        }
        takeBeforeName("abstract");
        Expr value = tokens.at("class") ? parser.functions.classDefinition().value() : valueAndEnd();
        return new Stmt.ExportDeclared(constant(new Expr.Assign(new Expr.Name("default", line), "", value, line)));
    }

    /** The new names of {@code * as a} or of a list in braces, each with its original. */
    private Map<String, String> specifiers() {
        Map<String, String> names = new LinkedHashMap<>();
        if (tokens.take("*")) {
            tokens.expect("as");
            names.put(specifierName(), "*");
        } else if (tokens.take("{")) {
            while (!tokens.take("}")) {
                boolean isType = !tokens.peek().is("as") && takeBeforeName("type");
                String original = specifierName();
                String name = tokens.take("as") ? specifierName() : original;
                if (!isType) {
                    names.put(name, original);
                }
                tokens.separator("}");
            }
        }
        return names;
    }

    private String specifierName() {
        return tokens.current().isString() ? tokens.string() : tokens.name();
    }

    private String source() {
        String source = tokens.string();
        if (!tokens.current().startsLine() && (tokens.take("with") || tokens.take("assert"))) {
            parser.types.brackets();
        }
        tokens.endStatement();
        return source;
    }

    private Expr valueAndEnd() {
        Expr value = parser.expressions.single();
        tokens.endStatement();
        return value;
    }

    /** Takes a word that is a keyword only when a name follows it on the line. */
    private boolean takeBeforeName(String word) {
        return isBeforeName(word) && tokens.take(word);
    }

    private boolean isBeforeName(String word) {
        if (!tokens.at(word)) {
            return false;
        }
        Token next = tokens.peek();
        return next.isName() && !next.startsLine() && !next.is("in") && !next.is("instanceof");
    }

    private static Stmt.Declare constant(Expr.Assign binding) {
        return new Stmt.Declare(List.of(binding), false, false);
    }
}
