package io.github.llmstxt.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.GitIgnore;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.Request;
import io.github.llmstxt.publish.output.Changes;
import io.github.llmstxt.publish.output.OutputFile;
import io.github.llmstxt.publish.output.PageText;
import io.github.llmstxt.remote.github.CommitDraft;
import io.github.llmstxt.remote.github.Snapshot;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.review.Account;
import io.github.llmstxt.report.review.IndexDiff;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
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

    /** The same commit, generated as if these source files had this text. */
    Revision withSources(Map<RepoPath, String> texts, Request request) {
        Repository edited = sources.with(contents(texts), Set.of());
        Generation regenerated = Pipeline.generate(edited, committed, request);
        return new Revision(sha, snapshot, edited, committed, regenerated, regenerated.check());
    }

    CommitDraft draft() {
        return draftWith(Map.of());
    }

    /** The generated changes, and these source files. */
    CommitDraft draftWith(Map<RepoPath, String> texts) {
        GitIgnore ignored = new GitIgnore(sources);
        for (OutputFile file : generation.changes().writes()) {
            if (file.role() == OutputFile.Role.INDEX
                    && !snapshot.has(file.path())
                    && ignored.ignoresFolder(file.path().parent())) {
                throw new InputException("git ignores `" + file.path().parent()
                        + "`, so nothing is committed there. Use `mode: write` for a build folder, or set `outputs`.");
            }
        }
        Changes changes = generation.changes();
        Map<RepoPath, Supplier<byte[]>> writes = new LinkedHashMap<>();
        changes.writes().forEach(file -> writes.put(file.path(), file.body()::bytes));
        writes.putAll(contents(texts));
        return new CommitDraft(sha, snapshot, writes, changes.deletions());
    }

    private static Map<RepoPath, Supplier<byte[]>> contents(Map<RepoPath, String> texts) {
        Map<RepoPath, Supplier<byte[]>> contents = new LinkedHashMap<>();
        texts.forEach((path, text) -> contents.put(path, () -> text.getBytes(UTF_8)));
        return contents;
    }

    StoredFiles generated() {
        return generation.generated();
    }

    /** An account of how the commit's files differ from the generated ones. */
    Account account() {
        return new Account(
                Outcome.verdict(report),
                Advice.otherOwners(generation),
                report,
                Account.NOTHING,
                IndexDiff.of(report.drift(), committed, generated()));
    }

    /** How many pages are gone, if that is most of them: more often a broken checkout or config than an edit. */
    OptionalLong lossOfMostPages() {
        long lost = report.drift().pages(Drift.Kind.REMOVED).size();
        long kept = includedSources().count()
                - report.drift().pages(Drift.Kind.ADDED).size();
        if (hasCuratedIndex()) {
            // Such an index keeps its lines, so the loss shows only in the full text.
            kept = pagesInFullText(generated());
            lost = pagesInFullText(committed) - kept;
        }
        return lost >= FEWEST_VANISHED && lost > kept ? OptionalLong.of(lost) : OptionalLong.empty();
    }

    private long pagesInFullText(StoredFiles files) {
        return generation.files().stream()
                .filter(file -> file.role() == OutputFile.Role.FULL_TEXT)
                .flatMap(file -> files.read(file.path()).stream())
                .flatMap(bytes -> new String(bytes, UTF_8).lines())
                .filter(line -> line.startsWith(PageText.SOURCE))
                .distinct()
                .count();
    }

    boolean hasCuratedIndex() {
        return generation.files().stream().anyMatch(file -> file.role() == OutputFile.Role.CURATED_INDEX);
    }

    /** Whether some page comes from what an earlier step built, which no other commit can be asked for. */
    boolean readsBuiltPages() {
        return includedSources().anyMatch(source -> !snapshot.has(source) && sources.isFile(source));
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
