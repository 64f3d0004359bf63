package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What is known of one site before anything is generated. Every command and the Action act on it.
 *
 * @param site which site is meant
 * @param url where it is served
 * @param sources which sources it serves
 * @param isFirstRun whether the site has no manifest of ours yet
 * @param pins the config keys and values that would turn each inference into a statement
 * @param urlQuestion the error that asks for the URL, if that is unknown
 */
public record Survey(
        Answer site,
        Authorship index,
        Answer url,
        Answer sources,
        boolean isFirstRun,
        Map<String, String> pins,
        Optional<InputException> urlQuestion) {

    /** The answers under their labels, in the order that people read them. */
    public Map<String, Answer> answers() {
        Map<String, Answer> answers = new LinkedHashMap<>();
        answers.put("Site", site);
        answers.put("Index", index.answer());
        answers.put("URL", url);
        answers.put("Sources", sources);
        return answers;
    }

    public List<String> lines() {
        return answers().entrySet().stream()
                .map(answer -> String.format(
                        "%-9s%s", answer.getKey() + ":", answer.getValue().text()))
                .toList();
    }

    /** The answers that someone should confirm, each after its label. After the first run the files bear them out. */
    public List<String> inferences() {
        return answers().entrySet().stream()
                .filter(answer -> isFirstRun && answer.getValue().isInferred())
                .filter(answer -> index.owner() != Authorship.Owner.BUILD
                        || answer.getValue().equals(site))
                .map(answer -> answer.getKey() + ": " + answer.getValue().text())
                .toList();
    }

    /** The words for a folder in an answer. */
    static String place(RepoPath folder) {
        return folder.isRoot() ? "at the repository's root" : "in `" + folder + "/`";
    }
}
