package io.github.llmstxt.pipeline;

import io.github.llmstxt.check.curated.CuratedIndex;
import io.github.llmstxt.check.curated.CuratedRule;
import io.github.llmstxt.check.index.Validation;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.core.source.TextDecoder;
import io.github.llmstxt.framework.survey.Answer;
import io.github.llmstxt.framework.survey.Authorship;
import io.github.llmstxt.framework.survey.SurveyRule;
import io.github.llmstxt.publish.output.FileBody;
import io.github.llmstxt.publish.output.OutputFile;
import io.github.llmstxt.publish.output.OutputGuard;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The part of a run that needs no file of ours: guarding an index that people committed. */
final class IndexWatch {
    private final SiteRun run;
    private final Repository repository;
    private final StoredFiles stored;

    IndexWatch(SiteRun run, Repository repository, StoredFiles stored) {
        this.run = run;
        this.repository = repository;
        this.stored = stored;
    }

    /** What is wrong with an index besides the run's own. Nobody asked about it, so it is not changed and fails nothing. */
    static List<Finding> ofAnother(SiteRun other, Repository repository, StoredFiles stored) {
        Findings findings = new Findings();
        IndexWatch watch = new IndexWatch(other, repository, stored);
        List<OutputFile> asTheyAre = watch.files(findings).stream()
                .map(file -> file.withStored(stored.read(file.path()).orElseThrow()))
                .toList();
        return Stream.concat(
                        findings.sorted().stream(), Validation.of(other.variants(), asTheyAre, repository).stream())
                .filter(finding -> !finding.rule().equals(CuratedRule.UNLISTED_PAGE.id()))
                .map(finding -> finding.severity() == Severity.ERROR ? finding.withSeverity(Severity.WARNING) : finding)
                .toList();
    }

    /** The guarded index, if people own it. */
    List<OutputFile> files(Findings findings) {
        Authorship index = run.survey().index();
        return index.owner() == Authorship.Owner.PEOPLE
                ? List.of(OutputGuard.requireWritable(new OutputFile(
                        index.file(), OutputFile.Role.CURATED_INDEX, FileBody.of(guard(index.file(), findings)))))
                : List.of();
    }

    /**
     * What to tell where no page's text is written. Findings on that text would only be noise.
     *
     * @param obstacle why none can be written. It is an error if files of ours go stale by it
     */
    List<Finding> findings(Optional<InputException> obstacle) {
        if (run.survey().index().owner() == Authorship.Owner.BUILD) {
            return List.of();
        }
        Stream<Finding> onSurvey = run.findings().stream()
                .filter(finding -> Stream.of(SurveyRule.values())
                        .anyMatch(rule -> rule.id().equals(finding.rule())));
        return Stream.concat(onSurvey, obstacle.flatMap(this::explained).stream())
                .toList();
    }

    private Optional<Finding> explained(InputException obstacle) {
        Finding problem = obstacle.toFinding();
        String message = Answer.sentence(problem.message());
        if (!run.manifest().files().isEmpty()) {
            return Optional.of(problem.withMessage(message + " Until then the generated files stay as they are."));
        }
        if (run.failure().isPresent()) {
            return Optional.of(problem.withMessage(message + " Until then only the index is checked.")
                    .withSeverity(Severity.WARNING));
        }
        return run.current().articles().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        SurveyRule.UNKNOWN_SITE_URL.at(
                                problem.path(),
                                problem.line(),
                                message
                                        + " Until then the index's links to the site are not checked, unless they are relative."));
    }

    /** A file that is not UTF-8 is only reported on, since writing it back would change every byte. */
    String guard(RepoPath path, Findings findings) {
        byte[] bytes = stored.read(path).orElseThrow();
        Optional<String> exact = TextDecoder.exactUtf8(bytes);
        String text = exact.orElseGet(() -> TextDecoder.decode(bytes, path.value(), findings));
        CuratedIndex index = CuratedIndex.guard(text, path, run.current(), repository);
        findings.addAll(index.findings());
        return exact.isPresent() ? index.text() : text;
    }
}
