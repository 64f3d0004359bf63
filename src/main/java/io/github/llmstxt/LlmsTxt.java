package io.github.llmstxt;

import io.github.llmstxt.check.validate.ValidateRequest;
import io.github.llmstxt.check.validate.Validator;
import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.Request;
import io.github.llmstxt.pipeline.RuleCatalogue;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Generates, checks and validates llms.txt from Java. This class and its nested types are the whole public API.
 *
 * <pre>{@code
 * LlmsTxt.Result result = LlmsTxt.in(Path.of("website"))
 *         .with("site-url", "https://docs.example.com/")
 *         .into(Path.of("target/site"))
 *         .generate();
 * result.findings().forEach(System.err::println);
 * }</pre>
 *
 * <p>An instance is immutable and safe across threads. No argument or result is null. Each call reads the files anew,
 * prints nothing and makes no network request.
 */
public final class LlmsTxt {
    private final Path folder;
    private final Map<String, String> settings;
    private final Optional<Path> out;

    public enum Severity {
        INFO,
        WARNING,
        ERROR
    }

    /**
     * Something that a maintainer should know.
     *
     * @param rule its id, as the manual lists it
     * @param path the file where it can be fixed, relative to the repository
     */
    public record Finding(String rule, Severity severity, String path, int line, String message) {}

    /**
     * What a call found.
     *
     * @param changedFiles the files that were out of date, relative to the repository or to the folder of {@link #into}
     */
    public record Result(List<String> changedFiles, List<Finding> findings) {
        public boolean hasErrors() {
            return findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
        }
    }

    /** The input is bad or the disk failed. The message names the file, the line and the fix, where there are any. */
    public static final class Failure extends RuntimeException {
        private Failure(RuntimeException cause) {
            super(cause.getMessage(), cause);
        }
    }

    private LlmsTxt(Path folder, Map<String, String> settings, Optional<Path> out) {
        this.folder = folder;
        this.settings = settings;
        this.out = out;
    }

    /** Works on a repository, or on a site's folder in one. Its {@code llmstxt.yml} applies. */
    public static LlmsTxt in(Path folder) {
        return new LlmsTxt(folder.toAbsolutePath(), Map.of(), Optional.empty());
    }

    /** Sets a top-level key of the config that takes a single value, such as {@code site-url} or {@code pages}. */
    public LlmsTxt with(String key, String value) {
        Map<String, String> more = new TreeMap<>(settings);
        more.put(key, value);
        return new LlmsTxt(folder, more, out);
    }

    /** Puts the files in that folder, and leaves the repository alone. */
    public LlmsTxt into(Path otherFolder) {
        return new LlmsTxt(folder, settings, Optional.of(otherFolder.toAbsolutePath()));
    }

    /**
     * Brings the files up to date.
     *
     * @throws Failure if they cannot be made or written
     */
    public Result generate() {
        return guarded(() -> {
            Generation generation = generation();
            Result result = result(generation.changes().paths(), generation.findings());
            generation.write();
            return result;
        });
    }

    /**
     * Tells which files are out of date, and validates them. Writes nothing.
     *
     * @throws Failure if they cannot be made
     */
    public Result check() {
        return guarded(() -> {
            Generation generation = generation();
            return result(generation.changes().paths(), generation.check().findings());
        });
    }

    /**
     * Holds any llms.txt or llms-full.txt against the rules, at the levels that the config gives them.
     *
     * @param file absolute, or relative to the folder of {@link #in}; a finding names it as it is given here
     * @throws Failure if it cannot be read
     */
    public Result validate(Path file) {
        return guarded(() -> {
            Repository repository = repository();
            ConfigFile config = ConfigFile.find(repository, repository.pathOf(folder), Optional.empty());
            Settings merged = config.settings(settings);
            RuleCatalogue.requireKnown(merged, config);
            ValidateRequest request = new ValidateRequest(
                    List.of(file.toString()),
                    folder,
                    Optional.empty(),
                    Optional.empty(),
                    false,
                    false,
                    ValidateRequest.Fix.NO);
            try (Validator validator = new Validator(request, merged, notice -> {}, Progress.NONE)) {
                return result(List.of(), validator.run());
            }
        });
    }

    private Repository repository() {
        return Repository.around(folder, folder);
    }

    private Generation generation() {
        Repository repository = repository();
        Request request = new Request(
                repository.pathOf(folder), Optional.empty(), settings, out, false, Request.now(System.getenv()));
        return Pipeline.generate(repository, repository.stored(), request);
    }

    private static Result result(List<RepoPath> changed, List<io.github.llmstxt.core.finding.Finding> findings) {
        return new Result(
                changed.stream().map(RepoPath::value).toList(),
                findings.stream()
                        .map(found -> new Finding(
                                found.rule(),
                                Severity.valueOf(found.severity().name()),
                                found.path(),
                                found.line(),
                                found.message()))
                        .toList());
    }

    private static Result guarded(Supplier<Result> work) {
        try {
            return work.get();
        } catch (InputException | ServiceException problem) {
            throw new Failure(problem);
        }
    }
}
