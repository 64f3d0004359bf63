package io.github.llmstxt.framework.survey;

import io.github.llmstxt.framework.Evidence;
import java.util.Optional;

/**
 * The answer to one of the survey's questions.
 *
 * @param text a sentence or two for a maintainer, which name the evidence
 */
public record Answer(String text, Certainty certainty, Optional<Evidence> evidence) {
    public enum Certainty {
        /** The user, our manifest or the site's own config says so. */
        STATED,
        /** Other files point to it, and someone should confirm it. */
        INFERRED,
        UNKNOWN
    }

    static Answer stated(String text, Optional<Evidence> evidence) {
        return new Answer(text, Certainty.STATED, evidence);
    }

    static Answer inferred(String text, Optional<Evidence> evidence) {
        return new Answer(text, Certainty.INFERRED, evidence);
    }

    static Answer unknown(String text, Optional<Evidence> evidence) {
        return new Answer(text, Certainty.UNKNOWN, evidence);
    }

    /** An error's message, which follows "error: ", as a sentence of its own. */
    public static String sentence(String message) {
        return Character.toUpperCase(message.charAt(0)) + message.substring(1);
    }

    public boolean isInferred() {
        return certainty == Certainty.INFERRED;
    }
}
