package io.github.llmstxt.action;

import io.github.llmstxt.core.config.ConfigText;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.TextDecoder;
import io.github.llmstxt.pipeline.SurveyedSite;
import io.github.llmstxt.remote.github.CommitDraft;
import io.github.llmstxt.report.review.Notice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A first run that rests on an inference. Its files go to a person to confirm, with the config that would state it. */
final class FirstRun {
    private final Job job;
    private final Revision revision;
    private final List<SurveyedSite> sites;
    private final Map<String, String> pins;
    private final RepoPath config;

    private FirstRun(Job job, Revision revision, List<SurveyedSite> sites) {
        this.job = job;
        this.revision = revision;
        this.sites = sites;
        this.pins = sites.get(0).pins(revision.sources());
        this.config = sites.get(0).config().path();
    }

    /** Empty where everything is stated, or the files have been accepted before. */
    static Optional<FirstRun> of(Job job, Revision revision) {
        List<SurveyedSite> unsure = revision.generation().sites().stream()
                .filter(site -> !site.survey().inferences().isEmpty())
                .toList();
        return unsure.isEmpty() ? Optional.empty() : Optional.of(new FirstRun(job, revision, unsure));
    }

    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        notices.add(Notice.info("This first run had to infer something, so it asks before it commits. Please check:"));
        sites.forEach(site -> site.survey().inferences().forEach(line -> notices.add(Notice.info(line))));
        if (!pins.isEmpty()) {
            String text = pinnedConfig().isPresent()
                    ? "The pull request adds this to `" + config + "`, so that later runs need not infer it. If it is"
                            + " wrong, put the right value in that file on the base branch, and the files will follow."
                    : "So that later runs need not infer it, add this to `" + config + "`.";
            notices.add(new Notice(Severity.INFO, text, ConfigText.of(pins).strip(), ""));
        }
        return notices;
    }

    /** The files are generated again under the new config, so that merging leaves no drift. */
    CommitDraft draft() {
        Map<RepoPath, String> pinned =
                pinnedConfig().map(text -> Map.of(config, text)).orElse(Map.of());
        return pinned.isEmpty()
                ? revision.draft()
                : revision.withSources(pinned, job.request()).draftWith(pinned);
    }

    /** Empty if there is nothing to add, or if the config is not one that lines can be added to. */
    private Optional<String> pinnedConfig() {
        Optional<byte[]> committed = revision.committed().read(config);
        boolean isEditable = !pins.isEmpty()
                && config.extension().matches("ya?ml")
                && committed.isPresent() == revision.sources().isFile(config);
        return Optional.of(committed.orElse(new byte[0]))
                .filter(bytes -> isEditable)
                .flatMap(TextDecoder::exactUtf8)
                .flatMap(text -> ConfigText.with(text, pins));
    }
}
