package io.github.llmstxt.remote.http;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.RuleConstant;
import io.github.llmstxt.core.finding.Severity;
import java.util.Optional;

/** What can be wrong with a link when it is fetched. */
public enum LinkRule implements RuleConstant {
    UNREACHABLE_LINK(
            Severity.ERROR, "A link gives an error such as 404, or its host does not exist. Correct or remove it."),
    LINK_TIMED_OUT(Severity.WARNING, "A link's server did not answer in time, so the link may be sound. Try it again."),
    LINK_BLOCKED(Severity.WARNING, "A link's server refused the checker, and may refuse agents too. Try it by hand."),
    PRIVATE_LINK(
            Severity.WARNING,
            "A link leads to a private address on a host that you did not name, and was not followed.");

    private final Terms terms;

    LinkRule(Severity severity, String summary) {
        this.terms = new Terms(severity, summary);
    }

    /** The finding for a link at this place, unless the reply shows it to be sound. */
    public static Optional<Finding> finding(Reply reply, String path, int line) {
        String link = reply.url();
        String why = " (" + reply.problem() + "). ";
        return switch (reply.outcome()) {
            case OK -> Optional.empty();
            case BROKEN ->
                Optional.of(UNREACHABLE_LINK.at(path, line, link + " is broken" + why + "Correct or remove the link."));
            case TIMED_OUT ->
                Optional.of(LINK_TIMED_OUT.at(path, line, link + " timed out" + why + "Try it again later."));
            case BLOCKED ->
                Optional.of(LINK_BLOCKED.at(
                        path, line, link + " turned the request away" + why + "Check that agents can read it."));
            case PRIVATE ->
                Optional.of(
                        PRIVATE_LINK.at(path, line, link + " was not followed" + why + "Link to a public address."));
        };
    }

    @Override
    public Terms terms() {
        return terms;
    }
}
