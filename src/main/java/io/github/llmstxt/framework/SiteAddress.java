package io.github.llmstxt.framework;

import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Settles a site's URL while the site is loaded, and remembers where it came from. A site that names no URL still
 * loads, under {@link SiteUrl#unknown}, because its routes are needed to infer one.
 */
public final class SiteAddress {
    /** The hosts that generators' starters and their tutorials leave in a config. */
    private static final Pattern PLACEHOLDER = Pattern.compile("""
            (?x) https?://(?:[^/]*\\.)?(?:
                example\\.(?:com|org|net)
              | (?:your|my)-?(?:[a-z0-9]+-){0,3}(?:domain|site|website|app|url|project|org|company|name|username)\\..+
              | (?:username|user|owner|org)\\.github\\.io
              | domain\\.(?:com|tld)
            )(?::\\d+)?""");

    /**
     * Why the sources do not state the URL.
     *
     * @param question the error that asks for it
     * @param basePath the base path, if the config settles it apart from the host
     * @param placeholder what the config has in the URL's place
     */
    public record Gap(InputException question, Optional<String> basePath, Optional<SiteUrl> placeholder) {}

    private final Optional<SiteUrl> assumed;
    private final Function<LoadContext, Optional<String>> builtFor;
    private final Map<String, RepoPath> cnames = new HashMap<>();
    private @Nullable RepoPath config;
    private @Nullable Evidence statedAt;
    private @Nullable Gap gap;

    /**
     * @param assumed the URL to use if the sources state none
     * @param builtFor tells the URL that the pages which {@code html} names were built for
     */
    public SiteAddress(Optional<SiteUrl> assumed, Function<LoadContext, Optional<String>> builtFor) {
        this.assumed = assumed;
        this.builtFor = builtFor;
    }

    /** A fresh address that takes this URL if the sources state none. */
    SiteAddress assuming(SiteUrl url) {
        return new SiteAddress(Optional.of(url), builtFor);
    }

    /** Whether readers can reach it: it is no development server and no starter's placeholder. */
    public static boolean isReal(SiteUrl url) {
        return !SiteUrl.isLocal(url.origin())
                && !PLACEHOLDER.matcher(url.origin()).matches();
    }

    /** The file in which the generator looked for the URL, which is its main config. */
    public Optional<RepoPath> config() {
        return Optional.ofNullable(config);
    }

    /** Empty if the user gave the URL, or nobody did. */
    public Optional<Evidence> statedAt() {
        return Optional.ofNullable(statedAt);
    }

    public Optional<Gap> gap() {
        return Optional.ofNullable(gap);
    }

    Optional<String> ofBuiltPages(LoadContext context) {
        return builtFor.apply(context);
    }

    void foundCname(String origin, RepoPath file) {
        cnames.put(origin, file);
    }

    SiteUrl given(SiteUrl url, String basePath, Evidence expected) {
        config = expected.file();
        return under(url, basePath);
    }

    SiteUrl detected(Optional<String> detected, String basePath, Evidence expected, String key) {
        Optional<SiteUrl> written = detected.flatMap(SiteUrl::parse).map(url -> under(url, basePath));
        if (written.filter(SiteAddress::isReal).isPresent()) {
            RepoPath cname = cnames.get(detected.orElseThrow());
            config = expected.file();
            statedAt = cname == null ? expected : new Evidence(cname, 1);
            return written.get();
        }
        boolean isLocal = detected.filter(SiteUrl::isLocal).isPresent();
        String problem = written.map(url -> "the site's URL here is " + detected.orElseThrow() + ", which "
                        + (isLocal ? "only serves for development" : "is a placeholder"))
                .orElse("the site's URL cannot be known from the sources");
        String fix = "Set " + (key.isEmpty() ? "" : "`" + key + "` here to a full URL, or ") + "`site-url` in "
                + ConfigFile.NAME + ", as an input or as --site-url."
                + (isLocal ? " If variables set the URL, give their production values under `env`." : "");
        return lacking(
                new Gap(
                        new InputException(expected.file().value(), expected.line(), problem + ". " + fix),
                        Optional.of(written.orElse(SiteUrl.unknown(basePath)).basePath()),
                        written),
                expected.file());
    }

    SiteUrl lacking(Gap lack, RepoPath expectedIn) {
        config = expectedIn;
        gap = lack;
        return assumed.orElse(SiteUrl.unknown(lack.basePath().orElse("")));
    }

    private static SiteUrl under(SiteUrl url, String basePath) {
        return url.basePath().equals("/") ? url.withBasePath(basePath) : url;
    }
}
