package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile.Link;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Destinations that no client can fetch, as a template with a missing value leaves them. */
final class InvalidLink extends IndexCheck {

    private static final Pattern LEADS_NOWHERE =
            Pattern.compile("(?is)#?|undefined|null|javascript:.*|https?:(//(/.*|https?:.*)?|(?!//).*)");

    InvalidLink() {
        super(
                "invalid-link",
                Severity.WARNING,
                "A link is empty, lacks its host, or is a script. Give it the URL of a page.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        for (Link link : index.file().links()) {
            if (leadsNowhere(link.url())) {
                report.accept(at(
                        index.path(),
                        link.line(),
                        "The link \"" + link.text() + "\" leads nowhere (`" + link.url()
                                + "`). Give it the URL of a page."));
            }
        }
    }

    static boolean leadsNowhere(String url) {
        return LEADS_NOWHERE.matcher(url).matches();
    }
}
