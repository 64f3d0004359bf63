package io.github.llmstxt.check.eval;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.config.VariantSettings;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.llmstxt.Entry;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.output.GeneratedFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** One file of questions, put to the index of the sites that name it. Offline and lexical, so only a proxy. */
public final class Evaluation {
    private final Settings settings;
    private final Catalogue catalogue;
    private final IndexSearch search;

    private Evaluation(GeneratedFiles generation, List<Publication> sites) {
        this.settings = sites.get(0).settings();
        this.catalogue = new Catalogue(generation, sites);
        this.search = new IndexSearch(catalogue.entries());
    }

    /** The evaluation for each file of questions that {@code wanted} accepts; {@code named} beats the config's files. */
    public static Map<RepoPath, Evaluation> byFile(
            GeneratedFiles generation, Optional<RepoPath> named, Predicate<RepoPath> wanted) {
        Map<RepoPath, List<Publication>> sites = new TreeMap<>();
        for (Publication site : generation.publications()) {
            RepoPath file = named.orElse(questionsOf(site));
            if (isCurrentVariant(site) && wanted.test(file)) {
                sites.computeIfAbsent(file, key -> new ArrayList<>()).add(site);
            }
        }
        Map<RepoPath, Evaluation> evaluations = new TreeMap<>();
        sites.forEach((file, sharing) -> evaluations.put(file, new Evaluation(generation, sharing)));
        return evaluations;
    }

    public static RepoPath questionsOf(Publication site) {
        return site.settingsFolder().resolve(site.settings().model().questions());
    }

    private static boolean isCurrentVariant(Publication site) {
        List<VariantSettings> variants = site.settings().variants();
        return variants.isEmpty() || variants.get(0).name().equals(site.variant());
    }

    public Settings settings() {
        return settings;
    }

    public Ranking rank(Question question) {
        Set<Entry> answers = catalogue.answering(question);
        List<IndexSearch.Hit> hits = search.search(question.text());
        return new Ranking(
                question,
                answers,
                IndexSearch.rank(hits, answers::contains),
                hits.stream().findFirst().map(IndexSearch.Hit::entry),
                settings.model().top());
    }

    List<Entry> entries() {
        return catalogue.entries();
    }

    IndexSearch search() {
        return search;
    }
}
