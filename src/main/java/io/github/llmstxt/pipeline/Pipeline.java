package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.publish.Publication;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The one path from a repository to its generated files, for the command line and the Action alike. */
public final class Pipeline {
    private Pipeline() {}

    /** Surveys the sites and converts their pages, and lays out no files. A site's URL may be unknown. */
    public static List<SurveyedSite> survey(Repository sources, Request request, Progress progress) {
        return new SiteLoader(sources, sources.stored(), request, false, progress)
                .loadAll().stream().map(SiteRun::surveyed).toList();
    }

    /** The same, for work that needs the pages' URLs. */
    public static List<Publication> publish(Repository sources, Request request, Progress progress) {
        List<SurveyedSite> sites = survey(sources, request, progress);
        sites.forEach(SurveyedSite::requireUrl);
        return sites.stream().flatMap(site -> site.variants().stream()).toList();
    }

    /** {@code existing} is the repository's generated files and manifests as they stand: on disk, or in a commit. */
    public static Generation generate(Repository sources, StoredFiles existing, Request request) {
        return generate(sources, existing, request, Progress.NONE);
    }

    public static Generation generate(Repository sources, StoredFiles existing, Request request, Progress progress) {
        List<SiteRun> runs = new SiteLoader(sources, existing, request, true, progress).loadAll();
        Destination destination = Destination.of(sources, existing, request.out());
        Set<RepoPath> claimed = new HashSet<>();
        List<Generation.Part> parts = runs.stream()
                .map(run -> new SiteOutput(
                                run,
                                sources,
                                destination,
                                runs.size() == 1
                                        ? RepoPath.ROOT
                                        : run.current().site().root())
                        .place(claimed))
                .toList();
        return new Generation(parts, sources, destination, request.force(), progress);
    }
}
