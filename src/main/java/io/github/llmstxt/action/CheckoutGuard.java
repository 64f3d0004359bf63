package io.github.llmstxt.action;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.GitIgnore;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.remote.github.Checkout;
import io.github.llmstxt.remote.github.Hashes;
import io.github.llmstxt.remote.github.Snapshot;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;

/**
 * Keeps files from being committed that were clearly not generated from the commit's sources. What earlier steps
 * built or edited is welcome; a sparse checkout, or one of another ref, is not.
 */
final class CheckoutGuard {
    /** Each costs a request. */
    private static final int MOST_SAMPLES = 3;

    private final Job job;
    private final Checkout checkout;
    private final Revision revision;

    CheckoutGuard(Job job, Checkout checkout, Revision revision) {
        this.job = job;
        this.checkout = checkout;
        this.revision = revision;
    }

    void requireOwnSources() {
        List<RepoPath> pages = sites().flatMap(site -> site.pages().stream())
                .map(Page::source)
                .distinct()
                .toList();
        Snapshot commit = revision.snapshot();
        GitIgnore ignored = new GitIgnore(revision.sources());
        refuseIfForeign(pages.stream().filter(commit::has));
        // A whole new folder may well be another version's docs, checked out on purpose.
        refuseIfForeign(pages.stream()
                .filter(page -> !commit.has(page) && commit.hasFolder(page.parent()) && !ignored.ignores(page)));
        refuseIfForeign(sites().flatMap(site -> revision.sources().list(site.root()).stream())
                .filter(commit::has)
                .filter(file -> revision.generated().read(file).isEmpty()));
        refuseIfIncomplete();
    }

    private Stream<Site> sites() {
        return revision.generation().publications().stream().map(Publication::site);
    }

    /** GitHub knows what another ref holds, and has never seen what an earlier step wrote. */
    private void refuseIfForeign(Stream<RepoPath> files) {
        List<RepoPath> changed = files.filter(file -> checkout.isNew(revision.sources(), file, revision.snapshot()))
                .limit(MOST_SAMPLES)
                .toList();
        if (!changed.isEmpty() && changed.stream().allMatch(checkout::isKnownToGitHub)) {
            throw refusal("`" + changed.get(0) + "` is from another commit", "`ref`");
        }
    }

    /** Missing files matter only if the site comes out differently with them. */
    private void refuseIfIncomplete() {
        NavigableSet<RepoPath> needed = new ConcurrentSkipListSet<>();
        Optional<Repository> whole = checkout.completed(revision.sources(), revision.snapshot(), needed::add);
        if (whole.isEmpty()) {
            return;
        }
        boolean isSame = Revisions.ifPossible(() -> Pipeline.generate(whole.get(), revision.committed(), job.request()))
                .filter(other -> contents(other).equals(contents(revision.generation())))
                .isPresent();
        if (!isSame) {
            String what = needed.isEmpty() ? "files that the site needs are" : "`" + needed.first() + "` is";
            throw refusal(what + " missing", "`sparse-checkout` and `ref`");
        }
    }

    private static List<String> contents(Generation generation) {
        return generation.files().stream()
                .map(file -> file.path() + " " + Hashes.brief(file.body().text()))
                .toList();
    }

    private InputException refusal(String problem, String options) {
        return new InputException("the workspace does not hold commit " + revision.sha() + ": " + problem
                + ", so nothing was committed. Run `actions/checkout` without " + options
                + "; if it is meant, set `force: true`.");
    }
}
