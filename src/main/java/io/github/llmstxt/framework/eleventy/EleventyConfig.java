package io.github.llmstxt.framework.eleventy;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.script.Script;
import io.github.llmstxt.language.template.Syntax;
import io.github.llmstxt.language.template.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a site sets by its config's calls and result, and by its build's flags. Follows {@code UserConfig.js}. */
final class EleventyConfig {
    static final String[] FILE_NAMES = {
        ".eleventy.js", "eleventy.config.js", "eleventy.config.mjs", "eleventy.config.cjs", "eleventy.config.ts"
    };

    private static final Pattern BUILD_SCRIPT =
            Pattern.compile("build(:(11ty|eleventy|html|site|docs))?|(docs|11ty|eleventy):build");

    private static final Pattern FLAG = Pattern.compile("--(input|config|pathprefix)[= ]['\"]?([^\\s'\"$]+)");

    private final RepoPath root;
    private final RepoPath file;
    private final Script script;
    private final Data packageJson;
    private final Map<String, String> flags = new HashMap<>();
    private final List<Script.Call> calls;
    private final Data options;

    EleventyConfig(LoadContext context) {
        Repository repository = context.repository();
        root = context.root();
        Map<String, String> env = new HashMap<>(context.settings().env());
        env.putIfAbsent("ELEVENTY_RUN_MODE", "build");
        script = new Script(repository, root, env);
        packageJson =
                repository.firstFile(root, "package.json").map(repository::data).orElse(Data.ABSENT);
        packageJson.get("scripts").entries().forEach((name, command) -> {
            if (BUILD_SCRIPT.matcher(name).matches() && Values.text(command).contains("eleventy")) {
                FLAG.matcher(Values.text(command))
                        .results()
                        .forEach(flag -> flags.putIfAbsent(flag.group(1), flag.group(2)));
            }
        });
        Optional<RepoPath> found = repository
                .firstFile(root, FILE_NAMES)
                .or(() -> repository.firstFile(root, flags.getOrDefault("config", FILE_NAMES[0])));
        file = found.orElse(root.resolve("eleventy.config.js"));
        Script.Recording recording = found.map(script::record).orElse(new Script.Recording(List.of(), Data.ABSENT));
        Data exported = found.map(path -> script.export(path, "config"))
                .filter(Data::isMapping)
                .orElse(Data.ABSENT);
        calls = recording.calls();
        options = recording.result().isMapping()
                ? exported.overriddenBy(recording.result())
                : exported.or(recording.result());
        Data input = options.get("dir").get("input");
        if (input.isUnknown()) {
            context.report(
                    SourceRule.UNKNOWN_SETTING.at(
                            file.value(),
                            input.line(),
                            "`dir.input` depends on code, so the project's folder is taken for it. Write it as a string, or pass --html."));
        }
    }

    RepoPath root() {
        return root;
    }

    RepoPath file() {
        return file;
    }

    Script script() {
        return script;
    }

    Data packageJson() {
        return packageJson;
    }

    List<Script.Call> calls(String... names) {
        List<String> wanted = List.of(names);
        return calls.stream().filter(call -> wanted.contains(call.name())).toList();
    }

    /** The second argument of each of these calls, by its first. */
    Map<String, Data> registered(String... names) {
        Map<String, Data> values = new LinkedHashMap<>();
        calls(names).forEach(call -> call.argument(0).text().ifPresent(name -> values.put(name, call.argument(1))));
        return values;
    }

    RepoPath input() {
        return Script.path(flags.getOrDefault("input", directory("input").orElse(".")), root);
    }

    RepoPath output() {
        return Script.path(directory("output").orElse("_site"), root);
    }

    RepoPath includes() {
        return Script.path(directory("includes").orElse("_includes"), input());
    }

    RepoPath layouts() {
        return directory("layouts").map(path -> Script.path(path, input())).orElse(includes());
    }

    RepoPath data() {
        return Script.path(directory("data").orElse("_data"), input());
    }

    private Optional<String> directory(String key) {
        return options.get("dir")
                .get(key)
                .text()
                .or(() ->
                        lastArgument("set" + Names.humanize(key) + "Directory").text());
    }

    private Data lastArgument(String name) {
        return calls(name).stream()
                .reduce((earlier, later) -> later)
                .map(call -> call.argument(0))
                .orElse(Data.ABSENT);
    }

    /** Present if the site uses Eleventy's plugin for languages. */
    Optional<String> defaultLanguage() {
        return calls("addPlugin").stream()
                .flatMap(call -> call.argument(1).get("defaultLanguage").text().stream())
                .findFirst();
    }

    String pathPrefix() {
        return flags.getOrDefault("pathprefix", Values.text(options.get("pathPrefix")));
    }

    /** The extensions of the templates that we can read. */
    Set<String> formats() {
        List<String> formats = new ArrayList<>(options.get("templateFormats")
                .or(lastArgument("setTemplateFormats"))
                .texts());
        if (formats.isEmpty()) {
            formats.add("md,njk,html,liquid");
        }
        calls("addTemplateFormats")
                .forEach(call -> formats.addAll(call.argument(0).texts()));
        return formats.stream()
                .flatMap(list -> Stream.of(list.split(",")))
                .map(String::strip)
                .filter(Set.of("md", "njk", "html", "liquid")::contains)
                .collect(Collectors.toSet());
    }

    /** The language that a file of that extension is run through, if any. */
    Optional<Syntax> syntax(String extension, Data override) {
        Data engine = override.or(
                switch (extension) {
                    case "md" -> options.get("markdownTemplateEngine").or(lastArgument("setMarkdownTemplateEngine"));
                    case "html" -> options.get("htmlTemplateEngine").or(lastArgument("setHtmlTemplateEngine"));
                    default -> Data.of(extension);
                });
        String name = engine.text().orElse("liquid");
        return name.contains("njk")
                ? Optional.of(Syntax.NUNJUCKS)
                : Optional.of(Syntax.LIQUID_JS).filter(liquid -> name.contains("liquid"));
    }
}
