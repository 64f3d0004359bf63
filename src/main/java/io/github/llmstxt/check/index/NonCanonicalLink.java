package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.IndexFile.Link;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The site's sources tell each page's URL. Without them, only plain HTTP to a host that is also linked by HTTPS shows. */
final class NonCanonicalLink extends IndexCheck {

    NonCanonicalLink() {
        super(
                "non-canonical-link",
                Severity.WARNING,
                "A link spells a page's URL otherwise than the site does, which costs a redirect. `--fix` respells it.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        List<Link> links = index.file().links();
        Set<String> secureOrigins = links.stream()
                .flatMap(link -> SiteUrl.parse(link.url()).stream())
                .map(SiteUrl::origin)
                .filter(origin -> origin.startsWith("https:"))
                .collect(Collectors.toSet());
        for (Link link : links) {
            index.surroundings()
                    .canonical(link.url())
                    .or(() -> secured(link.url(), secureOrigins))
                    .filter(canonical -> !Urls.decode(canonical).equals(Urls.decode(link.url())))
                    .ifPresent(canonical -> report.accept(index.withUrl(
                            at(
                                    index.path(),
                                    link.line(),
                                    link.url() + " is not the page's canonical URL. Link to " + canonical + "."),
                            link,
                            canonical)));
        }
    }

    @Override
    boolean suggestsSafely() {
        return true;
    }

    private static Optional<String> secured(String url, Set<String> secureOrigins) {
        return Optional.of(url)
                .filter(plain -> plain.startsWith("http://"))
                .map(plain -> "https" + plain.substring("http".length()))
                .filter(secure -> SiteUrl.parse(secure)
                        .filter(site -> secureOrigins.contains(site.origin()))
                        .isPresent());
    }
}
