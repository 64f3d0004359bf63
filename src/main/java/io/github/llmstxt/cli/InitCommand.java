package io.github.llmstxt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.config.ConfigText;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.LogText;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.framework.survey.Authorship;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.Request;
import io.github.llmstxt.pipeline.SurveyedSite;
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
        List<SurveyedSite> sites = Pipeline.survey(repository, job.request(), options.progress(console));
        sites.forEach(site -> site.survey().lines().forEach(line -> say(LogText.line(line))));
        if (sites.stream().allMatch(site -> site.survey().index().owner() == Authorship.Owner.BUILD)) {
            say("So no workflow is needed, and none was written.");
            return ExitStatus.FINE;
        }
        sites.stream()
                .flatMap(site -> site.variants().stream())
                .filter(publication -> !publication.articles().isEmpty())
                .forEach(publication ->
                        say("Found " + Wording.count(publication.articles().size(), "page") + " ("
                                + publication.framework() + ")."));
        boolean lacksUrl = sites.stream().anyMatch(SurveyedSite::lacksUrl);
        // Lays the files out, so that a workflow is written only if it will work, or will once it has the site's URL.
        Request request = job.request();
        Generation trial = Pipeline.generate(
                repository,
                repository.stored(),
                lacksUrl ? request.withFlag("site-url", "https://example.com/") : request,
                options.progress(console));
        Map<String, String> keys = new TreeMap<>(sites.get(0).pins(repository));
        keys.putAll(request.flags());
        // A new config in DIR would hide the one beside the site.
        RepoPath config = sites.get(0).config().path();
        String settings = ConfigText.of(keys) + (lacksUrl ? URL_TO_FILL_IN : "");
        if (!settings.isEmpty() && !create(repository, config, settings)) {
            say("Add these lines to it:\n" + settings.indent(2).stripTrailing());
        }
        create(repository, WORKFLOW, workflow() + inputs(request));
        Stream.concat(
                        Stream.of("The sources do not tell the site's URL. Fill in `site-url` in " + config + ".")
                                .filter(step -> lacksUrl),
                        trial.publications().stream()
                                .filter(publication -> !publication.articles().isEmpty())
                                .flatMap(publication -> publication.site().serving().setupStep().stream()))
                .distinct()
                .forEach(step -> console.out().println("One step is yours: " + step));
        say(
                sites.stream().allMatch(site -> site.survey().index().isTheirs())
                        ? "Commit and push; from then on each push and pull request checks your llms.txt."
                        : "Commit and push; the first run on the default branch adds llms.txt.");
        return ExitStatus.FINE;
    }

    private static String inputs(Request request) {
        Map<String, String> inputs = new LinkedHashMap<>();
        if (!request.folder().isRoot()) {
            inputs.put("path", request.folder().value());
        }
        request.config().ifPresent(config -> inputs.put("config", config.value()));
        return inputs.isEmpty() ? "" : "        with:\n" + ConfigText.of(inputs).indent(10);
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
