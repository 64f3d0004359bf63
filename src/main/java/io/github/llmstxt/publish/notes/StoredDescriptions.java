package io.github.llmstxt.publish.notes;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.markdown.Document;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What {@code describe} left in the repository, for runs that ask no model. Loads no network library. */
public final class StoredDescriptions {
    private final Map<String, Note> byContent = new HashMap<>();
    private final Set<String> describedPages = new HashSet<>();

    StoredDescriptions(Collection<Note> notes) {
        for (Note note : notes) {
            byContent.put(note.content(), note);
            if (note.verdict() == Note.Verdict.MISSING) {
                describedPages.add(note.page());
            }
        }
    }

    public static StoredDescriptions load(Repository repository, RepoPath settingsFolder, Settings settings) {
        return new StoredDescriptions(
                DescriptionsFile.read(repository, DescriptionsFile.pathOf(repository, settingsFolder, settings)));
    }

    /**
     * The page's own description, else the model's if the page still says what the model read. Safe across threads.
     *
     * @param findings is told of a description that went stale, and of one that the model found fault with
     */
    public Optional<String> descriptionOf(Page page, Document document, Findings findings) {
        if (byContent.isEmpty()) {
            return page.description();
        }
        Note note = byContent.get(Note.fingerprint(page, document));
        if (note != null) {
            criticism(page, note).ifPresent(findings::add);
            return page.description().or(() -> Optional.of(note.description()).filter(text -> !text.isEmpty()));
        }
        if (page.description().isEmpty() && describedPages.contains(Note.nameOf(page))) {
            findings.add(DescriptionRule.STALE_DESCRIPTION.at(
                    page.source().value(),
                    1,
                    "This page changed after a model described it, so it is described by its own text instead. Run `llmstxt"
                            + " describe`, or give the page a description."));
        }
        return page.description();
    }

    public static Optional<Finding> criticism(Page page, Note note) {
        String path = page.source().value();
        int line = page.frontMatter().lineOf("description");
        String advice = " Its suggestion: \"" + note.description() + "\"";
        return switch (note.verdict()) {
            case MISSING, GOOD -> Optional.empty();
            case VAGUE ->
                Optional.of(DescriptionRule.VAGUE_DESCRIPTION.at(
                        path, line, "A model found this description vague." + advice));
            case OUTDATED ->
                Optional.of(DescriptionRule.OUTDATED_DESCRIPTION.at(
                        path, line, "A model found this description outdated." + advice));
        };
    }
}
