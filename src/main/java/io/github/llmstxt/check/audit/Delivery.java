package io.github.llmstxt.check.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.WebUrls;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a file is served: its redirects, type, charset and lifetime in caches. */
final class Delivery {
    static final List<String> MARKDOWN_TYPES = List.of("text/markdown", "text/plain", "text/x-markdown");

    private static final Duration LONGEST_CACHE = Duration.ofDays(1);
    private static final Pattern MAX_AGE = Pattern.compile("max-age=\"?(\\d{1,12})");

    private Delivery() {}

    /** The first of {@code types} is the one to suggest. */
    static void check(Reply reply, List<String> types, Findings findings) {
        String url = reply.url();
        if (!types.contains(reply.mediaType())) {
            String served = reply.mediaType().isEmpty() ? "with no type" : "as " + reply.mediaType();
            findings.add(AuditRule.WRONG_CONTENT_TYPE.at(
                    url, 1, "This is served " + served + ". Serve it as " + types.get(0) + "."));
        }
        if (reply.wasRedirected() && WebUrls.sameHost(url, reply.finalUrl())) {
            findings.add(AuditRule.REDIRECTED_FILE.at(
                    url, 1, "This redirects to " + reply.finalUrl() + ". Serve it in place."));
        }
        crossHostRedirect(reply, url, 1).ifPresent(findings::add);
    }

    /** The same for Markdown, which cannot name its own charset and changes with every edit. */
    static void checkMarkdown(Reply reply, Findings findings) {
        check(reply, MARKDOWN_TYPES, findings);
        charsetFault(reply).ifPresent(fault -> findings.add(AuditRule.WRONG_CHARSET.at(reply.url(), 1, fault)));
        if (cacheLifetime(reply).compareTo(LONGEST_CACHE) > 0) {
            findings.add(AuditRule.LONG_CACHE.at(
                    reply.url(),
                    1,
                    "Caches may keep this for more than a day. Send `Cache-Control: max-age=3600` or less."));
        }
    }

    static Optional<Finding> crossHostRedirect(Reply reply, String path, int line) {
        return WebUrls.sameHost(reply.url(), reply.finalUrl())
                ? Optional.empty()
                : Optional.of(
                        AuditRule.CROSS_HOST_REDIRECT.at(
                                path,
                                line,
                                (path.equals(reply.url()) ? "This" : reply.url()) + " redirects to " + reply.finalUrl()
                                        + ", and some agents do not follow to another host. Use that URL, or serve it in place."));
    }

    private static Optional<String> charsetFault(Reply reply) {
        byte[] bytes = reply.bytes();
        String text = new String(bytes, UTF_8);
        if (!reply.isTruncated() && !Arrays.equals(text.getBytes(UTF_8), bytes)) {
            return Optional.of("This is not UTF-8, which agents assume. Save and serve it as UTF-8.");
        }
        boolean ascii = text.length() == bytes.length;
        boolean declared = text.startsWith("\uFEFF")
                || reply.charsetName()
                        .filter(name -> name.matches("(?i)utf-?8"))
                        .isPresent();
        return ascii || declared
                ? Optional.empty()
                : Optional.of("This is UTF-8, but is served with "
                        + reply.charsetName().map(name -> "charset " + name).orElse("no charset")
                        + ", so some clients garble it. Add `; charset=utf-8` to its Content-Type; `discovery.headers` does"
                        + " that on hosts that read `_headers`.");
    }

    private static Duration cacheLifetime(Reply reply) {
        String control = String.join(",", reply.headers("Cache-Control")).toLowerCase(Locale.ROOT);
        if (control.contains("no-cache") || control.contains("no-store")) {
            return Duration.ZERO;
        }
        Matcher maxAge = MAX_AGE.matcher(control);
        return maxAge.find()
                ? Duration.ofSeconds(Long.parseLong(maxAge.group(1)))
                : reply.dateHeader("Expires")
                        .flatMap(expiry -> reply.dateHeader("Date").map(sent -> Duration.between(sent, expiry)))
                        .orElse(Duration.ZERO);
    }
}
