package io.github.llmstxt.check.index;

import io.github.llmstxt.check.curated.IndexTemplate;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.IndexFile.Link;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** An agent often has the text of an index, and not the URL that it came from. */
final class RelativeLink extends IndexCheck {

    /** A host or a mail address that lacks its scheme, which the site's URL would not complete. */
    private static final Pattern NO_PATH = Pattern.compile(
            "(?i)www\\.|[^/@]++@[^/]*\\.[a-z]++$|[\\w.-]+\\.(?:com|org|net|io|dev|ai|app|co)(?:[/?#]|$)");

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
            if (Urls.pathEnd(url) == 0
                    || Urls.hasScheme(url)
                    || InvalidLink.leadsNowhere(url)
                    || index.surroundings().allowsRelative(url)) {
                continue;
            }
            if (NO_PATH.matcher(url).lookingAt() || IndexTemplate.hasTags(url)) {
                report.accept(at(
                        index.path(),
                        link.line(),
                        url + " reads as a path on this site. Write the full URL, with its `https://` or `mailto:`."));
            } else {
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
