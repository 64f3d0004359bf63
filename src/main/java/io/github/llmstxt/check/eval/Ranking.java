package io.github.llmstxt.check.eval;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.language.llmstxt.Entry;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * How one question fared.
 *
 * @param answers the index's entries for the question's pages
 * @param rank where the best of them comes in a search; empty if none shares a word with the question
 * @param first the entry that the search puts first
 * @param top the worst rank that counts as found
 */
public record Ranking(Question question, Set<Entry> answers, OptionalInt rank, Optional<Entry> first, int top) {
    public boolean isFound() {
        return rank.isPresent() && rank.getAsInt() <= top;
    }

    /** What is wrong, unless the page is found. */
    public Optional<Finding> finding(String preamble) {
        String asked = preamble + "\"" + question.text() + "\"";
        String page = String.join(" or ", question.pages());
        if (answers.isEmpty()) {
            return Optional.of(EvalRule.UNLISTED_ANSWER.at(
                    question.path(),
                    question.line(),
                    asked + " is answered by " + page
                            + ", which the index does not list. List the page, or correct `page` here."));
        }
        String result = rank.isEmpty()
                ? " shares no word with the entry for " + page
                : " finds " + page + " only at rank " + rank.getAsInt();
        return isFound()
                ? Optional.empty()
                : Optional.of(EvalRule.UNFINDABLE_ANSWER.at(
                        question.path(),
                        question.line(),
                        asked + result + ". Put the question's words in that page's title or description."));
    }
}
