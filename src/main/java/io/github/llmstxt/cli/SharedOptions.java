package io.github.llmstxt.cli;

import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.Request;
import io.github.llmstxt.pipeline.RuleCatalogue;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.ReportFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command takes. */
final class SharedOptions {
    @Option(names = "--config", paramLabel = "FILE", description = "The config, instead of llmstxt.yml.")
    private @Nullable String config;

    @Option(names = "--site-url", paramLabel = "URL", description = "The URL of the site's home.")
    private @Nullable String siteUrl;

    @Option(names = "--framework", paramLabel = "NAME", description = "The generator, instead of detection.")
    private @Nullable String framework;

    @Option(names = "--html", paramLabel = "DIR", description = "Read the pages from built HTML.")
    private @Nullable String html;

    @Option(names = "--pages", description = "Write each page's Markdown too.")
    private boolean pages;

    @Option(names = "--index", paramLabel = "generated|curated", description = "Whose llms.txt it is.")
    private Settings.@Nullable IndexMode index;

    @Option(names = "--out", paramLabel = "DIR", description = "Put the files there, not in the repository.")
    private @Nullable String out;

    @Option(names = "--format", paramLabel = "text|json|sarif|github", description = "The form of the results.")
    private ReportFormat format = ReportFormat.TEXT;

    @Option(names = "--force", description = "Replace files that the tool did not write.")
    private boolean force;

    @Option(names = "--dry-run", description = "Say what would be written, and write nothing.")
    private boolean dryRun;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only results and errors.")
    private boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            description = "Print minor findings and stack traces too.")
    private boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** A repository, and what is asked of it. */
    record Job(Repository repository, Request request) {
        ConfigFile config() {
            return ConfigFile.find(repository, request.folder(), request.config());
        }

        /** The top-level settings, for commands that load no site. */
        Settings settings() {
            return config().settings(request.flags());
        }
    }

    Job job(Console console, String dir) {
        Path folder = console.resolve(dir);
        Repository repository = Repository.around(folder, console.workingDirectory());
        RepoPath start = repository.pathOf(folder);
        Map<String, String> flags = new TreeMap<>();
        Optional.ofNullable(siteUrl).ifPresent(url -> flags.put("site-url", url));
        Optional.ofNullable(framework).ifPresent(name -> flags.put("framework", name));
        Optional.ofNullable(index).ifPresent(mode -> flags.put("index", Names.kebab(mode)));
        Optional.ofNullable(html)
                .ifPresent(path -> flags.put(
                        "html", repository.pathOf(console.resolve(path)).relativeTo(start)));
        if (pages) {
            flags.put("pages", "true");
        }
        return new Job(
                repository,
                new Request(
                        start,
                        Optional.ofNullable(config).map(path -> repository.pathOf(console.resolve(path))),
                        flags,
                        out(console),
                        force,
                        Request.now(console.environment())));
    }

    Generation generate(Console console, String dir) {
        Job job = job(console, dir);
        return Pipeline.generate(job.repository(), job.repository().stored(), job.request(), progress(console));
    }

    Progress progress(Console console) {
        return console.isTerminal() && !quiet ? Progress.on(console.err()) : Progress.NONE;
    }

    Optional<Path> out(Console console) {
        return Optional.ofNullable(out).map(console::resolve);
    }

    ReportFormat format() {
        return format;
    }

    String render(Report report) {
        return format.render(report, RuleCatalogue::find);
    }

    String render(List<Finding> findings) {
        return format.render(findings, RuleCatalogue::find);
    }

    boolean force() {
        return force;
    }

    boolean dryRun() {
        return dryRun;
    }

    boolean quiet() {
        return quiet;
    }

    boolean verbose() {
        return verbose;
    }
}
