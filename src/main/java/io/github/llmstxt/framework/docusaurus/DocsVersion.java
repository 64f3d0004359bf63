package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import io.github.llmstxt.language.script.Script;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One version of one docs plugin. Follows its {@code versions/version.ts}.
 *
 * @param options the plugin's
 * @param settings its own entry under {@code versions} there
 * @param name {@code current} for the unreleased docs
 * @param isLast whether it is the one that the site shows by default
 * @param sidebars the sidebars' file; without one, a sidebar is made of the folders
 */
record DocsVersion(
        Data options, Data settings, String name, boolean isLast, RepoPath folder, Optional<RepoPath> sidebars) {
    private static final String CURRENT = "current";

    /** The default version comes first. */
    static List<DocsVersion> all(ScriptedConfig config, Data options) {
        List<String> names = names(config, options);
        String last = config.known(options, "lastVersion")
                .text()
                .or(() -> names.stream().filter(name -> !name.equals(CURRENT)).findFirst())
                .orElse(CURRENT);
        return names.stream()
                .sorted(Comparator.comparing(name -> !name.equals(last)))
                .map(name -> read(config, options, name, name.equals(last)))
                .toList();
    }

    /** How {@code versions} in our config names it. */
    String editionName() {
        return isLast ? "" : name.equals(CURRENT) ? "next" : name;
    }

    /** What the site calls it, if it has a name at all. */
    String label() {
        return settings.get("label").text().orElse(name.equals(CURRENT) ? "" : name);
    }

    String translationFolder() {
        return name.equals(CURRENT) ? CURRENT : "version-" + name;
    }

    private static List<String> names(ScriptedConfig config, Data options) {
        RepoPath list = pluginFile(config, options, "versions.json");
        Set<String> names = new LinkedHashSet<>();
        if (!config.known(options, "includeCurrentVersion").isFalse()) {
            names.add(CURRENT);
        }
        if (config.repository().isFile(list)
                && !config.known(options, "disableVersioning").isTrue()) {
            names.addAll(config.repository().data(list).texts());
        }
        Data only = config.known(options, "onlyIncludeVersions");
        if (only.isSequence() && only.items().stream().noneMatch(Data::isUnknown)) {
            names.retainAll(only.texts());
        }

        return List.copyOf(names);
    }

    private static DocsVersion read(ScriptedConfig config, Data options, String name, boolean isLast) {
        boolean isCurrent = name.equals(CURRENT);
        RepoPath folder = CopiedFolders.origin(
                config,
                isCurrent
                        ? config.folder(options, "path", config.root(), "docs")
                        : pluginFile(config, options, "versioned_docs/version-" + name));
        if (isLast && !config.repository().isFolder(folder)) {
            config.context()
                    .report(SourceRule.NEEDS_BUILD.at(
                            config.file().value(),
                            options.lineOf(isCurrent ? "path" : "lastVersion"),
                            "The docs folder " + folder
                                    + " is not in the repository. If a step of the build makes it, run that"
                                    + " step first, or build the site and pass --html."));
        }
        Data given = options.get("sidebarPath");
        Optional<RepoPath> sidebars = isCurrent
                ? given.text().filter(path -> !given.isFalse()).map(path -> Script.path(path, config.root()))
                : Optional.of(pluginFile(config, options, "versioned_sidebars/version-" + name + "-sidebars.json"));
        return new DocsVersion(
                options,
                config.known(options, "versions").get(name),
                name,
                isLast,
                folder,
                sidebars.filter(config.repository()::isFile));
    }

    private static RepoPath pluginFile(ScriptedConfig config, Data options, String name) {
        String id = Plugins.id(options);
        return config.root().resolve(id.equals("default") ? name : id + "_" + name);
    }
}
