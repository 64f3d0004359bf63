package io.github.llmstxt.output;

import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.source.Parallel;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.StoredFiles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Decides what may be replaced or deleted where the files go.
 *
 * @param listed what the stored manifests name
 * @param sources the site's own pages, which not even {@code force} replaces
 */
public record Ownership(StoredFiles stored, Predicate<RepoPath> listed, Predicate<RepoPath> sources, boolean force) {

    /** Stops, before anything is written, at the files that are in the way. */
    public Changes changes(List<OutputFile> files, Collection<RepoPath> previous) {
        List<Verdict> verdicts = Parallel.map(files, this::judge);
        List<OutputFile> writes = new ArrayList<>();
        List<RepoPath> deletions = new ArrayList<>();
        List<RepoPath> foreign = new ArrayList<>();
        Set<RepoPath> kept = new HashSet<>();
        for (int i = 0; i < files.size(); i++) {
            kept.add(files.get(i).path());
            if (verdicts.get(i) == Verdict.WRITE) {
                writes.add(files.get(i));
            } else if (verdicts.get(i) == Verdict.DELETE) {
                deletions.add(files.get(i).path());
            } else if (verdicts.get(i) == Verdict.FOREIGN) {
                foreign.add(files.get(i).path());
            }
        }
        if (!foreign.isEmpty()) {
            throw new InputException(
                    foreign.get(0).value(),
                    1,
                    "this file was not written by llmstxt-action"
                            + (foreign.size() > 1 ? ", nor were " + (foreign.size() - 1) + " more in the way" : "")
                            + ". Nothing was changed. Move it, or pass --force (the `force` input) to replace it.");
        }
        previous.stream()
                .filter(path -> !kept.contains(path)
                        && stored.read(path).filter(bytes -> owns(path, bytes)).isPresent())
                .forEach(deletions::add);
        return new Changes(writes, deletions);
    }

    private enum Verdict {
        CURRENT,
        WRITE,
        DELETE,
        FOREIGN
    }

    private Verdict judge(OutputFile file) {
        RepoPath path = file.path();
        Optional<byte[]> bytes = stored.read(path);
        if (file.role() == OutputFile.Role.SHARED && !file.body().isLargerThan(0)) {
            // It held nothing but our block.
            return bytes.isEmpty() ? Verdict.CURRENT : Verdict.DELETE;
        }
        if (bytes.isEmpty()) {
            return Verdict.WRITE;
        }
        if (Comparison.isCurrent(bytes.get(), file)) {
            return Verdict.CURRENT;
        }
        if (!file.role().isOwned() || owns(path, bytes.get())) {
            return Verdict.WRITE;
        }
        if (sources.test(path)
                || !(OutputGuard.hasOurName(path) || path.extension().equals("md"))) {
            throw new InputException(
                    path.value(),
                    1,
                    "a generated file would replace this source. Write to the build folder with --out.");
        }
        return force ? Verdict.WRITE : Verdict.FOREIGN;
    }

    private boolean owns(RepoPath path, byte[] content) {
        return listed.test(path) && OutputGuard.isOurs(path, content);
    }
}
