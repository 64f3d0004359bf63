package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.survey.Choice.Reason;
import io.github.llmstxt.framework.survey.Lineup.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Answers "which site?": the user decides, then our manifest, then an index that exists, then the ranking. */
final class SiteChooser {
    /** Each costs a reading of an app's routes, and a monorepo may have dozens. */
    private static final int MOST_APPS_TRIED = 4;

    private final Scope scope;
    private final Settings settings;
    private final Lineup lineup;
    private final Inventory inventory;
    private final Ranking ranking;
    private final UrlFinder finder;

    SiteChooser(Scope scope, Lineup lineup, Inventory inventory, Ranking ranking, Loading.Loader loader) {
        this.scope = scope;
        this.settings = scope.settings();
        this.lineup = lineup;
        this.inventory = inventory;
        this.ranking = ranking;
        this.finder = new UrlFinder(scope, loader);
    }

    /** The sites that the settings allow, the likeliest first. */
    List<Candidate> ranked() {
        Optional<Framework> named = settings.framework().map(lineup::named);
        if (named.isEmpty() && !settings.content().folders().isEmpty()) {
            return List.of(new Candidate(lineup.app(), scope.folder()));
        }
        if (named.isEmpty() && settings.html().isEmpty()) {
            return ranking.order(inventory.sites());
        }
        boolean takesFolders = named.equals(Optional.of(lineup.app()))
                && settings.content().folders().isEmpty();
        List<Candidate> allowed = inventory.sites().stream()
                .filter(site -> named.map(site.framework()::equals).orElse(ranking.kind(site) == Kind.GENERATOR)
                        || (takesFolders && ranking.kind(site) == Kind.FOLDER))
                .toList();
        return allowed.isEmpty()
                ? List.of(new Candidate(named.orElse(lineup.built()), scope.folder()))
                : ranking.order(allowed);
    }

    Choice choose(List<Candidate> ranked) {
        Optional<Candidate> first = ranked.stream().findFirst();
        boolean mayBeRepository = settings.content().folders().isEmpty()
                && settings.html().isEmpty()
                && settings.framework()
                        .filter(id -> !id.equals(lineup.app().id()))
                        .isEmpty();
        Optional<RepoPath> index = first.flatMap(site -> ranking.indexOf(site).or(() -> indexAbove(site)));
        if (!mayBeRepository) {
            return regardless(first.orElseThrow(), index, Reason.NAMED);
        }
        if (first.filter(ranking::hasManifest).isPresent()) {
            return wasRepository(first.get())
                    ? repository(Reason.MANIFEST, first.get().root())
                    : load(first.get(), Reason.MANIFEST, ranking.indexOf(first.get()));
        }
        if (scope.manifestIn().apply(scope.folder()).isPresent() && !scope.hasOutFolder()) {
            return repository(Reason.MANIFEST, scope.folder());
        }
        if (first.flatMap(ranking::indexMaker).isPresent() && !scope.hasOutFolder()) {
            return regardless(first.orElseThrow(), index, Reason.MARKED);
        }
        boolean wantsNewIndex =
                scope.hasOutFolder() && settings.index().equals(Optional.of(Settings.IndexMode.GENERATED));
        if (index.isPresent() && !wantsNewIndex) {
            return withIndex(first, index, Reason.MARKED);
        }
        return likeliest(ranked)
                .or(() -> looseIndexes().stream().findFirst().map(this::ofIndex))
                .orElseGet(() -> repository(Reason.NO_SITE, scope.folder()));
    }

    /** The site that one committed index is about. */
    Choice ofIndex(RepoPath index) {
        return withIndex(inventory.siteOf(index), Optional.of(index), Reason.MARKED);
    }

    /** A site that the user names, or whose build makes an index, is the one even beside an index of the repository. */
    private Choice regardless(Candidate site, Optional<RepoPath> index, Reason reason) {
        Choice choice = withIndex(Optional.of(site), index, reason);
        return choice.candidate().equals(site) ? choice : load(site, reason, Optional.empty());
    }

    private Optional<RepoPath> indexAbove(Candidate site) {
        return looseIndexes().stream()
                .filter(index -> site.root().isWithin(index.parent()))
                .findFirst();
    }

    private List<RepoPath> looseIndexes() {
        return inventory.indexes().stream()
                .filter(index ->
                        !scope.insistsOnFiles() && inventory.siteOf(index).isEmpty())
                .toList();
    }

    /** An index that lies where the site does not serve it may be about the repository instead. */
    private Choice withIndex(Optional<Candidate> site, Optional<RepoPath> index, Reason reason) {
        Optional<Choice> loaded = site.map(candidate -> load(candidate, reason, index));
        if (loaded.isPresent() && (index.isEmpty() || scope.insistsOnFiles())) {
            return loaded.get();
        }
        RepoPath file = index.orElseThrow();
        Optional<Site> routes = loaded.map(choice -> choice.loading().site());
        if (routes.filter(known -> servesAnIndex(known.serving().folder())).isPresent()) {
            return loaded.orElseThrow();
        }
        StoredLinks links = StoredLinks.in(scope, file);
        boolean isBesideProject = file.parent().equals(scope.folder()) || inventory.isProject(file.parent());
        long lead = links.intoRepository() - links.intoSite(routes);
        if (lead > 0 || (lead == 0 && isBesideProject)) {
            return load(new Candidate(lineup.plain(), file.parent()), Reason.MARKED, index);
        }
        return loaded.orElseGet(
                () -> load(new Candidate(UnknownSite.serving(file), file.parent()), Reason.MARKED, index));
    }

    private boolean servesAnIndex(RepoPath folder) {
        return scope.stored()
                .read(scope.repository().real(folder.resolve(FileNames.INDEX)))
                .isPresent();
    }

    private Optional<Choice> likeliest(List<Candidate> ranked) {
        for (Candidate site : ranked.subList(0, Math.min(ranked.size(), MOST_APPS_TRIED))) {
            Choice choice = load(site, Reason.LIKELIEST, Optional.empty());
            boolean isDocs = ranking.kind(site) == Kind.GENERATOR
                    || servesAnIndex(choice.loading().site().serving().folder());
            if (isDocs || isWorthIndexing(choice)) {
                return Optional.of(choice);
            }
            if (ranking.kind(site) == Kind.UNREAD) {
                boolean standsIn = site.framework().readsWellAsRepository() || scope.hasOutFolder();
                return Optional.of(choice).filter(unread -> !standsIn);
            }
        }
        return Optional.empty();
    }

    /** An app in a subfolder may be a demo, a product's interface, or one page that says less than the README. */
    private boolean isWorthIndexing(Choice choice) {
        Site site = choice.loading().site();
        if (choice.loading().listablePages() == 0 || RouteFit.isCodeHost(site.url())) {
            return false;
        }
        if (scope.hasOutFolder() && site.url().isUnknown()) {
            // A script that collects the files from a folder cannot answer a question.
            return false;
        }
        if (site.root().equals(scope.folder())
                || settings.siteUrl().isPresent()
                || settings.framework().isPresent()) {
            return true;
        }
        boolean isOnePage = site.pages().stream()
                .allMatch(page -> page.omission().isPresent() || page.route().equals(Route.HOME));
        boolean hasReadme = scope.repository().list(scope.folder()).stream()
                .anyMatch(file -> file.stem().equalsIgnoreCase("readme"));
        return !(isOnePage && hasReadme)
                && (ranking.isNamedAsSite(choice.candidate()) || !site.url().isUnknown());
    }

    /** Whether the files that the manifest beside an app or the like lists are an index of the repository. */
    private boolean wasRepository(Candidate site) {
        return switch (ranking.kind(site)) {
            case GENERATOR, UNREAD, REPOSITORY -> false;
            case FOLDER -> hasRelativeLinks(site.root());
            case APP ->
                hasRelativeLinks(site.root())
                        || (settings.outputs().isEmpty()
                                && mainFile(site.root()).map(RepoPath::parent).equals(Optional.of(scope.folder())));
        };
    }

    private boolean hasRelativeLinks(RepoPath home) {
        return mainFile(home)
                .filter(file -> StoredLinks.in(scope, file).areRelative())
                .isPresent();
    }

    private Optional<RepoPath> mainFile(RepoPath home) {
        return scope.manifestIn().apply(home).stream()
                .flatMap(Set::stream)
                .filter(file -> List.of(FileNames.INDEX, FileNames.FULL_TEXT).contains(file.name()))
                .min(Comparator.comparingInt(file -> file.value().length()));
    }

    /** A site does not serve the repository's files, so its URL must not go in front of their paths. */
    private Choice repository(Reason reason, RepoPath home) {
        Candidate candidate = new Candidate(lineup.plain(), scope.folder());
        UrlFinder.Located located = finder.load(candidate, Optional.empty(), false);
        Site site = located.loading().site();
        boolean isSitesUrl = !inventory.sites().isEmpty() && !site.url().isNone() && !RouteFit.isCodeHost(site.url());
        if (isSitesUrl && !settings.pages() && (reason != Reason.MANIFEST || hasRelativeLinks(home))) {
            located = new UrlFinder.Located(
                    located.loading()
                            .withSite(site.toBuilder().url(SiteUrl.NONE).build()),
                    Answer.stated(
                            "Not used, since the site does not serve these files. Links are relative.",
                            Optional.empty()));
        }
        return new Choice(candidate, located, reason, home, Optional.empty(), Optional.empty());
    }

    /** A stored index makes the file people's, even if it is git-ignored, and its place is known only after loading. */
    private UrlFinder.Located locate(Candidate site, Optional<RepoPath> index, boolean isMainSite) {
        boolean isBuildsOwn = ranking.kind(site) == Kind.APP
                && index.isEmpty()
                && !scope.insistsOnFiles()
                && !ranking.hasManifest(site)
                && ranking.indexMaker(site).isPresent();
        UrlFinder.Located located = finder.load(site, index, isMainSite, isBuildsOwn);
        return isBuildsOwn && servesAnIndex(located.loading().site().serving().folder())
                ? finder.load(site, index, isMainSite)
                : located;
    }

    /** Where an index exists already, a site that cannot be read does not stop the run. */
    private Choice load(Candidate site, Reason reason, Optional<RepoPath> index) {
        boolean isMainSite =
                reason != Reason.LIKELIEST || ranking.kind(site) == Kind.GENERATOR || ranking.isNamedAsSite(site);
        try {
            return new Choice(site, locate(site, index, isMainSite), reason, site.root(), index, Optional.empty());
        } catch (InputException failure) {
            Optional<RepoPath> existing = index.or(() -> ranking.indexMaker(site)
                    .filter(maker -> !ranking.hasManifest(site))
                    .map(maker -> site.root().resolve(FileNames.INDEX)));
            if (existing.isEmpty()
                    || scope.insistsOnFiles()
                    || !settings.content().folders().isEmpty()) {
                throw failure;
            }
            Framework framework = site.framework();
            Candidate blank = new Candidate(
                    new UnknownSite(framework.id(), framework.label(scope.repository(), site.root()), existing.get()),
                    site.root());
            return new Choice(site, finder.load(blank, index, false), reason, site.root(), index, Optional.of(failure));
        }
    }
}
