package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.Evidence;
import io.github.llmstxt.framework.survey.Choice.Reason;
import io.github.llmstxt.framework.survey.Lineup.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts a choice of site into words: which one it is and why, what it serves, and what speaks against it. */
final class SiteAnswers {
    private static final String TO_INDEX_THE_SITE =
            "build it and pass `--html`, or name its pages under `content.folders`";

    private final Scope scope;
    private final Ranking ranking;
    private final Choice choice;
    private final Site site;
    private final Kind kind;
    /** The sites that might have been meant instead. */
    private final List<Candidate> rivals;

    SiteAnswers(Scope scope, Ranking ranking, List<Candidate> sites, Choice choice) {
        this.scope = scope;
        this.ranking = ranking;
        this.choice = choice;
        this.site = choice.loading().site();
        this.kind = ranking.kind(choice.candidate());
        this.rivals = sites.stream()
                .filter(other -> !other.equals(choice.candidate()))
                .filter(other -> kind != Kind.GENERATOR || ranking.isMarked(other) || mayHoldDocs(other))
                .filter(other -> scope.settings().framework().stream()
                        .allMatch(other.framework().id()::equals))
                .toList();
    }

    /** Beside a docs generator, a site in its root is one of its parts, and an app is most often the product itself. */
    private boolean mayHoldDocs(Candidate other) {
        boolean isGenerator = ranking.kind(other) == Kind.GENERATOR || ranking.kind(other) == Kind.UNREAD;
        return !other.root().isWithin(site.root()) && (isGenerator || ranking.isNamedAsSite(other));
    }

    Answer site() {
        Optional<Evidence> config =
                choice.loading().context().address().config().map(file -> new Evidence(file, 1));
        if (kind == Kind.REPOSITORY) {
            return repository();
        }
        String name = Answer.sentence(choice.loading().label()) + " " + Survey.place(site.root());
        if (choice.reason() == Reason.MANIFEST) {
            return Answer.stated(name + ", where this tool's manifest is.", Optional.of(manifest()));
        }
        if (rivals.isEmpty()
                || (site.root().equals(scope.folder())
                        && (!site.root().isRoot() || scope.settings().path().isPresent()))) {
            return Answer.stated(
                    name + config.map(file -> ", as `" + file + "` shows.").orElse("."), config);
        }
        String why = ranking.isMarked(choice.candidate()) ? "It has an llms.txt, so it" : "It";
        return Answer.inferred(
                name + ". " + why + " is taken to be the one that you mean, rather than " + describeRivals()
                        + ". To choose another, set `path`.",
                choice.index().map(index -> new Evidence(index, 1)).or(() -> config));
    }

    private Answer repository() {
        String name = site.root().isRoot() ? "the repository's files" : "the files " + Survey.place(site.root());
        if (choice.reason() == Reason.MANIFEST) {
            return Answer.stated("None. This tool's manifest keeps an index of " + name + ".", Optional.of(manifest()));
        }
        if (rivals.isEmpty() || choice.reason() == Reason.NAMED) {
            return Answer.stated("None, so the index is of " + name + ".", Optional.empty());
        }
        if (choice.index().isPresent()) {
            return Answer.inferred(
                    "None, since `" + choice.index().get() + "` links to " + name + " and not to " + describeRivals()
                            + ". To index a site as well, set `framework`.",
                    choice.index().map(index -> new Evidence(index, 1)));
        }
        return Answer.inferred(
                "None with pages to list, so the index is of " + name + ". To index " + describeRivals() + " instead, "
                        + TO_INDEX_THE_SITE + ".",
                Optional.of(new Evidence(rivals.get(0).root(), 1)));
    }

    Answer sources() {
        if (kind == Kind.REPOSITORY) {
            return Answer.stated("The README, docs and examples, less working notes.", Optional.empty());
        }
        if (choice.failure().isPresent()) {
            Finding problem = choice.failure().get().toFinding();
            Evidence place = new Evidence(RepoPath.of(problem.path()), problem.line());
            return Answer.unknown("Unknown, since `" + place + "` cannot be read.", Optional.of(place));
        }
        Optional<Evidence> open = Stream.concat(
                        site.unrouted().stream(), site.openRoutes().stream().map(OpenRoutes::source))
                .findFirst()
                .map(file -> new Evidence(file, 1));
        if (site.pages().isEmpty() && kind != Kind.GENERATOR) {
            return Answer.unknown(
                    "Unknown, since this tool cannot read the site's routes. So no link to the site is called dead. To"
                            + " list its pages, " + TO_INDEX_THE_SITE + ".",
                    open);
        }
        String served = "Only the pages that the site serves.";
        return open.isEmpty()
                ? Answer.stated(served, Optional.empty())
                : Answer.unknown(
                        served + " It may also answer at URLs that are no known page, as with `" + open.get() + "`.",
                        open);
    }

    /** The config keys that would state what {@link #site} infers. */
    Map<String, String> pins() {
        if (!site().isInferred()) {
            return Map.of();
        }
        boolean sharesFramework = rivals.stream()
                .anyMatch(other -> other.framework().equals(choice.candidate().framework()));
        if (kind == Kind.REPOSITORY) {
            // With `framework: plain`, a site-url would go in front of the files' paths.
            boolean isPlain = site.root().equals(scope.folder())
                    && scope.settings().siteUrl().isEmpty();
            return isPlain ? Map.of("framework", choice.candidate().framework().id()) : Map.of();
        }
        return sharesFramework || kind == Kind.UNREAD
                ? Map.of(
                        "path",
                        RepoPath.of(site.root().relativeTo(scope.folder())).toString())
                : Map.of("framework", choice.candidate().framework().id());
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        boolean isChosenByUser = scope.settings().framework().isPresent() || scope.insistsOnFiles();
        if (choice.reason() == Reason.MANIFEST && !isChosenByUser) {
            disagreement()
                    .ifPresent(why -> findings.add(SurveyRule.MANIFEST_DISAGREES.at(
                            manifest().file().value(),
                            1,
                            why + " This manifest keeps the generated files where they are. To start afresh, delete it"
                                    + " and the files that it lists. To keep them, set `framework: "
                                    + choice.candidate().framework().id() + "`.")));
        }
        if (kind == Kind.REPOSITORY
                && choice.index().isEmpty()
                && choice.reason() != Reason.NAMED
                && !rivals.isEmpty()) {
            Finding notTheSite = SourceRule.NOT_SERVED.at(
                    site.root().resolve(FileNames.INDEX).value(),
                    1,
                    "This index is of the repository, and " + describeRivals()
                            + " does not serve it. To index the site, " + TO_INDEX_THE_SITE + ".");
            boolean wantedTheSite = scope.settings().siteUrl().isPresent() && !RouteFit.isCodeHost(site.url());
            findings.add(wantedTheSite ? notTheSite.withSeverity(Severity.WARNING) : notTheSite);
        }
        return findings;
    }

    private Optional<String> disagreement() {
        Optional<Maker> maker = ranking.indexMaker(choice.candidate());
        if (maker.isPresent()) {
            return Optional.of("Your build makes llms.txt too, with " + maker.get() + ".");
        }
        boolean hasOwnIndex = choice.index().isPresent();
        return rivals.stream()
                .filter(other -> !ranking.hasManifest(other) || other.root().equals(choice.home()))
                .filter(other -> kind == Kind.REPOSITORY
                        ? ranking.isMarked(other) || ranking.kind(other) == Kind.GENERATOR
                        : ranking.isMarked(other) && !hasOwnIndex)
                .findFirst()
                .map(other -> "A first run would take " + describe(other) + " for the site that you mean.");
    }

    private Evidence manifest() {
        return new Evidence(choice.home().resolve(FileNames.MANIFEST), 1);
    }

    private String describeRivals() {
        int others = rivals.size() - 1;
        return describe(rivals.get(0))
                + (others == 0 ? "" : others == 1 ? " or one other" : " or " + others + " others");
    }

    private String describe(Candidate other) {
        return "the " + other.framework().label(scope.repository(), other.root()) + " site "
                + Survey.place(other.root());
    }
}
