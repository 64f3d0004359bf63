package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.config.FullTextSettings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Rule;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.publish.PublishRule;
import io.github.llmstxt.publish.output.OutputFile;
import java.util.ArrayList;
import java.util.List;

/** Warns of files that will not do their job where they are put. */
final class PlacementCheck {
    private static final long LARGEST_FULL_TEXT = 1_500_000;

    private PlacementCheck() {}

    /** {@code inOwnFolders} is false when the files go to a build's folder or to {@code --out}. */
    static List<Finding> of(SiteRun run, List<OutputFile> files, boolean inOwnFolders) {
        List<Finding> findings = new ArrayList<>();
        Site site = run.current().site();
        Serving serving = site.serving();
        if (inOwnFolders && run.folders().contains(serving.folder())) {
            serving.setupStep()
                    .ifPresent(step -> findings.add(SourceRule.NOT_SERVED.at(
                            serving.folder().resolve(FileNames.INDEX).value(), 1, step)));
            files.stream()
                    .filter(file ->
                            serving.rendersMarkdown() && file.path().extension().equals("md"))
                    .findFirst()
                    .ifPresent(file -> findings.add(at(
                            PublishRule.MARKDOWN_IN_SOURCES,
                            file,
                            "The generator would render committed .md files such as this one as pages. Write them into"
                                    + " the build folder with --out (the `out` input) instead.")));
        }
        for (OutputFile file : files) {
            if (file.role() == OutputFile.Role.FULL_TEXT && file.body().isLargerThan(LARGEST_FULL_TEXT)) {
                findings.add(at(
                        PublishRule.FULL_TEXT_SIZE,
                        file,
                        "This file is over 1.5 MB, more than most models can read at once. "
                                + (run.current().settings().full().layout() == FullTextSettings.Layout.SECTIONS
                                        ? "Divide its section with `sections`, or set `full.layout` to `none` to skip it."
                                        : "Set `full.layout` to `sections` to split it, or to `none` to skip it.")));
            }
            if (file.path().name().equals("robots.txt")
                    && run.variants().size() == 1
                    && !site.url().basePath().equals("/")) {
                findings.add(at(
                        SourceRule.NOT_SERVED,
                        file,
                        "Crawlers read only " + site.url().origin() + "/robots.txt. Copy this file's block there."));
            }
        }
        return findings;
    }

    private static Finding at(Rule rule, OutputFile file, String message) {
        return rule.at(file.path().value(), 1, message);
    }
}
