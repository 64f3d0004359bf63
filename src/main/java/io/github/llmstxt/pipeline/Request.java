package io.github.llmstxt.pipeline;

import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.source.RepoPath;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * One run, as the command line or the Action asks for it.
 *
 * @param folder {@code DIR}, or the {@code path} input
 * @param flags what beats the config, named as its keys: {@code site-url}, {@code pages}, {@code html}
 * @param out a folder that gets the files instead of the repository
 * @param force whether to replace files that the tool does not own
 */
public record Request(
        RepoPath folder,
        Optional<RepoPath> config,
        Map<String, String> flags,
        Optional<Path> out,
        boolean force,
        Instant now) {

    /** The date that routes depend on: {@code SOURCE_DATE_EPOCH}, else the clock. */
    public static Instant now(Map<String, String> environment) {
        String epoch = environment.getOrDefault("SOURCE_DATE_EPOCH", "");
        if (!epoch.matches("\\d{0,12}")) {
            throw new InputException(
                    "SOURCE_DATE_EPOCH is `" + epoch + "`. Set it to seconds since 1970, or unset it.");
        }
        return epoch.isEmpty() ? Instant.now() : Instant.ofEpochSecond(Long.parseLong(epoch));
    }
}
