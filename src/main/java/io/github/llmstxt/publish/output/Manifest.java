package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.core.source.TextDecoder;
import io.github.llmstxt.core.text.Quoting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The committed list of the files that the tool wrote. It has no hashes, so that it changes only when the list does.
 *
 * @param files from the same root as {@code path}; in the file they are relative to its folder, so a site can move
 */
public record Manifest(RepoPath path, SortedSet<RepoPath> files) {
    private static final int VERSION = 1;
    private static final int LINE_WIDTH = 80;
    private static final int FIRST_WIDE_CHARACTER = 0x2E80;

    public static Manifest of(RepoPath path, Collection<RepoPath> files) {
        return new Manifest(path, Collections.unmodifiableSortedSet(new TreeSet<>(files)));
    }

    /** The manifest in that folder; an empty one if there is none. */
    public static Manifest read(StoredFiles stored, RepoPath folder) {
        RepoPath path = folder.resolve(FileNames.MANIFEST);
        Optional<byte[]> bytes = stored.read(path);
        if (bytes.isEmpty()) {
            return of(path, List.of());
        }
        Data data = Json.parse(TextDecoder.decode(bytes.get(), path.value(), new Findings()), path.value(), 1);
        if (data.get("version").number().orElse(0) != VERSION
                || !data.get("files").isSequence()) {
            throw new InputException(
                    path.value(),
                    data.lineOf("version"),
                    "this is not a version " + VERSION + " manifest. Update the tool, or restore the file from git.");
        }
        List<RepoPath> files = new ArrayList<>();
        for (Data entry : data.get("files").items()) {
            RepoPath file = folder.resolve(entry.text().orElse(""));
            if (!OutputGuard.mayOwn(file)) {
                throw new InputException(
                        path.value(), entry.line(), file + " is no file that this tool writes. Remove this line.");
            }
            files.add(file);
        }
        return of(path, files);
    }

    /** Whether two texts are manifests of one version and the same files, however a formatter has laid them out. */
    static boolean listAlike(String one, String other) {
        try {
            return content(one).equals(content(other));
        } catch (InputException noJson) {
            return false;
        }
    }

    private static List<Object> content(String text) {
        Data data = Json.parse(text, FileNames.MANIFEST, 1);
        return List.of(
                data.get("version").number(), new TreeSet<>(data.get("files").texts()));
    }

    /** Laid out as Prettier does it: the list is on one line if it fits. */
    public OutputFile toFile() {
        List<String> names = files.stream()
                .map(file -> Quoting.json(file.relativeTo(path.parent())))
                .toList();
        String line = "  \"files\": [" + String.join(", ", names) + "]";
        String list =
                width(line) <= LINE_WIDTH ? line : "  \"files\": [\n    " + String.join(",\n    ", names) + "\n  ]";
        String text = """
                {
                  "about": "The files that llmstxt-action wrote, and so may replace or delete. Commit this file.",
                  "version": VERSION,
                """.replace("VERSION", String.valueOf(VERSION)) + list + "\n}\n";
        return new OutputFile(path, OutputFile.Role.MANIFEST, FileBody.of(text));
    }

    /** Chinese, Japanese and Korean characters take two columns. */
    private static int width(String line) {
        return line.codePoints()
                .map(point -> point >= FIRST_WIDE_CHARACTER ? 2 : 1)
                .sum();
    }
}
