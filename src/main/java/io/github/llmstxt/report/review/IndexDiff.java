package io.github.llmstxt.report.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.StoredFiles;
import java.util.List;
import java.util.stream.Collectors;

/** A unified diff of the indexes that drifted, for those who want the very lines. */
public final class IndexDiff {
    /** Diffing takes quadratic time at worst, and a longer diff would not be read. */
    private static final int MOST_LINES = 3000;

    private static final int MOST_FILES = 5;

    private IndexDiff() {}

    public static String of(Drift drift, StoredFiles before, StoredFiles after) {
        return drift.files().stream()
                .filter(file -> file.path().name().equals(FileNames.INDEX)
                        && file.before().isPresent())
                .limit(MOST_FILES)
                .map(Drift.FileDrift::path)
                .flatMap(path -> unified(path.value(), lines(before, path), lines(after, path)).stream())
                .collect(Collectors.joining("\n"));
    }

    private static List<String> unified(String path, List<String> before, List<String> after) {
        if (Math.max(before.size(), after.size()) > MOST_LINES) {
            return List.of();
        }
        return UnifiedDiffUtils.generateUnifiedDiff(path, path, before, DiffUtils.diff(before, after), 1);
    }

    private static List<String> lines(StoredFiles files, RepoPath path) {
        return files.read(path)
                .map(bytes -> new String(bytes, UTF_8).lines().toList())
                .orElse(List.of());
    }
}
