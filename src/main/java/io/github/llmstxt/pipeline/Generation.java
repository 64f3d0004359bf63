package io.github.llmstxt.pipeline;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.check.drift.DriftFinder;
import io.github.llmstxt.check.index.Validation;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.output.Changes;
import io.github.llmstxt.publish.output.Comparison;
import io.github.llmstxt.publish.output.DiskWriter;
import io.github.llmstxt.publish.output.FileBody;
import io.github.llmstxt.publish.output.GeneratedFiles;
import io.github.llmstxt.publish.output.Manifest;
import io.github.llmstxt.publish.output.OutputFile;
import io.github.llmstxt.publish.output.OutputGuard;
import io.github.llmstxt.publish.output.Ownership;
import io.github.llmstxt.report.Report;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that a run would leave, and how they stand against what is there. Only {@link #write} changes anything. */
public final class Generation implements GeneratedFiles {
    /**
     * One site's share.
     *
     * @param owned what its new manifest lists
     * @param previous its stored manifest; empty where the run leaves that and its files as they are
     * @param alsoOurs what may be replaced although {@code previous} does not list it
     */
    record Part(
            SurveyedSite site,
            List<OutputFile> files,
            Set<RepoPath> owned,
            Optional<Manifest> previous,
            Set<RepoPath> alsoOurs,
            List<Finding> findings) {

        List<Publication> variants() {
            return site.variants();
        }

        /** This share less the files that are someone else's, with a warning in their place. */
        private Part around(Ownership ownership) {
            List<RepoPath> foreign = ownership.foreign(files);
            if (foreign.isEmpty()) {
                return this;
            }
            Set<RepoPath> leftAlone = Set.copyOf(foreign);
            return new Part(
                    site,
                    files.stream()
                            .filter(file -> !leftAlone.contains(file.path()))
                            .toList(),
                    owned.stream().filter(path -> !leftAlone.contains(path)).collect(Collectors.toSet()),
                    previous,
                    alsoOurs,
                    Stream.concat(findings.stream(), Stream.of(Ownership.warning(foreign)))
                            .toList());
        }
    }

    private final List<Part> parts;
    private final Repository repository;
    private final Destination destination;
    private final Ownership ownership;
    private final Progress progress;
    private final Map<RepoPath, OutputFile> files = new LinkedHashMap<>();
    private final Set<RepoPath> previous = new TreeSet<>();
    private @Nullable Changes changes;

    Generation(List<Part> parts, Repository repository, Destination destination, boolean force, Progress progress) {
        this.repository = repository;
        this.destination = destination;
        this.progress = progress;
        parts.forEach(part -> part.previous().ifPresent(manifest -> previous.addAll(manifest.files())));
        Set<RepoPath> ours = new HashSet<>(previous);
        parts.forEach(part -> ours.addAll(part.alsoOurs()));
        this.ownership = new Ownership(destination.stored(), ours::contains, path -> isSource(parts, path), force);
        this.parts = parts.stream().map(part -> part.around(ownership)).toList();
        this.parts.forEach(part -> part.files().forEach(file -> files.put(file.path(), file)));
        manifests(false)
                .forEach(manifest -> files.put(manifest.path(), OutputGuard.requireWritable(manifest.toFile())));
    }

    private List<Manifest> manifests(boolean withPrevious) {
        Map<RepoPath, Set<RepoPath>> listed = new LinkedHashMap<>();
        for (Part part : parts) {
            part.previous().ifPresent(stored -> {
                Set<RepoPath> paths = listed.computeIfAbsent(stored.path(), path -> new HashSet<>());
                paths.addAll(part.owned());
                paths.addAll(withPrevious ? stored.files() : Set.of());
            });
        }
        return listed.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty()
                        || destination.stored().read(entry.getKey()).isPresent())
                .map(entry -> Manifest.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    public List<SurveyedSite> sites() {
        return parts.stream().map(Part::site).toList();
    }

    @Override
    public List<Publication> publications() {
        return parts.stream().flatMap(part -> part.variants().stream()).toList();
    }

    @Override
    public List<OutputFile> files() {
        return List.copyOf(files.values());
    }

    /** The files as they would stand. */
    public StoredFiles generated() {
        return path -> body(path).map(FileBody::bytes);
    }

    /** What reading and converting the sources found, at the configured levels. */
    public List<Finding> findings() {
        return findings(Part::findings);
    }

    private List<Finding> findings(Function<Part, List<Finding>> ofPart) {
        return parts.stream()
                .flatMap(part -> part.variants().get(0).settings().leveled(ofPart.apply(part)).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** What to write and delete. */
    public Changes changes() {
        if (changes == null) {
            changes = ownership.changes(files(), previous);
        }
        return changes;
    }

    private boolean isSource(List<Part> all, RepoPath path) {
        RepoPath source = destination.repositoryPath(repository, path);
        return all.stream()
                .flatMap(part -> part.variants().stream())
                .anyMatch(publication ->
                        publication.pages().bySource(source, Edition.DEFAULT).isPresent());
    }

    /** How the files differ from those that are there. */
    public Drift drift() {
        return driftFrom(
                path -> destination.stored().read(path).map(FileBody::ofStored),
                changes().paths(),
                previous);
    }

    /** How the files differ from another run's, such as one on a pull request's base. */
    public Drift driftSince(Generation earlier) {
        Set<RepoPath> paths = new TreeSet<>(files.keySet());
        paths.addAll(earlier.files.keySet());
        List<RepoPath> changed = paths.stream()
                .filter(path -> {
                    OutputFile was = earlier.files.get(path);
                    OutputFile is = files.get(path);
                    return was == null
                            || is == null
                            || !Comparison.isCurrent(was.body().bytes(), is);
                })
                .toList();
        return driftFrom(earlier::body, changed, earlier.files.keySet());
    }

    private Drift driftFrom(DriftFinder.Side before, List<RepoPath> changed, Set<RepoPath> formerPaths) {
        List<RepoPath> indexes = Stream.concat(files.keySet().stream(), formerPaths.stream())
                .filter(path -> path.name().equals(FileNames.INDEX))
                .toList();
        return DriftFinder.between(before, this::body, changed, indexes);
    }

    private Optional<FileBody> body(RepoPath path) {
        return Optional.ofNullable(files.get(path)).map(OutputFile::body);
    }

    /** The drift, and all findings: those of the sources and those of validating the files. */
    public Report check() {
        return new Report(findings(this::withValidation), drift());
    }

    private List<Finding> withValidation(Part part) {
        List<Finding> findings = new ArrayList<>(part.findings());
        findings.addAll(Validation.of(part.variants(), part.files(), repository));
        return findings;
    }

    /** Applies {@link #changes} on disk. New files get the owner of the folder that they go in. */
    public void write() {
        boolean listChanges = changes().writes().stream().anyMatch(file -> file.role() == OutputFile.Role.MANIFEST);
        DiskWriter.apply(destination.root(), changes(), listChanges ? manifests(true) : List.of(), progress);
    }
}
