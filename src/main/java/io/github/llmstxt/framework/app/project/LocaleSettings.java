package io.github.llmstxt.framework.app.project;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds an app's languages: in its framework's config, or where a library such as next-intl keeps them. */
public final class LocaleSettings {
    private static final Pattern LIKELY_FILE =
            Pattern.compile("(?i)i18n|intl|locale|lang|routing|navigation|middleware|proxy|config|constants");
    private static final Pattern LIST =
            Pattern.compile("(?i)(?:supported|available|all)?_?(?:locales|languages|langs)");
    private static final Pattern MAIN = Pattern.compile("(?i)(?:default|fallback|base)_?(?:locale|language|lang|lng)");

    private LocaleSettings() {}

    /** The languages that the framework itself routes. */
    public static Locales inConfig(App app) {
        Data i18n = app.config().get("i18n");
        Locales.Prefix prefix = switch (i18n.get("strategy").text().orElse("")) {
            case "prefix" -> Locales.Prefix.ALWAYS;
            case "no_prefix" -> Locales.Prefix.NEVER;
            default ->
                i18n.get("routing").get("prefixDefaultLocale").isTrue()
                                || app.dependsOn("docus")
                                || (app.dependsOn("nextra")
                                        && app.folder("app", "src/app").isPresent())
                        ? Locales.Prefix.ALWAYS
                        : Locales.Prefix.NOT_FOR_MAIN;
        };
        return Locales.of(codes(i18n.get("locales")), i18n.get("defaultLocale").text(), prefix);
    }

    /** The languages that the app's own code lists for a segment such as {@code [locale]}, else the {@code known} ones. */
    public static Locales inCode(App app, List<String> known) {
        Map<String, Data> settings = new LinkedHashMap<>();
        app.code()
                .scripts()
                .filter(file -> LIKELY_FILE.matcher(file.relativeTo(app.root())).find()
                        && !file.value().contains("["))
                .filter(file -> LIST.matcher(app.code().text(file)).find())
                .forEach(file -> {
                    Data declared = app.code().declarations(file);
                    Stream.concat(
                                    declared.entries().values().stream(),
                                    Stream.of(app.code().defaultExport(file), declared))
                            .filter(holder -> !list(holder.entries()).isEmpty())
                            .forEach(holder -> holder.entries().forEach((key, value) -> {
                                if (!value.isUnknown()) {
                                    settings.putIfAbsent(key, value);
                                }
                            }));
                });
        Optional<String> main = settings.entrySet().stream()
                .filter(setting -> MAIN.matcher(setting.getKey()).matches())
                .flatMap(setting -> setting.getValue().text().stream())
                .findFirst();
        List<String> codes = Stream.of(list(settings), known, withMessages(app))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        return Locales.of(codes, main, prefix(Data.of(settings), app))
                .withPathnames(Data.of(settings).get("pathnames"));
    }

    /** The languages that have a file of translated texts. */
    private static List<String> withMessages(App app) {
        return app.folder("messages", "src/messages", "dictionaries", "src/dictionaries").stream()
                .flatMap(folder -> app.repository().list(folder).stream())
                .filter(file -> file.extension().equals("json"))
                .map(RepoPath::stem)
                .toList();
    }

    private static List<String> list(Map<String, Data> settings) {
        return settings.entrySet().stream()
                .filter(setting -> LIST.matcher(setting.getKey()).matches())
                .map(setting -> Locales.of(codes(setting.getValue()), Optional.empty(), Locales.Prefix.ALWAYS)
                        .all())
                .filter(codes -> !codes.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The options of next-intl, Fumadocs and next-i18n-router. With none, the folder's name is in every URL. */
    private static Locales.Prefix prefix(Data settings, App app) {
        Data option = settings.get("localePrefix").or(settings.get("hideLocale"));
        String mode = option.get("mode").or(option).text().orElse("");
        if (mode.equals(settings.get("hideLocale").isAbsent() ? "never" : "always")) {
            return Locales.Prefix.NEVER;
        }
        boolean hidesMain = mode.equals("as-needed")
                || mode.equals("default-locale")
                || (app.dependsOn("next-i18n-router")
                        && !settings.get("prefixDefault").isTrue());
        return hidesMain ? Locales.Prefix.NOT_FOR_MAIN : Locales.Prefix.ALWAYS;
    }

    private static List<String> codes(Data locales) {
        return locales.isMapping()
                ? List.copyOf(locales.entries().keySet())
                : locales.items().stream()
                        .flatMap(locale -> locale.get("code").or(locale.get("path")).or(locale).text().stream())
                        .toList();
    }
}
