package io.github.llmstxt.check.validate;

import io.github.llmstxt.check.curated.IndexGuard;
import io.github.llmstxt.check.curated.LinkTarget;
import io.github.llmstxt.check.curated.SiteLinks;
import io.github.llmstxt.check.index.IndexChecks;
import io.github.llmstxt.check.index.IndexSubject;
import io.github.llmstxt.check.index.Surroundings;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.publish.Publication;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One index, parsed, with all that is known of its surroundings. */
final class Inspection {
    /** A repository's sites, to hold an index against. */
    record Sources(Repository repository, List<Publication> publications) {}

    private record OnSite(Publication publication, SiteLinks links) {}

    private final Target target;
    private final IndexFile file;
    private final Settings settings;
    private final Optional<OnSite> site;

    Inspection(Target target, Settings settings, Optional<Sources> sources) {
        this.target = target;
        this.file = IndexFile.parse(target.text(), target.name());
        this.settings = settings;
        this.site = sources.map(this::onSite);
    }

    Target target() {
        return target;
    }

    List<IndexFile.Link> links() {
        return file.links();
    }

    /** Everything but coverage, which takes the nested indexes too. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(IndexChecks.run(
                new IndexSubject(target.name(), file, settings.budget().characters(), surroundings())));
        site.ifPresent(known -> findings.addAll(guard(known).linkFindings()));
        return findings;
    }

    /** The site's pages that are neither here nor in {@code below}. */
    List<Finding> unlistedPages(List<Inspection> below) {
        Set<Route> listed = below.stream().flatMap(Inspection::linkedPages).collect(Collectors.toSet());
        return site.map(known -> guard(known).coverageFindings(page -> listed.contains(page.route())))
                .orElse(List.of());
    }

    /** The link in full, if that is known; else as written. */
    String absolute(IndexFile.Link link) {
        return Urls.hasScheme(link.url())
                ? link.url()
                : surroundings().absolute(link.url()).orElse(link.url());
    }

    private Stream<Route> linkedPages() {
        return site.stream()
                .flatMap(known -> links().stream().map(link -> known.links().target(link.url())))
                .flatMap(found -> found instanceof LinkTarget.Live live
                        ? Stream.of(live.page().route())
                        : Stream.empty());
    }

    private IndexGuard guard(OnSite known) {
        return new IndexGuard(file, target.name(), known.publication(), known.links());
    }

    private Surroundings surroundings() {
        return site.map(known -> Surroundings.of(known.links()))
                .or(() -> target.url().map(Surroundings::at))
                .or(() -> target.file().map(Surroundings::onDisk))
                .orElse(Surroundings.UNKNOWN);
    }

    /** Of several sites, the index is that of the one with the most of its links. */
    private OnSite onSite(Sources sources) {
        Publication publication = Collections.max(sources.publications(), Comparator.comparingLong(this::linksInto));
        Site chosen = publication.site();
        Path root = sources.repository().root();
        RepoPath served = chosen.serving()
                .folder()
                .resolve(target.url()
                        .flatMap(chosen.url()::routeOf)
                        .map(Route::path)
                        .orElse(FileNames.INDEX));
        RepoPath path = target.file()
                .filter(found -> found.startsWith(root))
                .map(sources.repository()::pathOf)
                .orElse(served);
        return new OnSite(publication, new SiteLinks(publication, sources.repository(), path));
    }

    private long linksInto(Publication publication) {
        return file.links().stream()
                .filter(link -> publication.pages().byUrl(link.url()).isPresent())
                .count();
    }
}
