package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.language.markdown.Document;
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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Brings one descriptions file up to date with the pages that it serves. */
public final class Describer {
    private static final int EXCERPT_LENGTH = 6000;
    private static final String INSTRUCTIONS = """
            You write the descriptions in an llms.txt, the index from which an AI agent chooses which documentation page to read.
            Each item is a page. A good description is one plain sentence of at most 160 characters, in the page's language, \
            that names the specific tasks, features and terms that the page covers. It does not repeat the title, start with \
            "This page", or hold links or markup.
            For an item with no `description`, answer {"id": 1, "description": "..."}.
            For an item with one, judge it, and answer {"id": 1, "verdict": "good"} unless it is clearly at fault. If it is too \
            general to choose the page by, the verdict is "vague"; if the page contradicts it, "outdated". With either, add a \
            better `description`.""";

    private final Path root;
    private final RepoPath file;
    private final Settings settings;
    private final Map<String, Article> pagesByContent = new LinkedHashMap<>();
    private List<Note> stored;
    private final Map<String, Note> current = new HashMap<>();
    private final Findings findings = new Findings();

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
        return pagesByContent.entrySet().stream()
                .filter(page -> !current.containsKey(page.getKey()))
                .map(Map.Entry::getValue)
                .filter(article -> review || article.page().description().isEmpty())
                .toList();
    }

    /** Asks the model about the pages. Each batch is saved as it comes, so a run that fails is not paid for twice. */
    public void describe(Model model, List<Article> pages, Progress progress) {
        try (Progress.Task task = progress.start("Asking the model", pages.size())) {
            model.ask(new Model.Task<>(INSTRUCTIONS, Describer::shown, batch -> Map.of()), pages, answers -> {
                for (Model.Answered<Article> answered : answers) {
                    record(answered.item(), answered.answer(), model.name());
                    task.step();
                }
                save();
            });
        }
    }

    /** Writes the file, unless it would say the same as before. Notes on pages that are gone are dropped. */
    public void save() {
        Set<String> waiting = pending(false).stream()
                .map(article -> Note.nameOf(article.page()))
                .collect(Collectors.toSet());
        Set<Note> notes = new HashSet<>(current.values());
        // A stale description stays until it is replaced, so that `generate` goes on warning of it.
        stored.stream()
                .filter(note -> waiting.contains(note.page()) && !current.containsKey(note.content()))
                .forEach(notes::add);
        if (!notes.equals(new HashSet<>(stored))) {
            OutputFile output = new OutputFile(file, OutputFile.Role.SHARED, FileBody.of(DescriptionsFile.text(notes)));
            DiskWriter.apply(root, new Changes(List.of(output), List.of()), List.of(), Progress.NONE);
            stored = List.copyOf(notes);
        }
    }

    /** The replies that were of no use, and every fault that stands against a description. */
    public List<Finding> findings() {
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

    private void record(Article article, Data answer, String model) {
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
        } else {
            findings.add(DescriptionRule.UNUSABLE_REPLY.at(
                    page.source().value(),
                    1,
                    "The model's answer for this page was missing, too long or not plain text. Run `llmstxt describe` again,"
                            + " or write the description yourself."));
        }
    }

    private static Map<String, Object> shown(Article article) {
        String text = Note.textOf(article.document());
        Map<String, Object> fields = JsonText.object("title", article.title());
        article.page().description().ifPresent(description -> fields.put("description", description));
        if (text.codePointCount(0, text.length()) > EXCERPT_LENGTH) {
            fields.put(
                    "headings",
                    article.document().headings().stream()
                            .limit(100)
                            .map(Document.Heading::text)
                            .toList());
            fields.put("start-of-text", text.substring(0, text.offsetByCodePoints(0, EXCERPT_LENGTH)));
        } else {
            fields.put("text", text);
        }
        return fields;
    }

    private static String fingerprint(Article article) {
        return Note.fingerprint(article.page(), article.document());
    }
}
