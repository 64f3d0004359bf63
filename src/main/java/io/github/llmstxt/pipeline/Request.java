package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One run, as the command line or the Action asks for it.
 *
 * @param folder {@code DIR}, or the {@code path} input
 * @param flags what beats the config, named as its keys: {@code site-url}, {@code pages}, {@code html}
 * @param out a folder that gets the files instead of the repository
 * @param force whether to replace files that the tool does not own
 * @param homepage the repository's homepage on GitHub, from which a site's URL may be inferred
 */
public record Request(
        RepoPath folder,
        Optional<RepoPath> config,
        Map<String, String> flags,
        Optional<Path> out,
        boolean force,
        Instant now,
        Optional<String> homepage) {

    /** A run outside GitHub, which knows no homepage. */
    public Request(
            RepoPath folder,
            Optional<RepoPath> config,
            Map<String, String> flags,
            Optional<Path> out,
            boolean force,
            Instant now) {
        this(folder, config, flags, out, force, now, Optional.empty());
    }

    public Request withFlag(String key, String value) {
        Map<String, String> more = new TreeMap<>(flags);
        more.put(key, value);
        return new Request(folder, config, more, out, force, now, homepage);
    }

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
