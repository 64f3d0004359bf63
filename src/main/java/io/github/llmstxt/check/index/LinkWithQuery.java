package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.IndexFile.Link;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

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
            List<String> parameters = List.of(url.substring(start + 1, end).split("&", -1));
            List<String> kept = parameters.stream()
                    .filter(parameter -> !TRACKING.matcher(parameter).matches())
                    .toList();
            if (kept.size() < parameters.size()) {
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

    @Override
    boolean suggestsSafely() {
        return true;
    }
}
