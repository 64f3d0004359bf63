package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.IndexFile.Link;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A query makes one page many, to caches and to agents. */
final class LinkWithQuery extends IndexCheck {

    private static final Pattern TRACKING =
            Pattern.compile("(?is)|(utm_\\w+|gclid|fbclid|msclkid|mc_[ce]id|_gl|_ga)(=.*)?");

    LinkWithQuery() {
        super(
                "link-with-query",
                Severity.WARNING,
                "A link has a query. Link to the plain URL; `--fix` removes tracking parameters.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        for (Link link : index.file().links()) {
            String url = link.url();
            int start = Urls.pathEnd(url);
            if (!url.startsWith("?", start) || (Urls.hasScheme(url) && !Urls.isHttp(url))) {
                continue;
            }
            int end = (url + "#").indexOf('#', start);
            String query = url.substring(start + 1, end);
            List<String> kept = withoutTracking(query);
            if (kept.size() < query.split("&", -1).length) {
                String clean = url.substring(0, start)
                        + (kept.isEmpty() ? "" : "?" + String.join("&", kept))
                        + url.substring(end);
                report.accept(index.withUrl(
                        at(index.path(), link.line(), url + " has tracking parameters. Remove them."), link, clean));
            } else {
                report.accept(at(
                        index.path(), link.line(), url + " has a query. Link to the page's plain URL, if it has one."));
            }
        }
    }

    /** The query's parameters, less those that only track a visit. */
    static List<String> withoutTracking(String query) {
        return Stream.of(query.split("&", -1))
                .filter(parameter -> !TRACKING.matcher(parameter).matches())
                .toList();
    }

    @Override
    boolean suggestsSafely() {
        return true;
    }
}
