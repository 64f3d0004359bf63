package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.Evidence;
import io.github.llmstxt.framework.SiteAddress;
import io.github.llmstxt.framework.survey.UrlClues.Clue;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Loads a site under the URL that the user gives, that its config states, or that its other files point to. */
final class UrlFinder {
    private final Scope scope;
    private final Loading.Loader loader;

    /** A loaded site, and how its URL is known. */
    record Located(Loading loading, Answer url) {}

    UrlFinder(Scope scope, Loading.Loader loader) {
        this.scope = scope;
        this.loader = loader;
    }

    /**
     * @param index an index that people committed for the site, wherever it lies
     * @param isMainSite whether what the project says of its homepage is likely to be about this site
     */
    Located load(Candidate candidate, Optional<RepoPath> index, boolean isMainSite) {
        return load(candidate, index, isMainSite, false);
    }

    /** {@code isBuildsOwn} if the site's build makes its index. */
    Located load(Candidate candidate, Optional<RepoPath> index, boolean isMainSite, boolean isBuildsOwn) {
        Loading loading = loader.load(candidate, scope.settings(), Optional.empty(), isBuildsOwn);
        Site site = loading.site();
        SiteAddress address = loading.context().address();
        if (site.url().isNone()) {
            return new Located(loading, Answer.stated("None, so links are relative.", Optional.empty()));
        }
        List<RepoPath> theirs = index.stream().toList();
        if (address.gap().isPresent()) {
            return infer(candidate, loading, theirs, isMainSite);
        }
        Optional<Evidence> stated = address.statedAt();
        if (stated.isPresent()) {
            report(
                    new UrlClues(scope, site, Optional.empty()).fromOwnFiles(theirs),
                    new Clue(site.url(), "`" + stated.get() + "`", stated),
                    loading.context().findings());
        }
        String source = stated.map(place -> "`" + place + "` says").orElse("`site-url` says");
        return new Located(loading, Answer.stated(site.url() + ", as " + source + ".", stated));
    }

    private Located infer(Candidate candidate, Loading unplaced, List<RepoPath> theirs, boolean isMainSite) {
        SiteAddress.Gap gap = unplaced.context().address().gap().orElseThrow();
        Finding question = gap.question().toFinding();
        Optional<Evidence> asked = Optional.of(new Evidence(RepoPath.of(question.path()), question.line()));
        Optional<Set<RepoPath>> manifest = scope.manifestIn().apply(candidate.root());
        Stream<RepoPath> ours = manifest.stream()
                .flatMap(Set::stream)
                .filter(file -> file.name().equals(FileNames.INDEX))
                .limit(1);
        UrlClues clues = new UrlClues(scope, unplaced.site(), gap.basePath());
        List<Clue> own = clues.fromOwnFiles(Stream.concat(theirs.stream(), ours).toList());
        List<Clue> all = Stream.concat(own.stream(), isMainSite ? clues.fromProject().stream() : Stream.empty())
                .toList();
        if (own.isEmpty() && manifest.isPresent() && gap.placeholder().isPresent()) {
            // The stored files were made with it, and a run that worked must not start to fail.
            Loading loading = reload(candidate, unplaced, gap.placeholder().get());
            loading.context()
                    .findings()
                    .add(SurveyRule.UNKNOWN_SITE_URL.at(
                            question.path(), question.line(), Answer.sentence(question.message())));
            return new Located(
                    loading, Answer.inferred(gap.placeholder().get() + ", which readers cannot reach.", asked));
        }
        if (all.isEmpty() || (manifest.isEmpty() && own.stream().anyMatch(clue -> disagree(clue, all.get(0))))) {
            all.stream()
                    .findFirst()
                    .ifPresent(first -> report(own, first, unplaced.context().findings()));
            String why = all.isEmpty()
                    ? "Unknown."
                    : "Unknown: " + own.get(0).source() + " give " + own.get(0).url() + ", but other files do not.";
            return new Located(unplaced, Answer.unknown(why + " Set `site-url`.", asked));
        }
        Clue best = all.get(0);
        Loading loading = reload(candidate, unplaced, best.url());
        report(own.isEmpty() ? all : own, best, loading.context().findings());
        return new Located(
                loading,
                Answer.inferred(
                        best.url() + ", inferred from " + best.source() + ". To confirm or correct it, set `site-url`.",
                        best.evidence()));
    }

    private Loading reload(Candidate candidate, Loading unplaced, SiteUrl url) {
        return unplaced.movedTo(url).orElseGet(() -> loader.load(candidate, scope.settings(), Optional.of(url), false));
    }

    private static boolean disagree(Clue one, Clue other) {
        return !one.agreesWith(other.url());
    }

    private static void report(List<Clue> clues, Clue chosen, Findings findings) {
        for (Clue clue : clues) {
            if (disagree(clue, chosen) && clue.evidence().isPresent()) {
                Evidence place = clue.evidence().get();
                findings.add(SurveyRule.CONFLICTING_SITE_URL.at(
                        place.file().value(),
                        place.line(),
                        "This puts the site at " + clue.url() + ", but it is at " + chosen.url() + " according to "
                                + chosen.source() + ". Correct the one that is wrong, or set `site-url`."));
            }
        }
    }
}
