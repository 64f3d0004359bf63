package io.github.llmstxt.remote.http;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds out whether links resolve, while fetching as little as it can. */
public final class LinkChecker {
    /** Enough to know an HTML page or a challenge by. */
    private static final int START_BYTES = 16 * 1024;

    private final WebClient client;

    public LinkChecker(WebClient client) {
        this.client = client;
    }

    /** Many servers mishandle HEAD, so only a GET may show that a link is bad. */
    public Reply check(String url) {
        Reply head = client.send(Fetch.head(url));
        boolean settled = head.isOk() || head.outcome() == Outcome.PRIVATE;
        return settled ? head : client.send(Fetch.get(url).upTo(START_BYTES));
    }

    /**
     * The reply for each of the URLs, in their order. URLs that differ only by fragment share one request.
     *
     * @param onChecked runs once for each request's end, on any thread
     */
    public Map<String, Reply> checkAll(Collection<String> urls, Runnable onChecked) {
        List<String> pages =
                urls.stream().map(LinkChecker::withoutFragment).distinct().toList();
        Map<String, Reply> byPage = new HashMap<>();
        for (Reply reply : client.each(pages, page -> checkAndTell(page, onChecked))) {
            byPage.put(reply.url(), reply);
        }
        Map<String, Reply> replies = new LinkedHashMap<>();
        urls.forEach(url -> replies.put(url, Objects.requireNonNull(byPage.get(withoutFragment(url)))));
        return replies;
    }

    private Reply checkAndTell(String url, Runnable onChecked) {
        Reply reply = check(url);
        onChecked.run();
        return reply;
    }

    private static String withoutFragment(String url) {
        return url.split("#", 2)[0];
    }
}
