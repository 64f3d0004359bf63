package io.github.llmstxt.language.python;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.python.Definition.ClassDef;
import io.github.llmstxt.language.python.Definition.FunctionDef;
import io.github.llmstxt.language.python.Definition.Import;
import io.github.llmstxt.language.python.Definition.ModuleDef;
import io.github.llmstxt.language.python.Definition.Variable;
import io.github.llmstxt.language.python.PythonTokenizer.LogicalLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Finds what one file defines. It enters classes, {@code __init__} methods and every branch, since any of them may be
 * the one that runs. A statement that it does not know defines nothing.
 */
final class ModuleParser {
    private static final Set<String> BRANCHES = Set.of("if", "try", "with", "finally", "for", "while", "match", "case");
    private static final Set<String> FALLBACKS = Set.of("elif", "else", "except");

    /**
     * Where statements stand.
     *
     * @param self in {@code __init__}, the name of its first parameter; else empty
     * @param isFallback whether they run only if another branch does not
     */
    private record Scope(Namespace names, String self, boolean isFallback, int depth) {
        Scope branch(boolean fallback) {
            return new Scope(names, self, isFallback || fallback, depth + 1);
        }

        void define(Definition definition) {
            names.define(definition, isFallback);
        }
    }

    private final String source;
    private final RepoPath file;
    private final String inPackage;

    private ModuleParser(String source, RepoPath file, String inPackage) {
        this.source = source;
        this.file = file;
        this.inPackage = inPackage;
    }

    static ModuleDef parse(String name, String source, RepoPath file) {
        ModuleParser parser =
                new ModuleParser(source, file, file.stem().equals("__init__") ? name : Expressions.parentName(name));
        List<LogicalLine> lines = PythonTokenizer.split(source, file.value());
        Namespace names = new Namespace();
        parser.block(lines, new Scope(names, "", false, 0));
        return new ModuleDef(name, parser.docstring(lines, 0).or(assignedDocstring(names)), names);
    }

    private static Docstring assignedDocstring(Namespace names) {
        return names.get("__doc__").stream()
                .findFirst()
                .map(Definition::docstring)
                .orElse(Docstring.NONE);
    }

    private void block(List<LogicalLine> lines, Scope scope) {
        List<String> decorators = new ArrayList<>();
        for (int at = 0; at < lines.size(); ) {
            LogicalLine line = lines.get(at);
            Code code = new Code(line.tokens(), source);
            Limit.NESTING.check(scope.depth(), file.value(), code.get(0).line());
            int bodyStart = ++at;
            while (at < lines.size() && lines.get(at).indent() > line.indent()) {
                at++;
            }
            if (code.get(0).is("@")) {
                decorators.add(code.from(1).text());
                continue;
            }
            int colon = code.find(":");
            if (isCompound(code, colon, at > bodyStart)) {
                List<LogicalLine> body = colon + 1 < code.size()
                        ? List.of(new LogicalLine(0, code.from(colon + 1).tokens(), List.of()))
                        : lines.subList(bodyStart, at);
                compound(code.slice(0, colon), List.copyOf(decorators), body, scope);
            } else {
                Docstring docstring = docstring(lines, at).or(docComment(line));
                code.split(";").forEach(statement -> simple(statement, docstring, scope));
            }
            decorators.clear();
        }
    }

    /** {@code match} and {@code case} are names too, as in {@code match: str = ""}. */
    private static boolean isCompound(Code code, int colon, boolean hasBody) {
        String word = code.isName(0) && colon < code.size() ? code.get(0).text() : "";
        return switch (word) {
            case "def", "class", "async" -> true;
            case "match" -> hasBody;
            case "case" -> colon > 1 && code.find("=") > colon;
            default -> BRANCHES.contains(word) || FALLBACKS.contains(word);
        };
    }

    private void compound(Code written, List<String> decorators, List<LogicalLine> body, Scope scope) {
        boolean isAsync = written.get(0).is("async");
        Code header = written.from(isAsync ? 1 : 0);
        String name = header.get(1).text();
        if (!header.get(0).is("def") && !header.get(0).is("class")) {
            if (!(name.equals("__name__") && header.get(2).is("=="))) {
                block(body, scope.branch(FALLBACKS.contains(header.get(0).text())));
            }
        } else if (!scope.self().isEmpty() || !header.isName(1)) {
            return;
        } else if (header.get(0).is("class")) {
            Namespace members = new Namespace();
            block(body, new Scope(members, "", false, scope.depth() + 1));
            Docstring docstring = docstring(body, 0).or(assignedDocstring(members));
            scope.define(new ClassDef(
                    name,
                    docstring,
                    decorators,
                    Headers.typeParameters(header.from(2)),
                    Headers.bases(header.from(2)),
                    members));
        } else {
            Signature signature = Headers.signature(header.from(2), file);
            function(new FunctionDef(name, docstring(body, 0), decorators, isAsync, signature, List.of()), scope);
            if (name.equals("__init__") && !signature.parameters().isEmpty()) {
                block(
                        body,
                        new Scope(scope.names(), signature.parameters().get(0).name(), false, scope.depth() + 1));
            }
        }
    }

    private static void function(FunctionDef function, Scope scope) {
        List<Definition> earlier = scope.names().get(function.name());
        if (!earlier.isEmpty() && (function.isDecorated("setter") || function.isDecorated("deleter"))) {
            return;
        }
        FunctionDef overloaded =
                !earlier.isEmpty() && earlier.get(0) instanceof FunctionDef last && last.isDecorated("overload")
                        ? last
                        : null;
        if (overloaded == null && !function.isDecorated("overload")) {
            scope.define(function);
            return;
        }
        // The list is handed on rather than copied, as a stub may have thousands of overloads.
        List<Signature> overloads = overloaded == null ? new ArrayList<>() : overloaded.overloads();
        if (function.isDecorated("overload")) {
            overloads.add(function.signature());
        }
        Docstring docstring = function.docstring().or(overloaded == null ? Docstring.NONE : overloaded.docstring());
        scope.names()
                .replace(new FunctionDef(
                        function.name(),
                        docstring,
                        function.decorators(),
                        function.isAsync(),
                        function.signature(),
                        overloads));
    }

    private void simple(Code statement, Docstring docstring, Scope scope) {
        if (!scope.self().isEmpty()) {
            if (statement.get(0).is(scope.self())) {
                assignment(statement, docstring, scope);
            }
        } else if (statement.get(0).is("import")) {
            Imports.plain(statement).forEach(scope::define);
        } else if (statement.get(0).is("from")) {
            for (Import imported : Imports.from(statement, inPackage)) {
                if (imported.name().equals("*")) {
                    scope.names().wildcards.add(imported.module());
                } else {
                    scope.define(imported);
                }
            }
        } else if (statement.get(0).is(Imports.ALL)) {
            Imports.export(statement, scope.names());
        } else if (statement.get(0).is("type") && statement.isName(1)) {
            String value = statement.from(statement.find("=") + 1).text();
            scope.define(new Variable(
                    statement.get(1).text(),
                    docstring,
                    Headers.typeParameters(statement.from(2)),
                    value,
                    Variable.Origin.TYPE_ALIAS));
        } else {
            assignment(statement, docstring, scope);
        }
    }

    private void assignment(Code statement, Docstring docstring, Scope scope) {
        List<Code> sides = statement.split("=");
        if (sides.isEmpty() || (sides.size() == 1 && statement.find(":") == statement.size())) {
            return;
        }
        Code value = sides.size() > 1 ? sides.get(sides.size() - 1) : statement.slice(0, 0);
        String written = value.text();
        for (Code side : sides.subList(0, Math.max(1, sides.size() - 1))) {
            int colon = side.find(":");
            Code annotation = side.from(colon + 1);
            boolean isBracketed =
                    side.get(0).bracketBalance() > 0 && side.inside(0).size() + 2 == colon;
            List<Code> targets = (isBracketed ? side.inside(0) : side.slice(0, colon)).split(",");
            for (Code target : targets) {
                boolean onSelf = target.get(0).is(scope.self()) && target.get(1).is(".");
                Code name = target.from(onSelf ? 2 : 0);
                if (name.size() == 1 && name.isName(0) && onSelf != scope.self().isEmpty()) {
                    scope.define(new Variable(
                            name.get(0).text(),
                            name.get(0).is("__doc__") && !onSelf
                                    ? literal(value)
                                    : docstring.or(Headers.doc(annotation, file)),
                            Headers.type(annotation),
                            targets.size() == 1 ? written : "",
                            onSelf ? Variable.Origin.INSTANCE : Variable.Origin.ASSIGNMENT));
                }
            }
        }
    }

    /** The string that stands alone on that line, if one does. */
    private Docstring docstring(List<LogicalLine> lines, int index) {
        if (index >= lines.size()) {
            return Docstring.NONE;
        }
        Code line = new Code(lines.get(index).tokens(), source);
        return literal(line.slice(0, line.find(";")));
    }

    private Docstring literal(Code code) {
        return code.string()
                .map(text -> Docstring.of(text, file, code.get(0).line()))
                .orElse(Docstring.NONE);
    }

    private Docstring docComment(LogicalLine line) {
        List<String> comment = line.docComment();
        return comment.isEmpty()
                ? Docstring.NONE
                : Docstring.ofComment(
                        comment, file, Math.max(1, line.tokens().get(0).line() - comment.size()));
    }
}
