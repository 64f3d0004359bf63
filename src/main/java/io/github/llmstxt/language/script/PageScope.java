package io.github.llmstxt.language.script;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The variables of the scripts inside one page, such as MDX's exports or Vue's set-up. It belongs to one thread. */
public final class PageScope {
    /**
     * Where an imported name comes from.
     *
     * @param name the export's name, {@code default}, or {@code *} for the whole module
     */
    public record Import(String source, String name, int line) {}

    private final Interpreter interpreter;
    private final Scope scope;
    private final Map<String, Import> imports = new LinkedHashMap<>();
    private final Set<String> declared = new LinkedHashSet<>();

    PageScope(Interpreter interpreter, RepoPath file, Map<String, Data> variables) {
        this.interpreter = interpreter;
        this.scope = new Scope(file);
        variables.forEach(this::define);
    }

    public void define(String name, Data value) {
        scope.declare(name, interpreter.data.toValue(value));
    }

    /** Runs statements, imports and exports among them. Gives false, having run none, if the text is no script. */
    public boolean run(String statements, int firstLine) {
        List<Stmt> program;
        try {
            program = Parser.program(statements, scope.file(), firstLine);
        } catch (SyntaxError e) {
            return false;
        }
        for (Stmt statement : program) {
            if (statement instanceof Stmt.Import clause) {
                clause.names()
                        .forEach((local, name) -> imports.put(local, new Import(clause.source(), name, clause.line())));
            } else if ((statement instanceof Stmt.ExportDeclared export ? export.declaration() : statement)
                    instanceof Stmt.Declare declare) {
                declare.bindings().forEach(binding -> declared.addAll(Assignments.names(binding)));
            }
        }
        interpreter.modules.run(program, scope);
        return true;
    }

    /** An expression's value: unknown if it is no expression or uses an undeclared name, absent if only a comment. */
    public Data evaluate(String expression, int line) {
        try {
            Expr parsed = Parser.expression(expression, scope.file(), line);
            return interpreter.data.toData(interpreter.expressions.evaluate(parsed, scope));
        } catch (SyntaxError e) {
            return new Data.Unknown("text that is no expression", line);
        }
    }

    /** The names imported so far. */
    public Map<String, Import> imports() {
        return Collections.unmodifiableMap(imports);
    }

    /** The repository's file that an import names, with or without its extension. */
    public Optional<RepoPath> fileOf(Import imported) {
        return interpreter.host.files().resolve(scope.file(), imported.source());
    }

    /** The variables that the statements have declared, as a mapping. */
    public Data declarations() {
        Map<String, Data> values = new LinkedHashMap<>();
        for (String name : declared) {
            scope.find(name).ifPresent(value -> values.put(name, interpreter.data.toData(value)));
        }
        return Data.of(values);
    }
}
