package io.github.llmstxt.framework.app.page;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.script.Script;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How an app's files name each other: by aliases such as {@code @/}, and in Nuxt with no import at all. */
public final class AppImports {
    private static final int MOST_EXTENDED_CONFIGS = 5;

    private AppImports() {}

    /** Those of tsconfig.json, over the ones that the frameworks and their starters set up. */
    public static Map<String, RepoPath> aliases(Repository repository, RepoPath root) {
        RepoPath sources = sourceFolder(repository, root);
        Map<String, RepoPath> aliases = new HashMap<>(
                Map.of("@/", sources, "~/", sources, "~~/", root, "@@/", root, "$lib", root.resolve("src/lib")));
        repository.firstFile(root, "svelte.config.js").ifPresent(file -> {
            Data config = orAbsent(() -> new Script(repository, root, Map.of()).defaultExport(file));
            config.get("kit").get("alias").entries().forEach((name, target) -> add(name, target, root, aliases));
        });
        repository
                .firstFile(root, "tsconfig.json", "jsconfig.json")
                .ifPresent(file -> addPaths(repository, file, aliases, 0));
        return aliases;
    }

    private static void addPaths(Repository repository, RepoPath file, Map<String, RepoPath> aliases, int depth) {
        Data config = orAbsent(() -> Json.parse(repository.text(file), file.value(), 1));
        config.get("extends")
                .text()
                .map(file::sibling)
                .filter(base -> depth < MOST_EXTENDED_CONFIGS && repository.isFile(base))
                .ifPresent(base -> addPaths(repository, base, aliases, depth + 1));
        Data options = config.get("compilerOptions");
        RepoPath base = file.sibling(options.get("baseUrl").text().orElse(""));
        if (!options.get("baseUrl").isAbsent()) {
            repository.list(base).stream()
                    .filter(repository::isFolder)
                    .forEach(folder -> aliases.put(folder.name() + "/", folder));
        }
        options.get("paths").entries().forEach((name, targets) -> add(name, targets.get(0), base, aliases));
    }

    private static void add(String name, Data target, RepoPath base, Map<String, RepoPath> aliases) {
        String prefix = name.replace("*", "");
        if (!prefix.isEmpty()) {
            target.text().ifPresent(path -> aliases.put(prefix, Script.path(path.replace("*", ""), base)));
        }
    }

    /** Nuxt's components and functions by the names that it gives them; for any other app, none. */
    static Map<String, RepoPath> automatic(Repository repository, RepoPath root) {
        Map<String, RepoPath> files = new HashMap<>();
        if (repository
                .firstFile(root, "nuxt.config.ts", "nuxt.config.js", "nuxt.config.mjs")
                .isEmpty()) {
            return files;
        }
        RepoPath sources = sourceFolder(repository, root);
        RepoPath components = sources.resolve("components");
        for (RepoPath file : repository.walk(components)) {
            if (file.extension().equals("vue")) {
                files.put(componentName(RepoPath.of(file.relativeTo(components))), file);
                // The name that it has with `pathPrefix: false`.
                files.putIfAbsent(pascalCase(file.stem()), file);
            }
        }
        for (String folder : List.of("composables", "utils")) {
            repository.list(sources.resolve(folder)).forEach(file -> files.putIfAbsent(file.stem(), file));
        }
        return files;
    }

    /** {@code base/Button.vue} and {@code base/BaseButton.vue} are both {@code BaseButton}. */
    private static String componentName(RepoPath path) {
        String own = path.stem().equals("index") ? "" : pascalCase(path.stem());
        String prefix = "";
        List<String> folders = path.parent().segments();
        for (int i = 0;
                i < folders.size() && !own.startsWith(pascalCase(String.join("-", folders.subList(i, folders.size()))));
                i++) {
            prefix += pascalCase(folders.get(i));
        }
        return prefix + own;
    }

    private static String pascalCase(String name) {
        return Stream.of(name.split("[-_]"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }

    private static RepoPath sourceFolder(Repository repository, RepoPath root) {
        if (repository.isFolder(root.resolve("src"))) {
            return root.resolve("src");
        }
        boolean isInApp = repository
                        .firstFile(root, "app/app.vue", "app/root.tsx", "app/root.jsx")
                        .isPresent()
                || repository.isFolder(root.resolve("app/pages"));
        return isInApp ? root.resolve("app") : root;
    }

    /** A config that cannot be read costs only what it would have told. */
    static Data orAbsent(Supplier<Data> reader) {
        try {
            return reader.get();
        } catch (InputException e) {
            return Data.ABSENT;
        }
    }
}
