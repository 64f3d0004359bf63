package io.github.llmstxt.report;

import io.github.llmstxt.check.eval.EvalRule;
import io.github.llmstxt.check.eval.Evaluation;
import io.github.llmstxt.check.eval.Question;
import io.github.llmstxt.check.eval.Ranking;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.text.LogText;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.language.llmstxt.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The results of {@code eval}, for people and for programs. */
public final class Scorecard {
    private final List<Ranking> rankings = new ArrayList<>();
    private final Map<Question, Entry> choices = new HashMap<>();
    private final Findings findings = new Findings();
    private final boolean withModel;

    public Scorecard(boolean withModel) {
        this.withModel = withModel;
    }

    /** With a model, its choices decide which questions fail; else the search does. */
    public void add(Evaluation evaluation, List<Question> questions, Map<Question, Entry> chosen) {
        choices.putAll(chosen);
        for (Question question : questions) {
            Ranking ranking = evaluation.rank(question);
            rankings.add(ranking);
            Optional<Finding> finding =
                    withModel && !ranking.answers().isEmpty() ? wrongChoice(ranking) : ranking.finding("");
            findings.addAll(evaluation.settings().leveled(finding.stream().toList()));
        }
    }

    public List<Finding> findings() {
        return findings.sorted();
    }

    public String render(ReportFormat format, RuleBook rules) {
        return switch (format) {
            case TEXT -> text();
            case JSON -> json();
            case SARIF, GITHUB -> format.render(findings(), rules);
        };
    }

    private String text() {
        StringBuilder text = new StringBuilder("rank  " + (withModel ? "model  " : "") + "question\n");
        for (Ranking ranking : rankings) {
            String rank =
                    ranking.rank().isPresent() ? String.valueOf(ranking.rank().getAsInt()) : "-";
            String choice = choseWell(ranking) ? "right  " : "wrong  ";
            text.append(String.format(
                    Locale.ROOT,
                    "%4s  %s%s\n",
                    rank,
                    withModel ? choice : "",
                    LogText.line(ranking.question().text())));
        }
        text.append('\n').append(TextReport.of(findings()));
        text.append(String.format(
                Locale.ROOT,
                "The search found %d of %s, and ranked %d first; the mean reciprocal rank is %.2f.",
                count(Ranking::isFound),
                Wording.count(rankings.size(), "answer"),
                count(ranking -> ranking.rank().orElse(0) == 1),
                meanReciprocalRank()));
        return text + (withModel ? " The model chose " + count(this::choseWell) + ".\n" : "\n");
    }

    private String json() {
        List<Map<String, Object>> questions = new ArrayList<>();
        for (Ranking ranking : rankings) {
            Map<String, Object> row = JsonText.object(
                    "question", ranking.question().text(),
                    "pages", ranking.question().pages(),
                    "rank", ranking.rank().stream().boxed().findFirst(),
                    "found", ranking.isFound(),
                    "first", ranking.first().map(Entry::url));
            if (withModel) {
                row.putAll(JsonText.object(
                        "modelChoice", choice(ranking).map(Entry::url), "modelRight", choseWell(ranking)));
            }
            questions.add(row);
        }
        return JsonText.of(JsonText.object(
                "questions", questions, "found", count(Ranking::isFound), "meanReciprocalRank", meanReciprocalRank()));
    }

    private Optional<Finding> wrongChoice(Ranking ranking) {
        Question question = ranking.question();
        return choseWell(ranking)
                ? Optional.empty()
                : Optional.of(EvalRule.MODEL_CHOSE_OTHER_PAGE.at(
                        question.path(),
                        question.line(),
                        "For \"" + question.text() + "\" the model chose "
                                + choice(ranking).map(Entry::url).orElse("no page") + ". Make the description of "
                                + question.pages().get(0) + " say that it answers this."));
    }

    private Optional<Entry> choice(Ranking ranking) {
        return Optional.ofNullable(choices.get(ranking.question()));
    }

    private boolean choseWell(Ranking ranking) {
        return choice(ranking).filter(ranking.answers()::contains).isPresent();
    }

    private long count(Predicate<Ranking> test) {
        return rankings.stream().filter(test).count();
    }

    private double meanReciprocalRank() {
        return rankings.stream()
                .mapToDouble(ranking ->
                        ranking.rank().isPresent() ? 1.0 / ranking.rank().getAsInt() : 0)
                .average()
                .orElse(0);
    }
}
