package io.github.llmstxt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.config.ConfigFile;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.finding.ServiceException;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.Request;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.report.Wording;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a workflow, and a config if one is needed. Never overwrites.")
final class InitCommand implements Callable<Integer> {
    private static final RepoPath WORKFLOW = RepoPath.of(".github/workflows/llmstxt.yml");

    private static final String URL_TO_FILL_IN =
            "# The address of the site's home, such as https://example.com/docs/\nsite-url:\n";

    private record Trial(List<Publication> publications, boolean lacksUrl) {}

    private final Console console;

    @Mixin
    private SharedOptions options;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The repository or the site's folder.")
    private String dir = ".";

    InitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        SharedOptions.Job job = options.job(console, dir);
        Repository repository = job.repository();
        Trial trial = trial(job);
        for (Publication publication : trial.publications()) {
            RepoPath root = publication.site().root();
            say("Found " + Wording.count(publication.articles().size(), "page")
                    + (root.isRoot() ? "" : " in " + root + "/") + " (" + publication.framework() + ").");
        }
        // A new config in DIR would hide the one beside the site.
        RepoPath config = repository.isFile(job.config().path())
                ? job.config().path()
                : ConfigFile.find(repository, trial.publications().get(0).settingsFolder(), Optional.empty())
                        .path();
        String settings = yaml(job.request().flags(), "") + (trial.lacksUrl() ? URL_TO_FILL_IN : "");
        if (!settings.isEmpty() && !create(repository, config, settings)) {
            say("Add these lines to it:\n" + settings.indent(2).stripTrailing());
        }
        create(repository, WORKFLOW, workflow() + inputs(job.request()));
        Stream.concat(
                        Stream.of("The sources do not tell the site's URL. Fill in `site-url` in " + config + ".")
                                .filter(step -> trial.lacksUrl()),
                        trial.publications().stream()
                                .flatMap(publication -> publication.site().serving().setupStep().stream()))
                .distinct()
                .forEach(step -> console.out().println("One step is yours: " + step));
        say("Commit and push; the first run on the default branch adds llms.txt.");
        return ExitStatus.FINE;
    }

    /** Lays the files out, so that a workflow is written only if it will work, or will once it has the site's URL. */
    private Trial trial(SharedOptions.Job job) {
        Request request = job.request();
        try {
            return new Trial(publications(job.repository(), request), false);
        } catch (InputException failure) {
            if (job.settings().siteUrl().isPresent()) {
                throw failure;
            }
            Map<String, String> flags = new TreeMap<>(request.flags());
            flags.put("site-url", "https://example.com/");
            Request withUrl = new Request(
                    request.folder(), request.config(), flags, request.out(), request.force(), request.now());
            return new Trial(publications(job.repository(), withUrl), true);
        }
    }

    private List<Publication> publications(Repository repository, Request request) {
        return Pipeline.generate(repository, repository.stored(), request, options.progress(console))
                .publications();
    }

    private static String inputs(Request request) {
        Map<String, String> inputs = new LinkedHashMap<>();
        if (!request.folder().isRoot()) {
            inputs.put("path", request.folder().value());
        }
        request.config().ifPresent(config -> inputs.put("config", config.value()));
        return inputs.isEmpty() ? "" : "        with:\n" + yaml(inputs, " ".repeat(10));
    }

    private static String yaml(Map<String, String> values, String indent) {
        StringBuilder text = new StringBuilder();
        values.forEach((key, value) -> {
            boolean plain = value.matches("[A-Za-z][\\w./-]*(://[\\w./:%~-]*[\\w/])?");
            text.append(indent + key + ": " + (plain ? value : "'" + value.replace("'", "''") + "'") + "\n");
        });
        return text.toString();
    }

    private boolean create(Repository repository, RepoPath path, String text) {
        Path file = repository.root().resolve(path.value());
        if (repository.isForbidden(path)) {
            throw new InputException(
                    path.value(), 1, "this path leads out of the repository. Create the file yourself.");
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            say("Kept " + path + ", which exists.");
            return false;
        }
        try {
            if (!options.dryRun()) {
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            throw new ServiceException("cannot write " + path + " (" + e + "). Check the permissions.", e);
        }
        say((options.dryRun() ? "Would write " : "Wrote ") + path);
        return true;
    }

    private void say(String message) {
        if (!options.quiet()) {
            console.out().println(message);
        }
    }

    private static String workflow() {
        try (InputStream resource = InitCommand.class.getResourceAsStream("workflow.yml")) {
            return new String(Objects.requireNonNull(resource).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
