package io.github.llmstxt.framework.starlight;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.Map;
import java.util.TreeMap;

/** The prefixes, such as {@code ~/}, that an Astro project's imports and images may start with. */
final class ImportAliases {
    private ImportAliases() {}

    static Map<String, RepoPath> of(Repository repository, RepoPath root) {
        Data options = repository
                .firstFile(root, "tsconfig.json", "jsconfig.json")
                .map(repository::data)
                .orElse(Data.ABSENT)
                .get("compilerOptions");
        RepoPath base = root.resolve(options.get("baseUrl").text().orElse(""));
        Map<String, RepoPath> aliases = new TreeMap<>(Map.of("/src/", root.resolve("src")));
        options.get("paths")
                .entries()
                .forEach((pattern, targets) -> targets.get(0).text().ifPresent(target -> {
                    if (!pattern.startsWith("*")) {
                        aliases.put(pattern.replace("*", ""), base.resolve(target.replace("*", "")));
                    }
                }));
        return aliases;
    }
}
