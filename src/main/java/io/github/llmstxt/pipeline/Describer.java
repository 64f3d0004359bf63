package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.notes.DescriptionRule;
import io.github.llmstxt.publish.notes.DescriptionsFile;
import io.github.llmstxt.publish.notes.Note;
import io.github.llmstxt.publish.notes.StoredDescriptions;
import io.github.llmstxt.publish.output.Changes;
import io.github.llmstxt.publish.output.DiskWriter;
import io.github.llmstxt.publish.output.FileBody;
import io.github.llmstxt.publish.output.OutputFile;
import io.github.llmstxt.remote.model.Model;
import io.github.llmstxt.remote.model.ReplyText;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings one descriptions file up to date with the pages that it serves. */
public final class Describer {
    private final Path root;
    private final RepoPath file;
    private final Settings settings;
    private final Map<String, Article> pagesByContent = new LinkedHashMap<>();
    private List<Note> stored;
    private final Map<String, Note> current = new HashMap<>();
    private final Findings unusable = new Findings();
    private int usableCount;
    private int unusableCount;

    /** For how many pages the model's reply could be used, and for how many not. */
    public record Tally(int usable, int unusable) {
        public static Tally of(Collection<Describer> describers) {
            return new Tally(
                    describers.stream()
                            .mapToInt(describer -> describer.usableCount)
                            .sum(),
                    describers.stream()
                            .mapToInt(describer -> describer.unusableCount)
                            .sum());
        }

        public int answered() {
            return usable + unusable;
        }

        /** {@code left} pages were not asked about. */
        public String text(int left) {
            return "The model gave a usable reply for " + Wording.count(usable, "page")
                    + (unusable == 0 ? "." : ", and none for " + Wording.count(unusable, "page") + ".")
                    + (left == 0 ? "" : " Left for a later run: " + Wording.count(left, "page") + ".");
        }
    }

    private Describer(Repository repository, RepoPath file, Settings settings) {
        this.root = repository.root();
        this.file = file;
        this.settings = settings;
        this.stored = DescriptionsFile.read(repository, file);
    }

    /** A describer for each file that these publications use. Sites and variants may share one. */
    public static List<Describer> of(Repository repository, List<Publication> publications) {
        Map<RepoPath, Describer> byFile = new LinkedHashMap<>();
        for (Publication publication : publications) {
            RepoPath file = DescriptionsFile.pathOf(repository, publication.settingsFolder(), publication.settings());
            Describer describer =
                    byFile.computeIfAbsent(file, path -> new Describer(repository, path, publication.settings()));
            publication.articles().values().stream()
                    .filter(article -> !article.document().isEmpty())
                    .sorted(Comparator.comparing(article -> article.page().route()))
                    .forEach(article -> describer.pagesByContent.putIfAbsent(fingerprint(article), article));
        }
        byFile.values().forEach(describer -> describer.stored.forEach(describer::keepIfCurrent));
        return List.copyOf(byFile.values());
    }

    public Settings settings() {
        return settings;
    }

    public RepoPath file() {
        return file;
    }

    /** The pages that no note covers: those with no description, and for a review those with one too. */
    public List<Article> pending(boolean review) {
        return pending(review, fingerprint -> false);
    }

    /** The same, less some by their fingerprint. A page whose description has lapsed comes first. */
    public List<Article> pending(boolean review, Predicate<String> isSkipped) {
        Set<String> describedOnce = stored.stream().map(Note::page).collect(Collectors.toSet());
        return pagesByContent.entrySet().stream()
                .filter(page -> !current.containsKey(page.getKey()))
                .filter(page -> review || page.getValue().page().description().isEmpty())
                .filter(page -> !isSkipped.test(page.getKey()))
                .map(Map.Entry::getValue)
                .sorted(Comparator.comparing(article -> !describedOnce.contains(Note.nameOf(article.page()))))
                .toList();
    }

    /** Asks the model about the pages. What it answered before a failure is kept. */
    public void describe(Model model, List<Article> pages, Progress progress, Runnable afterBatch) {
        try (Progress.Task task = progress.start("Asking the model", pages.size())) {
            model.ask(DescriptionPrompt.TASK, pages, answers -> {
                for (Model.Answered<Article> answered : answers) {
                    record(answered, model.name());
                    task.step();
                }
                afterBatch.run();
            });
        }
    }

    /** Takes in up to {@code most} descriptions from elsewhere, for pages that have none. */
    public void adopt(Stream<Note> notes, int most) {
        notes.filter(note -> note.verdict() == Note.Verdict.MISSING)
                .filter(note -> pagesByContent.containsKey(note.content()) && !current.containsKey(note.content()))
                .limit(most)
                .forEach(this::keepIfCurrent);
    }

    /** The notes that the file does not have yet. */
    public List<Note> added() {
        Set<String> known = stored.stream().map(Note::content).collect(Collectors.toSet());
        return current.values().stream()
                .filter(note -> !known.contains(note.content()))
                .toList();
    }

    /** The file as it should be. Notes on pages that are gone are dropped. */
    public String text() {
        return DescriptionsFile.text(notes());
    }

    /** Writes the file, unless it would say the same as before. */
    public void save() {
        Set<Note> notes = notes();
        if (!notes.equals(new HashSet<>(stored))) {
            OutputFile output = new OutputFile(file, OutputFile.Role.SHARED, FileBody.of(DescriptionsFile.text(notes)));
            DiskWriter.apply(root, new Changes(List.of(output), List.of()), List.of(), Progress.NONE);
            stored = List.copyOf(notes);
        }
    }

    private Set<Note> notes() {
        Set<String> waiting = pending(false).stream()
                .map(article -> Note.nameOf(article.page()))
                .collect(Collectors.toSet());
        Set<Note> notes = new HashSet<>(current.values());
        // A stale description stays until it is replaced, so that `generate` goes on warning of it.
        stored.stream()
                .filter(note -> waiting.contains(note.page()) && !current.containsKey(note.content()))
                .forEach(notes::add);
        return notes;
    }

    public List<Finding> unusableReplies() {
        return settings.leveled(unusable.sorted());
    }

    /** The replies that were of no use, and every fault that stands against a description. */
    public List<Finding> findings() {
        Findings findings = new Findings();
        findings.addAll(unusable.sorted());
        pagesByContent.forEach((content, article) -> Optional.ofNullable(current.get(content))
                .flatMap(note -> StoredDescriptions.criticism(article.page(), note))
                .ifPresent(findings::add));
        return settings.leveled(findings.sorted());
    }

    /** The note follows a page that has moved. */
    private void keepIfCurrent(Note note) {
        Article article = pagesByContent.get(note.content());
        if (article != null) {
            current.put(
                    note.content(),
                    new Note(
                            Note.nameOf(article.page()),
                            note.content(),
                            note.model(),
                            note.verdict(),
                            note.description()));
        }
    }

    private void record(Model.Answered<Article> answered, String model) {
        Article article = answered.item();
        Data answer = answered.answer();
        Page page = article.page();
        Optional<Note.Verdict> verdict = page.description().isEmpty()
                ? Optional.of(Note.Verdict.MISSING)
                : answer.get("verdict")
                        .text()
                        .flatMap(Note.Verdict::named)
                        .filter(given -> given != Note.Verdict.MISSING);
        Optional<String> description = verdict.equals(Optional.of(Note.Verdict.GOOD))
                ? Optional.of("")
                : ReplyText.description(answer.get("description"));
        if (verdict.isPresent() && description.isPresent()) {
            String content = fingerprint(article);
            current.put(content, new Note(Note.nameOf(page), content, model, verdict.get(), description.get()));
            usableCount++;
        } else {
            String message = answered.isTooLong()
                    ? "This page is too long for the model. Give the model a larger context, or write the description"
                            + " yourself."
                    : "The model's answer for this page was missing, too long or not plain text. Run `llmstxt describe`"
                            + " again, or write the description yourself.";
            unusable.add(DescriptionRule.UNUSABLE_REPLY.at(page.source().value(), 1, message));
            unusableCount++;
        }
    }

    private static String fingerprint(Article article) {
        return Note.fingerprint(article.page(), article.document());
    }
}
