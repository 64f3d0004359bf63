package io.github.llmstxt.remote.http;

import java.util.List;
import java.util.Locale;
import okhttp3.Headers;

/** The marks by which bot-protection services' challenge pages are known. */
final class Challenges {
    private static final List<String> HEADERS = List.of("cf-mitigated", "x-vercel-mitigated", "x-amzn-waf-action");
    private static final List<String> TITLES = List.of(
            "just a moment...",
            "attention required! | cloudflare",
            "vercel security checkpoint",
            "pardon our interruption",
            "making sure you're not a bot!",
            "making sure you&#39;re not a bot!");
    /** Ordinary pages embed these too, or write about them, so they count only with an error status. */
    private static final List<String> SCRIPTS = List.of("_cf_chl_opt", "captcha", "_incapsula_resource");

    private Challenges() {}

    static boolean inHeaders(Headers headers) {
        return HEADERS.stream().anyMatch(name -> headers.get(name) != null);
    }

    static boolean inPage(String html, int status) {
        String page = html.toLowerCase(Locale.ROOT);
        boolean refused = status == 403 || status == 429 || status == 503;
        return TITLES.stream().anyMatch(title -> page.contains("<title>" + title + "</title>"))
                || (refused && SCRIPTS.stream().anyMatch(page::contains));
    }
}
