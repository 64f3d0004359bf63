package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.publish.PublishRule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Decides what may be replaced or deleted where the files go.
 *
 * @param listed what the stored manifests name
 * @param sources the site's own pages, which not even {@code force} replaces
 */
public record Ownership(StoredFiles stored, Predicate<RepoPath> listed, Predicate<RepoPath> sources, boolean force) {

    /** The paths at which someone else's file is in the way. A page's own source there stops the run. */
    public List<RepoPath> foreign(List<OutputFile> files) {
        List<Boolean> verdicts = Parallel.map(files, this::isForeign);
        return IntStream.range(0, files.size())
                .filter(verdicts::get)
                .mapToObj(index -> files.get(index).path())
                .toList();
    }

    /** One finding for all of them, since a folder of Markdown may hold hundreds. */
    public static Finding warning(List<RepoPath> foreign) {
        RepoPath first = foreign.get(0);
        return PublishRule.FOREIGN_FILE.at(
                first.value(),
                1,
                "This tool did not write this file, so it is left alone"
                        + (foreign.size() > 1 ? ", as are " + (foreign.size() - 1) + " more" : "")
                        + ". To hand it over, run once with --force (the `force` input)."
                        + (first.name().equals(FileNames.FULL_TEXT)
                                ? " To keep it, set `full.layout` to `none`."
                                : ""));
    }

    /** None of the files may be {@link #foreign}. */
    public Changes changes(List<OutputFile> files, Collection<RepoPath> previous) {
        List<Verdict> verdicts = Parallel.map(files, this::judge);
        List<OutputFile> writes = new ArrayList<>();
        List<RepoPath> deletions = new ArrayList<>();
        Set<RepoPath> kept = new HashSet<>();
        for (int i = 0; i < files.size(); i++) {
            kept.add(files.get(i).path());
            if (verdicts.get(i) == Verdict.WRITE) {
                writes.add(files.get(i));
            } else if (verdicts.get(i) == Verdict.DELETE) {
                deletions.add(files.get(i).path());
            }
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
        DELETE
    }

    private Verdict judge(OutputFile file) {
        RepoPath path = file.path();
        Optional<byte[]> bytes = stored.read(path);
        if (file.role() == OutputFile.Role.SHARED && !file.body().isLargerThan(0)) {
            // It held nothing but our block.
            return bytes.isEmpty() ? Verdict.CURRENT : Verdict.DELETE;
        }
        return bytes.filter(there -> Comparison.isCurrent(there, file)).isPresent() ? Verdict.CURRENT : Verdict.WRITE;
    }

    private boolean isForeign(OutputFile file) {
        RepoPath path = file.path();
        if (!file.role().isOwned() || (listed.test(path) && OutputGuard.hasOurName(path))) {
            return false;
        }
        Optional<byte[]> bytes = stored.read(path);
        if (bytes.isEmpty() || owns(path, bytes.get()) || Comparison.isCurrent(bytes.get(), file)) {
            return false;
        }
        if (sources.test(path)
                || !(OutputGuard.hasOurName(path) || path.extension().equals("md"))) {
            throw new InputException(
                    path.value(),
                    1,
                    "a generated file would replace this source. Write to the build folder with --out.");
        }
        return !force;
    }

    private boolean owns(RepoPath path, byte[] content) {
        return listed.test(path) && OutputGuard.isOurs(path, content);
    }
}
