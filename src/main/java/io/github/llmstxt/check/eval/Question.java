package io.github.llmstxt.check.eval;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Names;
import java.util.List;
import java.util.Optional;

/**
 * A question that a user really asked.
 *
 * @param pages any of which answers it; each a source file, a path on the site or a URL
 */
public record Question(String text, List<String> pages, String path, int line) {
    private static final List<String> KEYS = List.of("question", "page");
    private static final String FORM =
            "Write each as `- question: How do I ...?` with `page: docs/answer.md` below it.";

    /** Reads a YAML or JSON list of questions. */
    public static List<Question> read(Repository repository, RepoPath file) {

        Data data = repository.data(file);
        List<Data> items = data.get("questions").or(data).items();
        if (items.isEmpty()) {
            throw new InputException(file.value(), 1, "this is no list of questions. " + FORM);
        }
        return items.stream().map(item -> of(item, file.value())).toList();
    }

    /** The error for a file of questions that does not exist. */
    public static InputException missing(RepoPath file) {
        return new InputException(
                file.value(), 1, "there is no such file of questions in the repository. Create it. " + FORM);
    }

    private static Question of(Data item, String path) {
        for (String key : item.entries().keySet()) {
            if (!KEYS.contains(key)) {
                String fix = Names.suggestion(key, KEYS, FORM);
                throw new InputException(path, item.lineOf(key), "unknown key `" + key + "`. " + fix);
            }
        }
        Optional<String> text = item.get("question").nonBlankText();
        List<String> pages = item.get("page").texts();
        if (text.isEmpty() || pages.isEmpty()) {
            throw new InputException(path, item.line(), "this needs both a question and its page. " + FORM);
        }
        return new Question(InlineText.oneLine(text.get()), pages, path, item.line());
    }
}
