package io.github.llmstxt.pipeline;

import io.github.llmstxt.finding.Findings;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.finding.SourceRule;
import io.github.llmstxt.output.FileBody;
import io.github.llmstxt.output.Manifest;
import io.github.llmstxt.output.OutputFile;
import io.github.llmstxt.output.OutputGuard;
import io.github.llmstxt.output.SiteLayout;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.PublishRule;
import io.github.llmstxt.site.Serving;
import io.github.llmstxt.site.Site;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Places one site's files in the destination, and lists them in its manifest. */
final class SiteOutput {
    private static final long LARGEST_FULL_TEXT = 1_500_000;

    private final SiteRun run;
    private final Repository repository;
    private final Destination destination;
    private final RepoPath below;
    private final Findings findings;
    private final Map<RepoPath, RepoPath> realFolders = new HashMap<>();

    /** {@code below} is the site's folder under {@code --out}, which several sites may share. */
    SiteOutput(SiteRun run, Repository repository, Destination destination, RepoPath below, Findings findings) {
        this.run = run;
        this.repository = repository;
        this.destination = destination;
        this.below = below;
        this.findings = findings;
    }

    /** What the destination says that the tool wrote there. */
    Manifest previous() {
        Manifest stored = destination.isRepository() ? run.manifest() : Manifest.read(destination.stored(), below);
        List<RepoPath> files = stored.files().stream().map(this::real).toList();
        files.forEach(path -> OutputGuard.requireWritable(new OutputFile(path, OutputFile.Role.PAGE, FileBody.of(""))));
        return Manifest.of(real(stored.path()), files);
    }

    /** Under {@code --out}, the files that the site's build merely copied from among ours in the repository. */
    Set<RepoPath> copiesOfOurs() {
        if (destination.isRepository()) {
            return Set.of();
        }
        RepoPath served = run.folders().get(0);
        return run.manifest().files().stream()
                .filter(path -> path.isWithin(served))
                .map(path -> below.resolve(path.relativeTo(served)))
                .collect(Collectors.toSet());
    }

    List<OutputFile> files() {
        requirePages();
        List<OutputFile> files = new ArrayList<>();
        for (RepoPath folder :
                destination.isRepository() ? run.folders() : run.folders().subList(0, 1)) {
            RepoPath target = destination.isRepository() ? folder : below;
            for (OutputFile file : filesFor(folder)) {
                OutputFile placed =
                        new OutputFile(real(target.resolve(file.path().value())), file.role(), file.body());
                OutputGuard.requireWritable(placed);
                files.add(placed);
            }
        }
        warnOfPlacement(files);
        return files;
    }

    private List<OutputFile> filesFor(RepoPath folder) {
        return new SiteLayout(run.variants(), folder, false).files();
    }

    private void requirePages() {
        for (Publication publication : run.variants()) {
            Site site = publication.site();
            if (publication.articles().isEmpty()) {
                String fix = site.pages().isEmpty()
                        ? "Name the docs' folder as DIR or `path`, or set `framework`."
                        : "All " + site.pages().size() + " are left out; `inspect` tells why.";
                throw new InputException(
                        site.root().toString(),
                        1,
                        "found no pages to list in this " + publication.framework() + " site. " + fix);
            }
        }
    }

    private void warnOfPlacement(List<OutputFile> files) {
        Serving serving = run.current().site().serving();
        boolean amongSources = destination.isRepository() && run.folders().contains(serving.folder());
        String index = files.get(0).path().value();
        if (amongSources && serving.rendersMarkdown()) {
            files.stream()
                    .filter(file -> file.path().extension().equals("md"))
                    .findFirst()
                    .ifPresent(file -> findings.add(PublishRule.MARKDOWN_IN_SOURCES.at(
                            file.path().value(),
                            1,
                            "The generator would render committed .md files such as this one as pages. Write them into"
                                    + " the build folder with --out (the `out` input) instead.")));
        }
        serving.setupStep()
                .filter(step -> amongSources)
                .ifPresent(step -> findings.add(SourceRule.NOT_SERVED.at(index, 1, step)));
        for (OutputFile file : files) {
            if (file.role() == OutputFile.Role.FULL_TEXT && file.body().utf8Length() > LARGEST_FULL_TEXT) {
                findings.add(PublishRule.FULL_TEXT_SIZE.at(
                        file.path().value(),
                        1,
                        "This file is over 1.5 MB, more than most models can read at once. Set `full.layout` to"
                                + " `sections` to split it, or to `none` to skip it."));
            }
        }
    }

    /** Follows symlinked folders, so that the guard and the commit both see where a file really goes. */
    private RepoPath real(RepoPath path) {
        if (!destination.isRepository() || path.isForbidden()) {
            return path;
        }
        return realFolders
                .computeIfAbsent(
                        path.parent(),
                        folder -> repository.pathOf(repository.root().resolve(folder.value())))
                .resolve(path.name());
    }
}
