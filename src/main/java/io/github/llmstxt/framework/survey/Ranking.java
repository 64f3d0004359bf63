package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.survey.Lineup.Kind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Orders a repository's sites by how likely each is the one that its maintainers mean. */
final class Ranking {
    /** The usual names of a site's folder, the likeliest to hold docs first. The repository's root counts as "site". */
    private static final List<Pattern> SITE_NAMES = List.of(
            Pattern.compile("(?:.*[-_])?(?:docs?|documentation)(?:[-_].*)?"),
            Pattern.compile("(?:.*[-_])?(?:site|website|www|homepage|landing|marketing)(?:[-_].*)?"),
            Pattern.compile("web|frontend|public"));

    private final Scope scope;
    private final Lineup lineup;
    private final Inventory inventory;
    private final Map<Candidate, List<Maker>> makers = new HashMap<>();

    Ranking(Scope scope, Lineup lineup, Inventory inventory) {
        this.scope = scope;
        this.lineup = lineup;
        this.inventory = inventory;
    }

    /** Two docs generators that nothing tells apart are an error that lists them. */
    List<Candidate> order(List<Candidate> sites) {
        if (sites.size() < 2) {
            return sites;
        }
        Comparator<Candidate> order = Comparator.<Candidate, Boolean>comparing(site -> !hasManifest(site))
                .thenComparing(site -> !hasManifest(site) && !isMarked(site))
                // Where both have an index, the one whose pages can be read can also be guarded.
                .thenComparing(site -> kind(site) == Kind.UNREAD && isMarked(site))
                .thenComparing(this::kind)
                // Among generators the outermost is the project's own; an app's folder says more by its name.
                .thenComparingInt(site -> kind(site) == Kind.GENERATOR ? depth(site) : nameRank(site))
                .thenComparingInt(site -> kind(site) == Kind.GENERATOR ? nameRank(site) : depth(site));
        List<Candidate> ranked = sites.stream().sorted(order).toList();
        Candidate first = ranked.get(0);
        List<Candidate> tied =
                ranked.stream().filter(site -> order.compare(site, first) == 0).toList();
        if (tied.size() > 1 && kind(first) == Kind.GENERATOR && (hasManifest(first) || !isMarked(first))) {
            throw new InputException("found several sites: "
                    + tied.stream().map(Candidate::toString).collect(Collectors.joining(", "))
                    + ". Name one as DIR or `path`, or list them under `sites` in " + ConfigFile.NAME + ".");
        }
        return ranked;
    }

    Kind kind(Candidate site) {
        return lineup.kindOf(site.framework());
    }

    boolean hasManifest(Candidate site) {
        // No file is ever written for a generator that cannot be read, so that manifest is another run's.
        return scope.manifestIn().apply(site.root()).isPresent() && kind(site) != Kind.UNREAD;
    }

    /** Whether it has an index already: one that is committed, or one that its build makes. */
    boolean isMarked(Candidate site) {
        return indexOf(site).isPresent() || indexMaker(site).isPresent();
    }

    Optional<RepoPath> indexOf(Candidate site) {
        return inventory.indexes().stream()
                .filter(index -> inventory.siteOf(index).equals(Optional.of(site)))
                .findFirst();
    }

    Optional<Maker> indexMaker(Candidate site) {
        return makersOf(site).stream().filter(Maker::makesIndex).findFirst();
    }

    List<Maker> makersOf(Candidate site) {
        return makers.computeIfAbsent(
                site,
                key -> kind(site) == Kind.REPOSITORY
                        ? List.of()
                        : new Makers(scope.repository(), site)
                                .find(hasManifest(site) || indexOf(site).isPresent()));
    }

    /** False for a folder such as {@code dashboard} or {@code editor}, which is more often a product than its site. */
    boolean isNamedAsSite(Candidate site) {
        return nameRank(site) < SITE_NAMES.size();
    }

    private int nameRank(Candidate site) {
        String name =
                site.root().equals(scope.folder()) ? "site" : site.root().name().toLowerCase(Locale.ROOT);
        int rank = 0;
        while (rank < SITE_NAMES.size() && !SITE_NAMES.get(rank).matcher(name).matches()) {
            rank++;
        }
        return rank;
    }

    private static int depth(Candidate site) {
        return site.root().segments().size();
    }
}
