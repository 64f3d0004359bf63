package io.github.llmstxt.language.script;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Urls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** One call of a function from Node or from a package. */
final class Packages {
    private static final Set<String> NODE = Set.of("path", "fs", "url", "module", "process", "os", "child_process");

    private final Interpreter interpreter;
    private final Arguments arguments;

    Packages(Interpreter interpreter, Arguments arguments) {
        this.interpreter = interpreter;
        this.arguments = arguments;
    }

    /** One name for the several ways to reach a function, such as {@code fs.readFile} for that of the promises API. */
    static String qualifiedName(Value.External external) {
        String module = switch (external.module()) {
            case "path/posix", "pathe", "upath" -> "path";
            case "fs/promises", "fs-extra" -> "fs";
            case "js-yaml" -> "yaml";
            default -> external.module();
        };
        String path = external.path().replace("posix.", "").replace("promises.", "");
        return module.isEmpty() ? path : module + "." + path;
    }

    Value call(Value.External function) {
        String name = qualifiedName(function);
        String module = name.substring(0, name.indexOf('.'));
        if (NODE.contains(module)) {
            return new NodeApi(interpreter, arguments).call(name);
        }
        return switch (name) {
            case "yaml.load", "yaml.safeLoad", "yaml.parse" -> read(text -> Yaml.parse(text, "", 1));
            case "slugify." -> Slugify.call(interpreter, arguments);
            case "@docusaurus/useBaseUrl." -> fromBase();
            case "vitepress.withBase" -> arguments.get(0);
            case "gray-matter." -> read(Packages::frontMatter);
            case "vite.mergeConfig", "vitepress.mergeConfig", "astro/config.mergeConfig", "deepmerge." ->
                merge(arguments.get(0), arguments.get(1));
            case "defu.", "defu.defu" -> merge(arguments.get(1), arguments.get(0));
            case "vite.loadEnv", "vitepress.loadEnv" -> interpreter.host.environment();
            default -> wrap(function.module());
        };
    }

    /** A function that takes a config mostly gives it back, but one that takes a string gives something else. */
    Value wrap(String module) {
        Value argument = arguments.get(0).unwrapped();
        boolean isConfig =
                argument instanceof Value.Obj || argument instanceof Value.Arr || argument instanceof Value.Closure;
        Value kept = isConfig ? argument : new Value.Unknown(Values.fromPackage(module), arguments.line());
        return new Value.Wrapped(module, kept, arguments.line());
    }

    /** A path that starts with a slash, since links in pages get the site's base later. */
    private Value fromBase() {
        if (!(arguments.get(0) instanceof Value.Str path)) {
            return arguments.unknown(arguments.get(0));
        }
        String text = path.value();
        return Urls.hasScheme(text) || text.startsWith("/") || text.startsWith("#") ? path : Value.of("/" + text);
    }

    private Value read(Function<String, Data> parser) {
        if (!(arguments.get(0) instanceof Value.Str text)) {
            return arguments.unknown(arguments.get(0));
        }
        interpreter.budget.spendOnText(text.value().length());
        Data parsed;
        try {
            parsed = parser.apply(text.value());
        } catch (InputException e) {
            return new Value.Unknown("text that is no YAML", arguments.line());
        }
        return interpreter.data.fromFile(parsed);
    }

    private static Data frontMatter(String text) {
        SourceFile file = SourceFile.parse(RepoPath.ROOT, text);
        return Data.of(new TreeMap<>(
                Map.of("data", file.frontMatter().or(Data.of(Map.of())), "content", Data.of(file.body()))));
    }

    private Value merge(Value weaker, Value stronger) {
        if (weaker instanceof Value.Arr first && stronger instanceof Value.Arr) {
            return interpreter.callMethod(first, "concat", new Arguments(List.of(stronger), arguments.line()));
        }
        if (!(stronger.unwrapped() instanceof Value.Obj top)) {
            return stronger instanceof Value.Nothing ? weaker : stronger;
        }
        interpreter.budget.enter();
        Value.Obj merged = new Value.Obj(top.line);
        interpreter.expressions.merge(merged, weaker, arguments.line());
        Map<String, Value> before = new HashMap<>(merged.members);
        interpreter.expressions.merge(merged, top, arguments.line());
        for (String key : Values.keys(top)) {
            merged.with(key, before.containsKey(key) ? merge(before.get(key), top.get(key)) : top.get(key));
        }
        interpreter.budget.leave();
        return merged;
    }
}
