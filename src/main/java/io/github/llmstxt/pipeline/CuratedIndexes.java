package io.github.llmstxt.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.core.source.TextDecoder;
import io.github.llmstxt.publish.output.FileBody;
import io.github.llmstxt.publish.output.OutputFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the llms.txt that a site's authors write themselves, and guards it. */
final class CuratedIndexes {
    private final SiteRun run;
    private final Repository repository;
    private final StoredFiles stored;
    private final Findings findings;
    private final List<RepoPath> theirs;

    /** {@code ours} has every path that a manifest in the repository lists for this site. */
    CuratedIndexes(SiteRun run, Repository repository, StoredFiles stored, Set<RepoPath> ours, Findings findings) {
        this.run = run;
        this.repository = repository;
        this.stored = stored;
        this.findings = findings;
        Optional<Settings.IndexMode> mode = run.current().settings().index();
        List<RepoPath> present = run.folders().stream()
                .map(folder -> repository.real(folder.resolve(FileNames.INDEX)))
                .filter(path -> !mode.equals(Optional.of(Settings.IndexMode.GENERATED))
                        && stored.read(path).isPresent())
                .toList();
        List<RepoPath> unowned =
                present.stream().filter(path -> !ours.contains(path)).toList();
        boolean insists = mode.equals(Optional.of(Settings.IndexMode.CURATED));
        if (insists && present.isEmpty()) {
            throw new InputException(
                    run.folders().get(0).resolve(FileNames.INDEX).value(),
                    1,
                    "`index` is curated, but this file does not exist. Write it, or run once without that setting to"
                            + " get a first draft.");
        }
        this.theirs = insists && unowned.isEmpty() ? present.subList(0, 1) : unowned;
    }

    /** The folder's root index, if the site's is curated. A folder with none of its own gets a copy, which we own. */
    Optional<OutputFile> indexFor(RepoPath folder) {
        RepoPath own = repository.real(folder.resolve(FileNames.INDEX));
        RepoPath name = RepoPath.of(FileNames.INDEX);
        if (theirs.contains(own)) {
            return Optional.of(new OutputFile(name, OutputFile.Role.CURATED_INDEX, FileBody.of(guarded(own))));
        }
        return theirs.stream()
                .findFirst()
                .map(first -> new OutputFile(
                        name,
                        OutputFile.Role.INDEX,
                        FileBody.of(TextDecoder.decode(guarded(first).getBytes(UTF_8), first.value(), findings))));
    }

    private String guarded(RepoPath path) {
        return new IndexWatch(run, repository, stored).guard(path, findings);
    }
}
