package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.SiteAddress;
import io.github.llmstxt.framework.survey.Authorship.Owner;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Surveys one part of a repository: finds the site that is meant, loads it, and says what is known and how. */
public final class Surveyor {
    private final Scope scope;
    private final Lineup lineup;
    private final Loading.Loader loader;
    private final Inventory inventory;
    private final Ranking ranking;
    private final SiteChooser chooser;
    private final List<Candidate> ranked;

    /**
     * A site and its survey.
     *
     * @param home the folder of its manifest
     * @param folders the repository's folders for its files: the configured ones, else the one that the site serves
     * @param failure what kept its pages from being read
     */
    public record Result(
            Survey survey, Loading loading, RepoPath home, List<RepoPath> folders, Optional<InputException> failure) {}

    public Surveyor(Scope scope, Lineup lineup, Loading.Loader loader) {
        if (!scope.repository().isFolder(scope.folder())) {
            throw new InputException(scope.folder() + " is not a folder of the repository. Correct `path`.");
        }
        this.scope = scope;
        this.lineup = lineup;
        this.loader = loader;
        // A folder may have the marks of two, and then the one that the user names must be seen.
        Stream<Framework> named =
                scope.settings().framework().map(lineup::named).filter(lineup.detectable()::contains).stream();
        this.inventory = new Inventory(
                scope,
                lineup,
                Stream.concat(named, lineup.detectable().stream()).distinct().toList());
        this.ranking = new Ranking(scope, lineup, inventory);
        this.chooser = new SiteChooser(scope, lineup, inventory, ranking, loader);
        this.ranked = chooser.ranked();
    }

    /** The site that is likeliest before any is loaded. */
    public Optional<Candidate> favourite() {
        return ranked.stream().findFirst();
    }

    public Result survey() {
        Choice choice = chooser.choose(ranked);
        SiteAnswers answers = new SiteAnswers(scope, ranking, inventory.sites(), choice);
        choice.loading().context().findings().addAll(answers.findings());
        return result(scope, choice, answers);
    }

    /** The other indexes that people committed, each with the site that it is about. The settings are not theirs. */
    public List<Result> others(Result main) {
        Scope apart = new Scope(
                scope.repository(),
                scope.stored(),
                scope.folder(),
                Settings.parse(""),
                false,
                Optional.empty(),
                scope.manifestIn());
        SiteChooser other = new SiteChooser(apart, lineup, inventory, ranking, loader);
        return otherIndexes(main.survey().index().file(), main.folders()).stream()
                .flatMap(index -> {
                    try {
                        Choice choice = other.ofIndex(index);
                        return Stream.of(result(apart, choice, new SiteAnswers(apart, ranking, List.of(), choice)));
                    } catch (InputException notThisRunsSite) {
                        return Stream.empty();
                    }
                })
                .toList();
    }

    private List<RepoPath> otherIndexes(RepoPath own, List<RepoPath> folders) {
        boolean isBuildStep = scope.hasOutFolder() || scope.settings().html().isPresent();
        return inventory.indexes().stream()
                .filter(index -> !isBuildStep && !index.equals(own) && !folders.contains(index.parent()))
                .toList();
    }

    private Result result(Scope within, Choice choice, SiteAnswers answers) {
        Loading loading = choice.loading();
        Site site = loading.site();
        List<String> outputs = within.settings().outputs();
        List<RepoPath> folders = outputs.isEmpty()
                ? List.of(site.serving().folder())
                : outputs.stream().map(within.folder()::resolve).distinct().toList();
        Optional<Set<RepoPath>> ours = within.manifestIn().apply(choice.home());
        Authorship index = Authorship.of(within, folders, choice.index(), ours, ranking.makersOf(choice.candidate()));
        if (index.owner() == Owner.PEOPLE) {
            // A full text of the repository would only be mistaken for that of the site beside it.
            boolean isBesideSite = choice.reason() == Choice.Reason.MARKED
                    && ranking.kind(choice.candidate()) == Lineup.Kind.REPOSITORY
                    && (!inventory.sites().isEmpty() || !site.root().equals(within.folder()));
            index = isBesideSite ? index.alone() : index;
            if (loading.listablePages() > 0) {
                index = index.saying("To hand it over, run `llmstxt generate --index generated --force` once.");
            }
        }
        List<RepoPath> others = otherIndexes(index.file(), folders);
        if (!others.isEmpty()) {
            index = index.saying("It also checks `" + others.get(0) + "`"
                    + (others.size() > 1 ? " and " + (others.size() - 1) + " more." : "."));
        }
        Answer url = choice.located().url();
        if (site.url().isUnknown()
                && index.isTheirs()
                && (index.owner() == Owner.BUILD || site.pages().isEmpty())) {
            url = Answer.unknown("Unknown, and not needed.", Optional.empty());
        }
        Map<String, String> pins = new LinkedHashMap<>(answers.pins());
        if (url.isInferred()) {
            pins.put("site-url", site.url().toString());
        }
        Optional<InputException> question = loading.context()
                .address()
                .gap()
                .map(SiteAddress.Gap::question)
                .filter(asks -> site.url().isUnknown());
        Survey survey = new Survey(answers.site(), index, url, answers.sources(), ours.isEmpty(), pins, question);
        return new Result(survey, loading, choice.home(), folders, choice.failure());
    }
}
