package io.github.llmstxt.publish;

import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.SourceGlobs;
import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** Finds settings that name nothing: a misspelt path would otherwise change the index without a word. */
public final class SettingsCheck {
    private SettingsCheck() {}

    public static List<Finding> unmatched(Publication publication, ConfigFile config) {
        Settings settings = publication.settings();
        List<Page> pages = publication.site().pages();
        Map<String, List<String>> globsByKey = new TreeMap<>(Map.of(
                "include",
                settings.include(),
                // A path that is gone may stay excluded, but a negation would silently do nothing.
                "exclude",
                settings.exclude().stream().filter(glob -> glob.startsWith("!")).toList(),
                "optional",
                settings.optional(),
                "sections",
                settings.sections().stream()
                        .flatMap(section -> section.pages().stream())
                        .toList(),
                "bundles",
                settings.bundles().stream()
                        .flatMap(bundle -> bundle.pages().stream())
                        .toList()));
        List<Finding> findings = new ArrayList<>();
        globsByKey.forEach((key, globs) -> globs.stream()
                .filter(glob ->
                        pages.stream().noneMatch(new SourceGlobs(publication.settingsFolder(), List.of(glob))::matches))
                .forEach(glob -> findings.add(at(config, key, glob, "`inspect` lists the sources"))));
        for (String path : settings.overrides().keySet()) {
            List<RepoPath> meant = List.of(publication.settingsFolder().resolve(path), RepoPath.of(path));
            if (pages.stream().noneMatch(page -> meant.contains(page.source()))) {
                findings.add(at(config, "overrides", path, "it must be one page's source, as `inspect` lists it"));
            }
        }
        findings.addAll(unknownEditions(publication, config, "versions", settings.versions(), Edition::version));
        findings.addAll(unknownEditions(publication, config, "languages", settings.languages(), Edition::language));
        return findings;
    }

    private static List<Finding> unknownEditions(
            Publication publication,
            ConfigFile config,
            String key,
            List<String> wanted,
            Function<Edition, String> name) {
        if (wanted.isEmpty()) {
            return List.of();
        }
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        known.addAll(List.of("all", name.apply(publication.site().current())));
        publication.site().pages().forEach(page -> known.add(name.apply(page.edition())));
        known.remove("");
        return wanted.stream()
                .filter(edition -> !known.contains(edition))
                .map(edition -> at(config, key, edition, "the choices are " + String.join(", ", known)))
                .toList();
    }

    private static Finding at(ConfigFile config, String key, String value, String help) {
        return PublishRule.UNMATCHED_SETTING.at(
                config.path().value(),
                config.data().lineOf(key),
                "`" + value + "` in `" + key + "` matches no page. Correct or remove it; " + help + ".");
    }
}
