package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.framework.survey.Authorship;
import io.github.llmstxt.publish.output.Discovery;
import io.github.llmstxt.publish.output.Manifest;
import io.github.llmstxt.publish.output.OutputFile;
import io.github.llmstxt.publish.output.OutputGuard;
import io.github.llmstxt.publish.output.SiteLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Places one site's files in the destination. */
final class SiteOutput {
    private final SiteRun run;
    private final Repository repository;
    private final Destination destination;
    private final Findings findings = new Findings();

    /** The one folder that takes the files in place of the repository's own: the build's, or one under {@code --out}. */
    private final Optional<RepoPath> elsewhere;

    /** {@code belowOut} is the site's folder under {@code --out}, which several sites may share. */
    SiteOutput(SiteRun run, Repository repository, Destination destination, RepoPath belowOut) {
        this.run = run;
        this.repository = repository;
        this.destination = destination;
        this.elsewhere = destination.isRepository() ? run.built() : Optional.of(belowOut);
    }

    /** {@code claimed} holds the paths of the sites before this one, and gains its own. */
    Generation.Part place(Set<RepoPath> claimed) {
        Authorship index = run.survey().index();
        Optional<InputException> obstacle = run.failure().or(this::lackOfPages).or(run.survey()::urlQuestion);
        if (obstacle.isPresent()
                && (!index.isTheirs() || (elsewhere.isPresent() && lackOfPages().isEmpty()))) {
            throw obstacle.get();
        }
        run.others()
                .forEach(other -> findings.addAll(IndexWatch.ofAnother(other, repository, destination.inRepository())));
        findings.addAll(repository.findings());
        if (elsewhere.isEmpty() && (index.isAlone() || obstacle.isPresent())) {
            IndexWatch watch = new IndexWatch(run, repository, destination.inRepository());
            findings.addAll(watch.findings(obstacle));
            List<OutputFile> guarded = watch.files(findings);
            return new Generation.Part(
                    run.surveyed(), guarded, Set.of(), Optional.empty(), Set.of(), findings.sorted());
        }
        return generate(claimed, obstacle.isEmpty());
    }

    private Generation.Part generate(Set<RepoPath> claimed, boolean hasPages) {
        Set<RepoPath> ours = new HashSet<>(run.manifest().files());
        run.built()
                .ifPresent(folder -> ours.addAll(
                        Manifest.read(destination.inRepository(), folder).files()));
        CuratedIndexes curated = new CuratedIndexes(
                run,
                repository,
                destination.inRepository(),
                ours.stream().map(repository::real).collect(Collectors.toSet()),
                findings);
        Manifest previous = previous();
        List<OutputFile> files = new ArrayList<>();
        Set<RepoPath> owned = new HashSet<>();
        for (RepoPath folder : elsewhere.isPresent() ? run.folders().subList(0, 1) : run.folders()) {
            RepoPath target = elsewhere.orElse(folder);
            if (repository.isFile(folder)) {
                throw new InputException(
                        run.config().path().value(),
                        run.config().data().lineOf("outputs"),
                        folder + " is a file. List folders in `outputs`.");
            }
            Optional<OutputFile> index = curated.indexFor(folder);
            for (OutputFile file :
                    hasPages ? filesFor(folder, target, index) : index.stream().toList()) {
                OutputFile placed =
                        writable(file.at(real(target.resolve(file.path().value()))));
                if (!claimed.add(placed.path())) {
                    throw claimedTwice(placed);
                }
                boolean isCopy = file.role() == OutputFile.Role.CURATED_INDEX && !isAuthorsOwn(placed.path(), folder);
                Optional<byte[]> theirs = isCopy ? inTheWayOfCopy(placed.path(), folder, previous) : Optional.empty();
                files.add(theirs.map(placed::withStored).orElse(placed));
                if (file.role().isOwned() || (isCopy && theirs.isEmpty())) {
                    owned.add(placed.path());
                }
            }
        }
        findings.addAll(PlacementCheck.of(run, files, elsewhere.isEmpty()));
        findings.addAll(run.findings());
        findings.addAll(repository.findings());
        return new Generation.Part(
                run.surveyed(), files, owned, Optional.of(previous), copiesOfOurs(), findings.sorted());
    }

    private InputException claimedTwice(OutputFile file) {
        Data config = run.config().data();
        int line = Stream.of(file.role() == OutputFile.Role.BUNDLE ? "bundles" : "outputs", "variants", "path")
                .filter(key -> !config.get(key).isAbsent())
                .findFirst()
                .map(config::lineOf)
                .orElse(1);
        return new InputException(
                run.config().path().value(),
                line,
                "two outputs claim " + file.path()
                        + ". Give each site its own `outputs`, and each bundle and variant its own name.");
    }

    private OutputFile writable(OutputFile file) {
        return run.config().relyingOn("outputs", () -> OutputGuard.requireWritable(file));
    }

    private boolean isAuthorsOwn(RepoPath index, RepoPath folder) {
        return destination.repositoryPath(repository, index).equals(repository.real(folder.resolve(FileNames.INDEX)));
    }

    /** A curated index's copy replaces only our last copy or the build's: any other may be the rendering of a template. */
    private Optional<byte[]> inTheWayOfCopy(RepoPath copy, RepoPath folder, Manifest previous) {
        byte[] original = destination
                .inRepository()
                .read(repository.real(folder.resolve(FileNames.INDEX)))
                .orElseThrow();
        return destination
                .stored()
                .read(copy)
                .filter(bytes -> !previous.files().contains(copy) && !Arrays.equals(bytes, original));
    }

    private List<OutputFile> filesFor(RepoPath folder, RepoPath target, Optional<OutputFile> curated) {
        List<OutputFile> files = new ArrayList<>(curated.stream().toList());
        files.addAll(
                run.config().relyingOn("budget", new SiteLayout(run.variants(), folder, curated.isPresent())::files));
        if (run.survey().index().fullTextMaker().isPresent()) {
            files.removeIf(file -> file.path().value().equals(FileNames.FULL_TEXT));
        }
        StoredFiles shared = path -> destination
                .stored()
                .read(target.resolve(path.value()))
                .or(() -> path.extension().equals("html")
                        ? Optional.empty()
                        : destination.inRepository().read(folder.resolve(path.value())));
        files.addAll(run.config()
                .relyingOn("discovery", () -> new Discovery(run.variants(), shared).files(files, target)));
        return files;
    }

    /** What the destination says that the tool wrote there. */
    private Manifest previous() {
        Manifest stored = elsewhere
                .map(folder -> Manifest.read(destination.stored(), folder))
                .orElse(run.manifest());
        return Manifest.of(
                real(stored.path()),
                stored.files().stream()
                        .map(this::real)
                        .filter(OutputGuard::mayOwn)
                        .toList());
    }

    /** In a build's folder, the files that the build merely copied from among ours in the repository. */
    private Set<RepoPath> copiesOfOurs() {
        Set<RepoPath> copies = new HashSet<>();
        elsewhere.ifPresent(target -> run.folders()
                .forEach(served -> run.manifest().files().stream()
                        .filter(path -> path.isWithin(served))
                        .forEach(path -> copies.add(target.resolve(path.relativeTo(served))))));
        return copies;
    }

    private Optional<InputException> lackOfPages() {
        return run.variants().stream()
                .filter(publication -> publication.articles().isEmpty())
                .filter(publication -> !publication.settings().sectionsListOnlyLinks()
                        || run.survey().index().isTheirs())
                .findFirst()
                .map(publication -> {
                    Site site = publication.site();
                    String fix = "Every page is left out; `inspect` tells why.";
                    if (site.pages().isEmpty()) {
                        fix = site.openRoutes().isEmpty()
                                ? "Name the docs' folder as DIR or `path`, or set `framework`."
                                : "This tool cannot read its routes. Build it and pass --html, or name its pages under"
                                        + " `content.folders`. For an index of the repository's files, set `framework: plain`.";
                    }
                    return new InputException(
                            run.config().path().value(),
                            1,
                            "found no pages to list in the " + publication.framework() + " site at " + site.root()
                                    + "/. " + fix);
                });
    }

    private RepoPath real(RepoPath path) {
        return destination.isRepository() ? repository.real(path) : path;
    }
}
