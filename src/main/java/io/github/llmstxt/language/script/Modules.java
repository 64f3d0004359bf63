package io.github.llmstxt.language.script;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Loads the repository's ECMAScript and CommonJS modules, each once and only when a value of it is read. */
final class Modules {
    private static final List<String> DATA = List.of("json", "jsonc", "yaml", "yml");

    /** A file's scope, and how to get each of its exports. */
    private record Module(
            Scope scope, Value.Obj commonJs, Map<String, Supplier<Value>> exports, List<String> starSources) {}

    private final Interpreter interpreter;
    private final Repository repository;
    private final ModuleFiles files;
    private final Map<RepoPath, Module> loaded = new HashMap<>();
    private final Set<String> openSearches = new HashSet<>();

    Modules(Interpreter interpreter) {
        this.interpreter = interpreter;
        this.repository = interpreter.host.repository();
        this.files = interpreter.host.files();
    }

    /** An export of a file that the generator itself loads, so a syntax error there stops the run. */
    Value entry(RepoPath file, String name) {
        try {
            return export(load(file), name);
        } catch (SyntaxError e) {
            throw e.in(file);
        }
    }

    /** Runs statements that stand at the top of a file. */
    void run(List<Stmt> program, Scope scope) {
        for (Stmt statement : program) {
            if (statement instanceof Stmt.Import clause) {
                clause.names()
                        .forEach((local, name) -> scope.declareImport(
                                local, () -> imported(scope.file(), clause.source(), name, clause.line())));
            }
        }
        interpreter.statements.runProgram(program, scope);
    }

    Value call(Value.Loader loader, Arguments arguments) {
        if (!(arguments.get(0) instanceof Value.Str source)) {
            return arguments.unknown(arguments.get(0));
        }
        return switch (loader.member()) {
            case "require", "import" ->
                imported(loader.file(), source.value(), loader.member().equals("import") ? "*" : "", arguments.line());
            case "resolve" -> {
                Optional<RepoPath> path = files.locate(loader.file(), source.value());
                yield path.isEmpty()
                        ? source
                        : new Value.Str(Host.absolute(files.fileAt(path.get()).orElse(path.get())), source.line());
            }
            default -> arguments.unsupported(loader.member());
        };
    }

    /** The name is that of an export, {@code *} for all of them, or empty for what {@code require} gives. */
    Value imported(RepoPath from, String source, String name, int line) {
        Rendering rendering = interpreter.rendering;
        if (rendering != null && source.contains("paraglide/messages")) {
            return new Translations(rendering).compiled(name);
        }
        RepoPath file = files.resolve(from, source).orElse(null);
        if (file == null && files.locate(from, source).isEmpty()) {
            Value module =
                    new Value.External(source.startsWith("node:") ? source.substring("node:".length()) : source, "");
            return name.isEmpty() || name.equals("*") ? module : interpreter.expressions.member(module, name, line);
        }
        if (file == null) {
            return new Value.Unknown(
                    "`" + files.locate(from, source).orElseThrow() + "`, which is not in the repository", line);
        }
        if (source.endsWith("?raw")) {
            String text = repository.text(file);
            interpreter.budget.spendOnText(text.length());
            return Value.of(text);
        }
        if (rendering != null
                && file.extension().matches("mdx?")
                && (name.equals("default") || name.equals("Content"))) {
            return rendering.markdown(Value.of(repository.page(file).body()), file);
        }
        if (!ModuleFiles.SCRIPTS.contains(file.extension()) && !DATA.contains(file.extension()) && !isComponent(file)) {
            return new Value.Unknown("`" + source + "`, which the build transforms", line);
        }
        interpreter.budget.enter();
        try {
            return export(load(file), name);
        } catch (SyntaxError e) {
            // Most imports are plugins and components, whose values are never needed.
            Value unreadable = new Value.Unknown(String.valueOf(e.in(file).getMessage()), line);
            loaded.put(file, emptyModule(file, unreadable));
            if (rendering != null) {
                rendering.report(e.in(file));
            }
            return unreadable;
        } finally {
            interpreter.budget.leave();
        }
    }

    private Module load(RepoPath file) {
        Module module = loaded.get(file);
        if (module != null) {
            return module;
        }
        Rendering rendering = interpreter.rendering;
        if (DATA.contains(file.extension())) {
            Data data = rendering == null ? repository.data(file) : rendering.sources.data(file);
            module = emptyModule(file, interpreter.data.fromFile(data));
            loaded.put(file, module);
            return module;
        }
        if (rendering == null || !isComponent(file)) {
            return load(file, files.program(file));
        }
        ComponentFile component = rendering.sources.component(file);
        Module own = load(file, component.shared());
        Value options = local(own.scope(), "default");
        Value render = new Value.Native((method, arguments) -> arguments.get(0) instanceof Value.Obj props
                ? component.render(rendering, own.scope(), options, props)
                : arguments.unsupported(file.name()));
        own.exports().put("default", () -> render);
        return own;
    }

    private boolean isComponent(RepoPath file) {
        return interpreter.rendering != null && ComponentFile.EXTENSIONS.contains(file.extension());
    }

    private Module load(RepoPath file, List<Stmt> program) {
        Module fresh = emptyModule(file, new Value.Obj(1));
        loaded.put(file, fresh);
        fresh.scope().declare("module", fresh.commonJs());
        fresh.scope().declare("exports", fresh.commonJs().get("exports"));
        program.forEach(statement -> declareExports(statement, fresh));
        return interpreter.with(Optional.empty(), () -> {
            run(program, fresh.scope());
            return fresh;
        });
    }

    private static Module emptyModule(RepoPath file, Value exports) {
        return new Module(
                new Scope(file), new Value.Obj(0).with("exports", exports), new LinkedHashMap<>(), new ArrayList<>());
    }

    private void declareExports(Stmt statement, Module module) {
        Scope scope = module.scope();
        if (statement instanceof Stmt.ExportDeclared export) {
            for (Expr.Assign binding : export.declaration().bindings()) {
                Assignments.names(binding).forEach(name -> module.exports().put(name, () -> local(scope, name)));
            }
        } else if (statement instanceof Stmt.Export export) {
            export.names()
                    .forEach((name, original) -> module.exports()
                            .put(
                                    name,
                                    () -> export.source().isPresent()
                                            ? imported(
                                                    scope.file(),
                                                    export.source().get(),
                                                    original,
                                                    export.line())
                                            : local(scope, original)));
        } else if (statement instanceof Stmt.ExportAll export) {
            module.starSources().add(export.source());
        }
    }

    private static Value local(Scope scope, String name) {
        return scope.find(name).orElseGet(() -> new Value.Unknown("`" + name + "` of " + scope.file(), 0));
    }

    private Value export(Module module, String name) {
        Supplier<Value> own = module.exports().get(name);
        if (own != null) {
            return own.get();
        }
        Value commonJs = module.commonJs().get("exports");
        boolean isCommonJs = module.exports().isEmpty() && module.starSources().isEmpty();
        if (isCommonJs && (name.isEmpty() || name.equals("default"))) {
            return commonJs;
        }
        if (name.isEmpty() || name.equals("*")) {
            return namespace(module, isCommonJs);
        }
        List<Value> passedOn = starExports(module, name);
        return passedOn.isEmpty() ? interpreter.expressions.member(commonJs, name, 0) : passedOn.get(0);
    }

    /** The first {@code export *} that has a name, or each of them for {@code *}. They may run in a circle. */
    private List<Value> starExports(Module module, String name) {
        RepoPath file = module.scope().file();
        String search = file + "#" + name;
        if (!openSearches.add(search)) {
            return List.of();
        }
        try {
            List<Value> values = new ArrayList<>();
            for (String source : module.starSources()) {
                Value value = imported(file, source, name, 0);
                if (name.equals("*")) {
                    values.add(value);
                } else if (value != Value.Nothing.UNDEFINED && !Values.isOpaque(value)) {
                    return List.of(value);
                }
            }
            return values;
        } finally {
            openSearches.remove(search);
        }
    }

    private Value namespace(Module module, boolean isCommonJs) {
        Value.Obj all = new Value.Obj(1);
        if (isCommonJs) {
            interpreter.expressions.merge(all, module.commonJs().get("exports"), 0);
            return all.with("default", module.commonJs().get("exports"));
        }
        starExports(module, "*").forEach(exports -> interpreter.expressions.merge(all, exports, 0));
        module.exports().forEach((name, value) -> all.with(name, value.get()));
        return all;
    }
}
