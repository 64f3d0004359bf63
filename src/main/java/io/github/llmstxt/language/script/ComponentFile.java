package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An Astro, Svelte or Vue file: a script and a template.
 *
 * @param shared what runs once: imports, exports and a module script
 * @param setUp what runs each time that the component is used
 */
record ComponentFile(List<Stmt> shared, List<Stmt> setUp, Expr template) {
    static final Set<String> EXTENSIONS = Set.of("astro", "svelte", "vue");

    private static final String PROPS = "$$props";
    private static final Pattern FRONT_MATTER = Pattern.compile("(?s)\\s*---(?<script>.*?)\\n\\s*---");

    static ComponentFile parse(String source, RepoPath file) {
        List<Stmt> shared = new ArrayList<>();
        List<Stmt> script = new ArrayList<>();
        Expr template;
        if (file.extension().equals("astro")) {
            Matcher front = FRONT_MATTER.matcher(source);
            int start = front.lookingAt() ? front.end() : 0;
            if (start > 0) {
                script.addAll(Parser.program(front.group("script"), file, 1));
            }
            template = Parser.astroTemplate(source, start, file);
        } else {
            TemplateParser parser =
                    file.extension().equals("vue") ? new VueTemplate(source, file) : new SvelteTemplate(source, file);
            template = parser instanceof VueTemplate vue ? vue.document() : ((SvelteTemplate) parser).document();
            for (Expr.Element tag : parser.scripts) {
                Expr code = tag.children().get(0);
                (isShared(tag, file) ? shared : script)
                        .addAll(Parser.program(TemplateParser.literal(code), file, code.line()));
            }
        }
        List<Stmt> setUp = new ArrayList<>();
        for (Stmt statement : script) {
            if (statement instanceof Stmt.ExportDeclared export
                    && file.extension().equals("svelte")) {
                setUp.add(asProps(export.declaration()));
            } else {
                boolean isShared = statement instanceof Stmt.Import || statement instanceof Stmt.ExportDeclared;
                (isShared ? shared : setUp).add(statement);
            }
        }
        return new ComponentFile(shared, LateState.hide(setUp), template);
    }

    private static boolean isShared(Expr.Element script, RepoPath file) {
        return file.extension().equals("vue")
                ? TemplateParser.written(script, "setup").isEmpty()
                : TemplateParser.written(script, "module")
                        .or(() -> TemplateParser.written(script, "context"))
                        .isPresent();
    }

    /** In Svelte 4, {@code export let a = 1} declares a prop with a default. */
    private static Stmt asProps(Stmt.Declare declaration) {
        List<Expr> members = new ArrayList<>();
        for (Expr.Assign binding : declaration.bindings()) {
            if (binding.target() instanceof Expr.Name name) {
                members.add(TemplateParser.property(name.name(), binding));
            }
        }
        Expr.Assign all = new Expr.Assign(new Expr.ObjectOf(members, 0), "", new Expr.Name(PROPS, 0), 0);
        return new Stmt.Declare(List.of(all), declaration.hoisted(), false);
    }

    /** The elements that the component gives for its props. {@code options} is what a Vue script exports. */
    Value render(Rendering rendering, Scope module, Value options, Value.Obj props) {
        Interpreter interpreter = rendering.interpreter;
        Scope scope = module.function();
        scope.declare(PROPS, props);
        switch (module.file().extension()) {
            case "astro" -> scope.declare("Astro", astro(rendering, props));
            case "svelte" -> scope.declare("$props", new Value.Native((method, arguments) -> props));
            default -> declareForVue(interpreter, scope, options, props);
        }
        // The statements share the function's own scope, so that the template sees what they declare.
        interpreter.statements.runInline(setUp, scope);
        return interpreter.expressions.evaluate(template, scope.withRefsUnwrapped());
    }

    /** What is passed for the slots of the component that the scope belongs to. */
    static Value slot(String name, Scope scope) {
        return scope.find(PROPS).orElse(null) instanceof Value.Obj props ? slot(name, props) : Value.Nothing.UNDEFINED;
    }

    private static Value slot(String name, Value.Obj props) {
        return props.members.getOrDefault(
                name.equals("default") ? "children" : TemplateParser.SLOT + name, Value.Nothing.UNDEFINED);
    }

    private static Value astro(Rendering rendering, Value.Obj props) {
        Value slots = new Value.Native((method, arguments) -> {
            Value given = slot(arguments.text(0, "default"), props);
            return method.equals("has") ? Value.of(given != Value.Nothing.UNDEFINED) : given;
        });
        Value.Obj astro = new Value.Obj(0)
                .with("props", props)
                .with("slots", slots)
                .with("params", rendering.libraries.params())
                .with("currentLocale", rendering.libraries.locale())
                .with("redirect", new Value.External("astro", "redirect"));
        astro.others = Optional.of(new Value.Unknown("the request", 0));
        return astro;
    }

    private static void declareForVue(Interpreter interpreter, Scope scope, Value options, Value.Obj props) {
        props.members.forEach(scope::declare);
        Value.Obj slots = new Value.Obj(0).with("default", slot("default", props));
        props.members.forEach((name, value) -> slots.with(name.replace(TemplateParser.SLOT, ""), value));
        scope.declare("$slots", slots);
        Value.Native withDefaults = new Value.Native((method, arguments) -> {
            if (arguments.get(arguments.size() > 1 ? 1 : 0) instanceof Value.Obj declared) {
                declared.members.forEach((name, given) -> {
                    Value fallback = arguments.size() > 1 ? given : interpreter.expressions.member(given, "default", 0);
                    props.members.putIfAbsent(
                            name,
                            fallback instanceof Value.Closure ? interpreter.call(fallback, List.of(), 0) : fallback);
                    scope.declare(name, props.get(name));
                });
            }
            return props;
        });
        scope.declare("defineProps", withDefaults);
        scope.declare("withDefaults", withDefaults);
        if (options.unwrapped() instanceof Value.Obj members) {
            interpreter.call(withDefaults, List.of(members.get("props")), 0);
            if (interpreter.call(members.get("data"), List.of(), 0) instanceof Value.Obj data) {
                data.members.forEach(scope::declare);
            }
        }
    }
}
