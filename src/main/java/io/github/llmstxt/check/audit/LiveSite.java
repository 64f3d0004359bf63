package io.github.llmstxt.check.audit;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.remote.http.Fetch;
import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.WebClient;
import io.github.llmstxt.remote.http.WebUrls;
import java.util.Optional;
import org.jsoup.Jsoup;

/** The site under audit: which URLs are its own, and what it serves in place of a page that it does not have. */
final class LiveSite {
    private static final String MADE_UP_PATH = "llmstxt-audit-no-such-page/";
    /** Far more than an agent reads of a page, and little enough to hold one for each thread. */
    private static final int PAGE_BYTES = 4 * 1024 * 1024;

    private final WebClient client;
    private final String base;
    private final Optional<String> publicBase;
    private final Reply home;
    private final String movedBase;
    private final Reply madeUp;
    private final Optional<String> fallbackText;

    LiveSite(WebClient client, AuditTarget target) {
        this.client = client;
        this.base = folderOf(target.url());
        this.publicBase = target.publicUrl().filter(Urls::isHttp).map(LiveSite::folderOf);
        this.home = client.send(Fetch.get(base).upTo(PAGE_BYTES));
        this.movedBase = LoginWalls.isWall(home) ? base : home.finalUrl();
        this.madeUp = home.status() == 0
                ? home
                : client.send(Fetch.get(base + MADE_UP_PATH).upTo(PAGE_BYTES));
        this.fallbackText = Optional.of(madeUp)
                .filter(reply -> reply.isOk() && !LoginWalls.isWall(reply))
                .map(LiveSite::visibleText);
    }

    WebClient client() {
        return client;
    }

    /** Ends with a slash. */
    String base() {
        return base;
    }

    Reply home() {
        return home;
    }

    /** The URL of a path below the base or, with a leading slash, on the host. */
    String url(String path) {
        return locate(base, path).orElse(path);
    }

    /** Where to fetch a link from: on the preview, if it names the public site. Empty unless it is HTTP. */
    Optional<String> locate(String from, String link) {
        return WebUrls.resolve(from, link)
                .map(url -> publicBase
                        .filter(prefix ->
                                (url + "/").startsWith(prefix) && !(url.startsWith(base) && base.startsWith(prefix)))
                        .map(prefix -> base + url.substring(Math.min(url.length(), prefix.length())))
                        .orElse(url));
    }

    /** Whether the URL is on the site's host, or on the one that its home redirects to. */
    boolean owns(String url) {
        return WebUrls.sameHost(url, base) || WebUrls.sameHost(url, movedBase);
    }

    Reply page(String url) {
        return url.equals(base) ? home : page(Fetch.get(url));
    }

    Reply page(Fetch fetch) {
        return client.send(fetch.upTo(PAGE_BYTES));
    }

    Optional<Finding> soft404() {
        return fallbackText.map(text -> AuditRule.SOFT_404.at(
                madeUp.url(),
                1,
                "This made-up URL gave " + madeUp.problem() + ". Send status 404 for what does not exist."));
    }

    boolean hasFallbackPage() {
        return fallbackText.isPresent();
    }

    /** Whether a successful reply is HTML where text should be, or what the site gave for the made-up URL. */
    boolean isFallback(Reply reply) {
        if (!reply.isOk() || fallbackText.isEmpty() || isTextFile(reply.url())) {
            return reply.isOk() && isTextFile(reply.url()) && reply.isHtml();
        }
        if (madeUp.wasRedirected() && reply.finalUrl().equals(madeUp.finalUrl())) {
            return !samePage(reply.url(), reply.finalUrl()) && !samePage(reply.url(), base);
        }
        // A shell is the same for every URL, real or not, and the home page is a common fallback.
        return !samePage(reply.url(), base)
                && reply.isHtml()
                && !new FetchedPage(reply).isShell()
                && visibleText(reply).equals(fallbackText.get());
    }

    /** Whether the reply is the thing that was asked for. */
    boolean delivers(Reply reply) {
        return reply.isOk() && !LoginWalls.isWall(reply) && !isFallback(reply);
    }

    /** The finding for a login or a fallback page that stands in for the thing. */
    Optional<Finding> standIn(Reply reply, String path, int line) {
        String subject = reply.url().equals(path) ? "This" : reply.url();
        if (LoginWalls.isWall(reply)) {
            return Optional.of(AuditRule.LOGIN_WALL.at(
                    path, line, subject + " asks for a login, which agents cannot give. Make it public."));
        }
        return isFallback(reply)
                ? Optional.of(AuditRule.ERROR_PAGE_SERVED.at(
                        path,
                        line,
                        subject + " gives status " + reply.status()
                                + ", but an HTML page comes in its place. Deploy it, or correct the URL."))
                : Optional.empty();
    }

    static boolean isTextFile(String url) {
        String path = WebUrls.path(url);
        return path.endsWith(".md") || path.endsWith(".txt");
    }

    /** The same for every spelling of a page's path, its Markdown's too. */
    static String pageKey(String url) {
        return Route.of(Urls.decode(WebUrls.path(url))).looseKey();
    }

    private static boolean samePage(String one, String other) {
        return pageKey(one).equals(pageKey(other));
    }

    private static String folderOf(String url) {
        String bare = WebUrls.resolve(url, url.substring(0, Urls.pathEnd(url))).orElse(url);
        boolean file = bare.endsWith(".txt") || bare.endsWith(".html");
        return file ? bare.substring(0, bare.lastIndexOf('/') + 1) : bare + (bare.endsWith("/") ? "" : "/");
    }

    /** Less the page's own path, which error pages like to quote. */
    private static String visibleText(Reply reply) {
        return Jsoup.parse(reply.text()).text().replace(WebUrls.path(reply.url()), "");
    }
}
