package io.github.llmstxt.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.config.ModelSettings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.pipeline.Describer;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.output.OutputFile;
import io.github.llmstxt.remote.github.Api;
import io.github.llmstxt.remote.github.GitData;
import io.github.llmstxt.remote.model.Endpoint;
import io.github.llmstxt.remote.model.Model;
import io.github.llmstxt.report.review.Notice;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides whether a run may ask the model, asks it, and tells what came of that. The key is used only here. */
final class ModelRequests {
    private static final Endpoint.Sources INPUTS = new Endpoint.Sources("`model-key`", "`model-url`");

    private final Job job;
    private final Api api;
    private final Revision revision;
    private final String standingBranch;

    ModelRequests(Job job, Api api, Revision revision, String standingBranch) {
        this.job = job;
        this.api = api;
        this.revision = revision;
        this.standingBranch = standingBranch;
    }

    /** Adds the model's descriptions to the offer. Those that came before a failure stay in it. */
    Outcome make(DescriptionOffer offer, Outcome before) {
        Map<Describer, List<Article>> wanted = offer.wanted();
        if (wanted.isEmpty()) {
            return before;
        }
        Optional<Notice> obstacle = obstacle(offer);
        if (obstacle.isPresent()) {
            return before.with(obstacle.get());
        }
        // Descriptions that cannot be pushed would be paid for again in every run.
        new GitData(api).requireWriteAccess();
        Outcome outcome = before;
        try {
            ask(wanted, Math.min(job.inputs().describeLimit(), offer.room()));
        } catch (InputException | ServiceException failure) {
            outcome = outcome.with(Notice.warning("Describing stopped: " + failure.getMessage()));
        }
        Describer.Tally tally = Describer.Tally.of(wanted.keySet());
        int left = wanted.values().stream().mapToInt(List::size).sum() - tally.answered();
        String text = tally.text(left);
        return outcome.with(tally.unusable() == 0 ? Notice.info(text) : Notice.warning(text))
                .withFindings(wanted.keySet().stream()
                        .flatMap(describer -> describer.unusableReplies().stream())
                        .toList());
    }

    private Optional<Notice> obstacle(DescriptionOffer offer) {
        Event event = job.event();
        if (!event.isOnOwnBranch()) {
            return Optional.of(Notice.info("Only a push, schedule or dispatch asks the model."));
        }
        if (event.isInFork().orElseGet(api::isFork)) {
            return Optional.of(Notice.info("This repository is a fork, so the model is not asked."));
        }
        if (revision.generation().files().stream().noneMatch(file -> file.role() == OutputFile.Role.INDEX)) {
            return Optional.of(Notice.info("The Action does not generate this index, so the model is not asked."));
        }
        if (offer.isTakenOver()) {
            return Optional.of(Advice.takenOver(standingBranch));
        }
        return offer.room() > 0
                ? Optional.empty()
                : Optional.of(Notice.info("The pull request is full. Merge it, and the model describes more pages."));
    }

    private void ask(Map<Describer, List<Article>> wanted, int limit) {
        int allowance = limit;
        for (Map.Entry<Describer, List<Article>> file : wanted.entrySet()) {
            List<Article> pages = file.getValue().stream().limit(allowance).toList();
            allowance -= pages.size();
            if (!pages.isEmpty()) {
                try (Model model = model(file.getKey().settings().model())) {
                    file.getKey().describe(model, pages, Progress.NONE, () -> {});
                }
            }
        }
    }

    private Model model(ModelSettings settings) {
        Inputs inputs = job.inputs();
        String name = inputs.text("model")
                .or(settings::name)
                .orElseThrow(() ->
                        new InputException("no model is named. Set the `model` input, or `model.name` in the config."));
        ModelSettings.Provider provider = inputs.modelProvider().orElseGet(() -> {
            revision.generation()
                    .sites()
                    .forEach(site -> requireCommitted(site.config().path()));
            return settings.provider();
        });
        return Model.at(Endpoint.of(provider, inputs.text("model-url"), inputs.modelKey(), INPUTS), name, settings);
    }

    /** The provider decides where the key goes, so only the default branch's own config may name it. */
    private void requireCommitted(RepoPath config) {
        RepoPath file = revision.sources().real(config);
        if (!lines(revision.sources().stored(), file).equals(lines(revision.committed(), file))) {
            throw new InputException("`" + config + "` in the workspace is not the committed one, so it may not say"
                    + " where the key goes. Set the `model-provider` input.");
        }
    }

    private static Optional<List<String>> lines(StoredFiles files, RepoPath file) {
        return files.read(file).map(bytes -> new String(bytes, UTF_8).lines().toList());
    }
}
