package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The pages that a template such as {@code [pkg].md} stands for, where its paths file lists them in plain code. Follows
 * {@code dynamicRoutesPlugin.ts}.
 */
final class DynamicRoutes {
    private static final Pattern PARAMETER = Pattern.compile("\\[(\\w+)]");

    /** A page's path less its extension, and the {@code params} and {@code content} that fill the template. */
    record Instance(String name, Map<String, Data> values) {}

    private DynamicRoutes() {}

    static boolean isTemplate(String name) {
        return name.contains("[") && PARAMETER.matcher(name).find();
    }

    /** Empty if any of the routes depends on code that cannot be followed. */
    static Optional<List<Instance>> of(ScriptedConfig config, RepoPath template, String name) {
        String stem = template.stem() + ".paths.";
        Data paths = config.repository()
                .firstFile(template.parent(), stem + "js", stem + "ts", stem + "mjs", stem + "mts")
                .map(file -> config.script().defaultExport(file).get("paths"))
                .orElse(Data.of(List.of()));
        if (config.script().isFunction(paths)) {
            paths = config.script().call(paths, new Data.Unknown("the watched files", 0));
        }
        List<Instance> instances = new ArrayList<>();
        for (Data path : paths.items()) {
            Data params = path.get("params");
            if (PARAMETER
                    .matcher(name)
                    .results()
                    .anyMatch(found -> params.get(found.group(1)).text().isEmpty())) {
                return Optional.empty();
            }
            String filled = PARAMETER
                    .matcher(name)
                    .replaceAll(found -> Matcher.quoteReplacement(
                            params.get(found.group(1)).text().orElseThrow()));
            instances.add(new Instance(filled, path.entries()));
        }
        return paths.isSequence() ? Optional.of(instances) : Optional.empty();
    }
}
