package io.github.llmstxt.cli;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.check.eval.Evaluation;
import io.github.llmstxt.check.eval.ModelChoices;
import io.github.llmstxt.check.eval.Question;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.survey.Authorship;
import io.github.llmstxt.language.llmstxt.Entry;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.RuleCatalogue;
import io.github.llmstxt.pipeline.SurveyedSite;
import io.github.llmstxt.remote.model.Model;
import io.github.llmstxt.report.FailOn;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.Scorecard;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "eval", description = "Rank the page that answers each question, by the index's words alone.")
final class EvalCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SharedOptions options;

    @Mixin
    private ModelOptions modelOptions;

    @Option(names = "--questions", paramLabel = "FILE", description = "The questions, instead of `model.questions`.")
    private @Nullable String questionsFile;

    @Option(names = "--ask-model", description = "Let a model choose each page too. --model implies it.")
    private boolean askModel;

    @Option(
            names = "--fail-on",
            paramLabel = "error|warning|never",
            description = "The findings that fail the run; warning by default.")
    private FailOn failOn = FailOn.WARNING;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The repository or the site's folder.")
    private String dir = ".";

    EvalCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        SharedOptions.Job job = options.job(console, dir);
        Repository repository = job.repository();
        Generation generation = options.generate(console, dir);
        generation.sites().forEach(SurveyedSite::requireUrl);
        if (generation.sites().stream().anyMatch(site -> site.survey().index().owner() == Authorship.Owner.BUILD)) {
            // Only the build has that index, so the questions go to the one that this tool would write.
            generation = Pipeline.generate(
                    repository, repository.stored(), job.request().withFlag("index", "generated"));
        }
        Optional<RepoPath> named =
                Optional.ofNullable(questionsFile).map(console::resolve).map(repository::pathOf);
        Map<RepoPath, Evaluation> evaluations = Evaluation.byFile(generation, named, repository::isFile);
        if (evaluations.isEmpty()) {
            throw Question.missing(named.orElse(
                    Evaluation.questionsOf(generation.publications().get(0))));
        }
        boolean withModel = askModel || modelOptions.namesModel();
        Scorecard scorecard = new Scorecard(withModel);
        evaluations.forEach((file, evaluation) -> {
            List<Question> questions = Question.read(repository, file);
            scorecard.add(evaluation, questions, withModel ? choices(evaluation, questions) : Map.of());
        });
        console.out().print(scorecard.render(options.format(), RuleCatalogue::find));
        return failOn.fails(new Report(scorecard.findings(), Drift.NONE)) ? ExitStatus.FINDINGS : ExitStatus.FINE;
    }

    private Map<Question, Entry> choices(Evaluation evaluation, List<Question> questions) {
        try (Model model = modelOptions.model(console, evaluation.settings().model())) {
            return ModelChoices.of(evaluation, questions, model, options.progress(console));
        }
    }
}
