package io.github.llmstxt.check.validate;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A file to validate, as it was read.
 *
 * @param name its path or URL, for findings
 * @param text with LF line ends and no byte-order mark
 * @param url where it is served, if that is known
 * @param file where it is on disk, if it is
 */
record Target(String name, String text, Optional<String> url, Optional<Path> file) {

    /** Whether its name says that it holds whole pages, and is no index. */
    boolean isFullText() {
        String fileName =
                RepoPath.of(name.substring(0, Urls.pathEnd(name))).name().toLowerCase(Locale.ROOT);
        return Stream.of("llms-full", "llms-small", "llms-ctx").anyMatch(fileName::contains);
    }

    Target withText(String value) {
        return new Target(name, value, url, file);
    }
}
