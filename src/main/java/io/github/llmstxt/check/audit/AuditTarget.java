package io.github.llmstxt.check.audit;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.core.source.TextDecoder;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.remote.http.WebUrls;
import java.util.List;
import java.util.Optional;

/**
 * What to audit.
 *
 * @param url the site's home, or its llms.txt
 * @param publicUrl where the site is meant to live. If {@code url} is a preview, links to here are checked there
 * @param committedIndex the text that the live llms.txt should have
 */
public record AuditTarget(String url, Optional<String> publicUrl, Settings settings, Optional<String> committedIndex) {
    public AuditTarget {
        if (WebUrls.host(url).isEmpty()) {
            throw new InputException("`" + url + "` is no site's URL. Give one such as https://docs.example.com/.");
        }
    }

    /** Each site and variant of a repository, at its own URL. An index that is not committed is not compared. */
    public static List<AuditTarget> of(List<Publication> publications, StoredFiles committed) {
        return publications.stream()
                .map(publication -> of(publication, committed))
                .toList();
    }

    /** The same site, as it is served from another place. */
    public AuditTarget previewedAt(String previewUrl) {
        return new AuditTarget(previewUrl, Optional.of(url), settings, committedIndex);
    }

    private static AuditTarget of(Publication publication, StoredFiles committed) {
        Site site = publication.site();
        if (site.url().isNone() || site.url().isUnknown()) {
            throw new InputException("there is no live site to audit, as its URL is unknown. Set `site-url`.");
        }
        RepoPath folder = publication.settings().outputs().stream()
                .findFirst()
                .map(publication.settingsFolder()::resolve)
                .orElse(site.serving().folder());
        RepoPath index = folder.resolve(publication.variantFolder().value()).resolve(FileNames.INDEX);
        Optional<String> text =
                committed.read(index).map(bytes -> TextDecoder.decode(bytes, index.value(), new Findings()));
        return new AuditTarget(site.url().toString(), Optional.empty(), publication.settings(), text);
    }
}
