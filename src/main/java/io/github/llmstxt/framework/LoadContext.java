package io.github.llmstxt.framework;

import io.github.llmstxt.config.ConfigFile;
import io.github.llmstxt.config.Settings;
import io.github.llmstxt.config.VariantSettings;
import io.github.llmstxt.finding.Finding;
import io.github.llmstxt.finding.Findings;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.framework.built.BuiltPages;
import io.github.llmstxt.site.SiteUrl;
import io.github.llmstxt.source.Parallel;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import io.github.llmstxt.source.SourceFile;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a {@link Framework} may use to load one site.
 *
 * @param root the site's folder
 * @param settingsFolder what paths in the settings are relative to
 * @param variant the variant being loaded, whose blocks and values a dialect should pick
 * @param now for generators whose routes depend on the date
 */
public record LoadContext(
        Repository repository,
        RepoPath root,
        RepoPath settingsFolder,
        Settings settings,
        Optional<VariantSettings> variant,
        Instant now,
        Findings findings) {

    public void report(Finding finding) {
        findings.add(finding);
    }

    /**
     * The site's URL: the user's {@code site-url}, else what the site's config says, else what its built pages do.
     *
     * @param detected the config's URL, if it has one that can be known
     * @param basePath a base that the config gives apart from the URL, or empty. It is used where the URL has no path
     * @param config with {@code line} and {@code key}, where the generator expects the URL, for the error
     */
    public SiteUrl siteUrl(Optional<String> detected, String basePath, RepoPath config, int line, String key) {
        SiteUrl url = settings.siteUrl()
                .or(() -> detected)
                .flatMap(SiteUrl::parse)
                .or(() -> BuiltPages.siteUrl(this).flatMap(SiteUrl::parse))
                .orElseThrow(() -> new InputException(
                        config.toString(),
                        line,
                        "the site's URL cannot be known from the sources. Set "
                                + (key.isEmpty() ? "" : "`" + key + "` here to a full URL, or ")
                                + "`site-url` in " + ConfigFile.NAME + ", as an input or as --site-url."));
        return url.basePath().equals("/") ? url.withBasePath(basePath) : url;
    }

    /** The origin that a GitHub Pages {@code CNAME} file in the folder names. */
    public Optional<String> cname(RepoPath folder) {
        return repository
                .firstFile(folder, "CNAME")
                .flatMap(file -> repository.text(file).strip().lines().findFirst())
                .map(host -> "https://" + host.strip());
    }

    /** Reads the front matter of many files at once, and gives what {@code toPage} makes of each, in order. */
    public <T> List<T> readPages(List<RepoPath> files, Function<SourceFile, T> toPage) {
        return Parallel.map(files, file -> toPage.apply(repository.page(file)));
    }
}
