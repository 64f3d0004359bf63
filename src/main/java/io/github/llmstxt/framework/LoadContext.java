package io.github.llmstxt.framework;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.config.VariantSettings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.SourceFile;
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
 * @param address takes note of where the site's URL came from
 */
public record LoadContext(
        Repository repository,
        RepoPath root,
        RepoPath settingsFolder,
        Settings settings,
        Optional<VariantSettings> variant,
        Instant now,
        Findings findings,
        SiteAddress address) {

    public void report(Finding finding) {
        findings.add(finding);
    }

    /**
     * The site's URL: the user's {@code site-url}, else what the site's config says, else what its built pages do.
     * With none of these, it is the one that the survey inferred, or {@link SiteUrl#unknown}.
     *
     * @param detected the config's URL, if it has one that can be known
     * @param basePath a base that the config gives apart from the URL, or empty. It is used where the URL has no path
     * @param config with {@code line} and {@code key}, where the generator expects the URL, for the error
     */
    public SiteUrl siteUrl(Optional<String> detected, String basePath, RepoPath config, int line, String key) {
        Evidence expected = new Evidence(config, line);
        return settings.siteUrl()
                .flatMap(SiteUrl::parse)
                .map(url -> address.given(url, basePath, expected))
                .orElseGet(() -> address.detected(
                        detected.filter(url -> SiteUrl.parse(url)
                                        .filter(SiteAddress::isReal)
                                        .isPresent())
                                .or(() -> address.ofBuiltPages(this))
                                .or(() -> detected),
                        basePath,
                        expected,
                        key));
    }

    /** The URL of a site whose config leaves even its base path to code. {@code question} asks the user for it. */
    public SiteUrl unknownSiteUrl(RepoPath config, InputException question) {
        return address.lacking(new SiteAddress.Gap(question, Optional.empty(), Optional.empty()), config);
    }

    /** The origin that a GitHub Pages {@code CNAME} file in the folder names. */
    public Optional<String> cname(RepoPath folder) {
        Optional<RepoPath> file = repository.firstFile(folder, "CNAME");
        Optional<String> origin = file.flatMap(
                        found -> repository.text(found).strip().lines().findFirst())
                .map(host -> "https://" + host.strip());
        origin.ifPresent(url -> address.foundCname(url, file.orElseThrow()));
        return origin;
    }

    /** The same, with the URL to use if the sources state none. */
    public LoadContext assuming(SiteUrl url) {
        return new LoadContext(
                repository, root, settingsFolder, settings, variant, now, findings, address.assuming(url));
    }

    public LoadContext withVariant(VariantSettings other) {
        return new LoadContext(repository, root, settingsFolder, settings, Optional.of(other), now, findings, address);
    }

    /** Reads the front matter of many files at once, and gives what {@code toPage} makes of each, in order. */
    public <T> List<T> readPages(List<RepoPath> files, Function<SourceFile, T> toPage) {
        return Parallel.map(files, file -> toPage.apply(repository.page(file)));
    }
}
