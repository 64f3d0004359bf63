package io.github.llmstxt.check.eval;

import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.language.llmstxt.Entry;
import io.github.llmstxt.remote.model.Model;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lets a model choose a page for each question, as an agent with the index would. */
public final class ModelChoices {
    /** About two full indexes. Of a larger site the model sees each question's best lexical matches. */
    private static final int MOST_ENTRIES = 600;

    private static final int SHORTLIST = 50;
    private static final String INSTRUCTIONS = """
            You are an agent that must answer questions from documentation, and may read only one page for each.
            `pages` is the documentation's index. Each item is a question. Answer {"id": 1, "page": 7} with the number of the \
            page that you would read, or with 0 if none would do.""";

    private ModelChoices() {}

    /** The entry that the model chose, for each question for which it chose one. */
    public static Map<Question, Entry> of(
            Evaluation evaluation, List<Question> questions, Model model, Progress progress) {
        List<Entry> entries = evaluation.entries();
        Model.Task<Question> task = new Model.Task<>(
                INSTRUCTIONS,
                question -> Map.of("question", question.text()),
                batch -> Map.of("pages", shown(evaluation, batch)));
        Map<Question, Entry> choices = new HashMap<>();
        try (Progress.Task bar = progress.start("Asking the model", questions.size())) {
            model.ask(
                    task,
                    questions,
                    answers -> answers.forEach(answered -> {
                        answered.answer()
                                .get("page")
                                .text()
                                .filter(number -> number.matches("[1-9]\\d{0,8}"))
                                .map(Integer::valueOf)
                                .filter(number -> number <= entries.size())
                                .ifPresent(number -> choices.put(answered.item(), entries.get(number - 1)));
                        bar.step();
                    }));
        }
        return choices;
    }

    private static List<Map<String, Object>> shown(Evaluation evaluation, List<Question> batch) {
        List<Entry> entries = evaluation.entries();
        Set<Entry> matches = batch.stream()
                .flatMap(question ->
                        evaluation.search().search(question.text()).stream().limit(SHORTLIST))
                .map(IndexSearch.Hit::entry)
                .collect(Collectors.toSet());
        return IntStream.range(0, entries.size())
                .filter(i -> entries.size() <= MOST_ENTRIES || matches.contains(entries.get(i)))
                .mapToObj(i -> JsonText.object(
                        "page",
                        i + 1,
                        "title",
                        entries.get(i).title(),
                        "description",
                        entries.get(i).description()))
                .toList();
    }
}
