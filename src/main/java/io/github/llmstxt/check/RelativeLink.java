package io.github.llmstxt.check;

import io.github.llmstxt.finding.Finding;
import io.github.llmstxt.finding.Severity;
import io.github.llmstxt.index.IndexFile.Link;
import io.github.llmstxt.text.Urls;
import java.util.function.Consumer;

/** An agent often has the text of an index, and not the URL that it came from. */
final class RelativeLink extends IndexCheck {

    RelativeLink() {
        super(
                "relative-link",
                Severity.WARNING,
                "A link is relative, so it breaks once the text is pasted into a prompt. `--fix` completes it if the site's URL is known.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        for (Link link : index.file().links()) {
            String url = link.url();
            if (Urls.pathEnd(url) > 0
                    && !Urls.hasScheme(url)
                    && !index.surroundings().allowsRelative(url)) {
                Finding finding = at(
                        index.path(),
                        link.line(),
                        url + " is relative, so it breaks once the text is pasted into a prompt. Write the full URL.");
                report.accept(index.surroundings()
                        .absolute(url)
                        .map(full -> index.withUrl(finding, link, full))
                        .orElse(finding));
            }
        }
    }

    @Override
    boolean suggestsSafely() {
        return true;
    }
}
