package io.github.llmstxt.publish.notes;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.InlineText;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The committed file that {@code describe} writes. */
public final class DescriptionsFile {
    private static final String VERSION = "1";
    private static final String NOTICE =
            "Model-written, by `llmstxt describe`. Review it as you would any change. An entry"
                    + " applies only while its page's content has the recorded fingerprint.";

    private DescriptionsFile() {}

    public static RepoPath pathOf(Repository repository, RepoPath settingsFolder, Settings settings) {
        RepoPath path = settingsFolder.resolve(settings.model().descriptions());
        if (repository.isForbidden(path) || !path.extension().equals("json")) {
            throw new InputException(
                    "`model.descriptions` is " + path + ". Make it a .json file inside the repository.");
        }
        return path;
    }

    /** No notes if there is no file. A file of any other kind is refused, and so never overwritten. */
    public static List<Note> read(Repository repository, RepoPath path) {
        return repository.isFile(path) ? parse(repository.text(path), path) : List.of();
    }

    public static List<Note> parse(String text, RepoPath path) {
        Data data = Json.parse(text, path.value(), 1);
        Optional<String> version = data.get("version").text();
        if (version.isEmpty() || !data.get("model-written").isSequence()) {
            throw new InputException(
                    path.value(),
                    1,
                    "`describe` did not write this file. Move it, or set `model.descriptions` to another path.");
        }
        if (!version.get().equals(VERSION)) {
            throw new InputException(
                    path.value(),
                    data.lineOf("version"),
                    "this release reads version " + VERSION + " of this file, not " + version.get()
                            + ". Upgrade llmstxt.");
        }
        return data.get("model-written").items().stream()
                .map(entry -> note(entry, path))
                .toList();
    }

    /** Sorted, so that a run changes only the lines of the pages that changed. */
    public static String text(Collection<Note> notes) {
        List<Map<String, Object>> entries = notes.stream()
                .sorted(Comparator.comparing(Note::page).thenComparing(Note::content))
                .map(note -> JsonText.object(
                        "page", note.page(),
                        "content", note.content(),
                        "model", note.model(),
                        "verdict", note.verdict(),
                        "description", note.description()))
                .toList();
        return JsonText.of(
                JsonText.object("version", Integer.valueOf(VERSION), "notice", NOTICE, "model-written", entries));
    }

    private static Note note(Data entry, RepoPath path) {
        String verdict = field(entry, "verdict", path);
        return new Note(
                field(entry, "page", path),
                field(entry, "content", path),
                field(entry, "model", path),
                Note.Verdict.named(verdict).orElseThrow(() -> damaged(entry, "verdict", path)),
                InlineText.oneLine(field(entry, "description", path)));
    }

    private static String field(Data entry, String key, RepoPath path) {
        return entry.get(key).text().orElseThrow(() -> damaged(entry, key, path));
    }

    private static InputException damaged(Data entry, String key, RepoPath path) {
        return new InputException(
                path.value(),
                entry.lineOf(key),
                "this entry has no valid `" + key + "`. Delete the entry and run `describe` again.");
    }
}
