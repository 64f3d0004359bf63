package io.github.llmstxt.check.index;

import io.github.llmstxt.check.curated.SiteLinks;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.text.Urls;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/** What is known of the place that an index is served from. */
public interface Surroundings {
    Surroundings UNKNOWN = new Surroundings() {};

    /** A relative link in full. */
    default Optional<String> absolute(String link) {
        return Optional.empty();
    }

    /** The site's own spelling of a link to one of its pages. */
    default Optional<String> canonical(String link) {
        return Optional.empty();
    }

    /** Whether a relative link is right, as it is to a file of a repository with no site. */
    default boolean allowsRelative(String link) {
        return false;
    }

    /** What the index's own URL tells. */
    static Surroundings at(String url) {
        SiteUrl parsed = SiteUrl.parse(url).orElseThrow();
        String path = url.substring(parsed.origin().length(), Urls.pathEnd(url));
        return new Surroundings() {
            @Override
            public Optional<String> absolute(String link) {
                int pathEnd = Urls.pathEnd(link);
                return Optional.of(
                        link.startsWith("//")
                                ? url.substring(0, url.indexOf("//")) + link
                                : parsed.origin()
                                        + Urls.resolvePath(path, link.substring(0, pathEnd))
                                        + link.substring(pathEnd));
            }
        };
    }

    /** What the index's place on disk tells: a link to a file that is there is that of a repository with no site. */
    static Surroundings onDisk(Path file) {
        return new Surroundings() {
            @Override
            public boolean allowsRelative(String link) {
                String path = Urls.decode(link.substring(0, Urls.pathEnd(link)));
                return !path.startsWith("/") && new File(file.toFile().getParentFile(), path).exists();
            }
        };
    }

    /** What a site's sources tell. */
    static Surroundings of(SiteLinks site) {
        return new Surroundings() {
            @Override
            public Optional<String> absolute(String link) {
                return site.inFull(link);
            }

            @Override
            public Optional<String> canonical(String link) {
                return site.canonical(link);
            }

            @Override
            public boolean allowsRelative(String link) {
                return site.hasNoSite();
            }
        };
    }
}
