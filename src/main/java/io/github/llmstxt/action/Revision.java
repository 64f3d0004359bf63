package io.github.llmstxt.action;

import io.github.llmstxt.drift.Drift;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.github.CommitDraft;
import io.github.llmstxt.github.Snapshot;
import io.github.llmstxt.output.OutputFile;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.review.Account;
import io.github.llmstxt.report.review.IndexDiff;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.source.GitIgnore;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import io.github.llmstxt.source.StoredFiles;
import java.util.List;
import java.util.stream.Stream;

/** The site as generated from one commit, beside the files that the commit holds. */
record Revision(
        String sha,
        Snapshot snapshot,
        Repository sources,
        StoredFiles committed,
        Generation generation,
        Report report) {
    /** Fewer vanished pages than this are an edit, however small the site. */
    private static final int FEWEST_VANISHED = 3;

    boolean isCurrent() {
        return generation.changes().isEmpty();
    }

    CommitDraft draft() {
        GitIgnore ignored = new GitIgnore(sources);
        for (OutputFile file : generation.changes().writes()) {
            if (file.role() == OutputFile.Role.INDEX
                    && !snapshot.has(file.path())
                    && ignored.ignores(file.path().parent())) {
                throw new InputException("git ignores `" + file.path().parent()
                        + "`, so nothing is committed there. Use `mode: write` for a build folder, or set `outputs`.");
            }
        }
        return new CommitDraft(sha, snapshot, generation.changes());
    }

    StoredFiles generated() {
        return path -> generation.files().stream()
                .filter(file -> file.path().equals(path))
                .findFirst()
                .map(file -> file.body().bytes());
    }

    /** An account of how the commit's files differ from the generated ones. */
    Account account() {

        return new Account(
                Outcome.verdict(report),
                List.of(),
                report,
                Account.NOTHING,
                IndexDiff.of(report.drift(), committed, generated()));
    }

    /** Whether most pages are gone, which is more often a broken checkout or config than an edit. */
    boolean losesMostPages() {
        Drift drift = report.drift();
        int removed = drift.pages(Drift.Kind.REMOVED).size();
        long kept = includedSources().count() - drift.pages(Drift.Kind.ADDED).size();
        return removed >= FEWEST_VANISHED && removed > kept;
    }

    /** Whether some page comes from what an earlier step built, which no other commit can be asked for. */
    boolean readsBuiltPages() {
        return includedSources().anyMatch(source -> !snapshot.has(source));
    }

    boolean hasWebsite() {
        return generation.publications().stream()
                .anyMatch(publication -> !publication.site().url().isNone());
    }

    private Stream<RepoPath> includedSources() {
        return generation.publications().stream()
                .flatMap(publication -> publication.site().pages().stream())
                .filter(page -> page.omission().isEmpty())
                .map(Page::source);
    }
}
