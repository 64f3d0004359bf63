package io.github.llmstxt.framework.scripted;

import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.script.Script;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The evaluated config of a generator whose config is a program. Settings that decide URLs are read through it, so
 * that one which depends on code is a finding and not a silent default.
 */
public record ScriptedConfig(LoadContext context, Script script, RepoPath file, Data data) {
    private static final Set<String> GENERIC_NAMES = Set.of("docs", "documentation", "doc");

    public static ScriptedConfig load(LoadContext context, RepoPath file, Map<String, RepoPath> aliases) {
        Script script = new Script(
                context.repository(), context.root(), context.settings().env(), aliases);
        Data data = script.defaultExport(file);
        if (!data.isMapping() && !data.isUnknown()) {
            throw new InputException(
                    file.value(), 1, "this config exports no settings. Export an object as its default.");
        }
        return new ScriptedConfig(context, script, file, data);
    }

    /** The error for a site that was named with {@code framework}, but has no config. */
    public static InputException missing(RepoPath root, String name) {
        return new InputException(
                root.resolve(name).value(), 1, "this config does not exist. Set `path` to the site's folder.");
    }

    public static boolean isGeneric(String name) {
        return GENERIC_NAMES.contains(name.toLowerCase(Locale.ROOT));
    }

    public ScriptedConfig withData(Data value) {
        return new ScriptedConfig(context, script, file, value);
    }

    public Repository repository() {
        return context.repository();
    }

    public RepoPath root() {
        return context.root();
    }

    /** Whether the user asked for a translation, whose untranslated pages are then needed too. */
    public boolean isWantedLanguage(String name) {
        return context.settings().languages().stream()
                .anyMatch(wanted -> wanted.equals("all") || wanted.equalsIgnoreCase(name));
    }

    /** A setting that bears on pages or their URLs. One that is unknown is reported, and then counts as unset. */
    public Data known(Data parent, String key) {
        Data value = parent.get(key);
        if (!value.isUnknown() || script.isFunction(value)) {
            return value;
        }
        if (!parent.isUnknown()) {
            reportUnknown("`" + key + "`", value, parent.lineOf(key));
        }
        return Data.ABSENT;
    }

    public void reportUnknown(String what, Data value, int line) {
        context.report(SourceRule.UNKNOWN_SETTING.at(
                file.value(),
                line,
                what + " depends on " + reason(value)
                        + ", so it counts as unset and pages may be missing or misplaced. Write it"
                        + " out, give its variables a value under `env`, or pass --html."));
    }

    /** Reports settings that code from elsewhere supplies as a whole, or spreads in. */
    public void reportHidden(String what, Data settings) {
        Data hidden = settings.get(Script.OTHER_KEYS);
        if (hidden.isUnknown()) {
            reportUnknown(
                    settings.isUnknown() ? what : "Part of " + what.toLowerCase(Locale.ROOT), hidden, settings.line());
        }
    }

    /** Reports navigation that only the build can work out. Its pages are still listed, by their URLs. */
    public void reportUnknownOrder(Data value, RepoPath writtenIn) {
        context.report(SourceRule.UNKNOWN_SETTING
                .at(
                        writtenIn.value(),
                        value.line(),
                        "Part of the navigation depends on " + reason(value) + ", so its pages are grouped by folder."
                                + " Set `sections` to order them.")
                .withSeverity(Severity.INFO));
    }

    /** The folder that a setting names, relative to {@code base}. */
    public RepoPath folder(Data parent, String key, RepoPath base, String fallback) {
        return Script.path(known(parent, key).text().orElse(fallback), base);
    }

    /** The site's URL from an origin and a base path. A base that is unknown leaves the whole URL unknown. */
    public SiteUrl siteUrl(Supplier<Optional<String>> finder, String originKey, String baseKey) {
        int line = data.lineOf(originKey.split("\\.", -1)[0]);
        Optional<String> origin = context.settings().siteUrl().isPresent() ? Optional.empty() : finder.get();
        Data base = data.get(baseKey);
        if (base.isUnknown() && context.settings().siteUrl().isEmpty()) {
            String question = "`" + baseKey + "` depends on " + reason(base)
                    + ", so the site's URL cannot be known. Set" + " `site-url`, with the base path, in "
                    + ConfigFile.NAME + ", as an input or as --site-url.";
            return context.unknownSiteUrl(file, new InputException(file.value(), data.lineOf(baseKey), question));
        }
        Optional<String> detected =
                base.isAbsent() ? origin : origin.flatMap(SiteUrl::parse).map(SiteUrl::origin);
        String path = base.text().orElse("");
        return context.siteUrl(
                detected, SiteUrl.parse(path).map(SiteUrl::basePath).orElse(path), file, line, originKey);
    }

    /** The origin that a {@code CNAME} file names, among the served files or in the site's folder. */
    public Optional<String> cname(RepoPath served) {
        return context.cname(served).or(() -> context.cname(root()));
    }

    /** A title such as "Docs" leans on the site's logo, so the index takes the host's name in its place. */
    public static String title(Data title, SiteUrl url) {
        String text = title.text().orElse("");
        return isGeneric(text) && !url.isUnknown()
                ? url.origin().substring(url.origin().indexOf("//") + 2)
                : text;
    }

    private static String reason(Data value) {
        return value.untagged() instanceof Data.Unknown unknown ? unknown.reason() : "code";
    }
}
