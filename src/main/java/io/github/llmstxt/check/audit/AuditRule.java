package io.github.llmstxt.check.audit;

import io.github.llmstxt.core.finding.RuleConstant;
import io.github.llmstxt.core.finding.Severity;

/** What can be wrong with a live site, as an agent meets it. */
public enum AuditRule implements RuleConstant {
    INDEX_UNAVAILABLE(Severity.ERROR, "The site serves no llms.txt, or an empty one. Deploy it at the site's base."),
    FULL_TEXT_UNAVAILABLE(Severity.INFO, "The site serves no llms-full.txt, which the specification does not require."),
    NO_ROBOTS_FILE(
            Severity.INFO, "The host has no robots.txt, so every crawler is allowed and none is shown the sitemap."),
    ROBOTS_UNAVAILABLE(
            Severity.WARNING,
            "Fetching robots.txt fails, which crawlers may take as a ban on the whole host. Serve it, or a 404."),
    SITEMAP_UNAVAILABLE(Severity.WARNING, "The site has no readable sitemap. Publish one and name it in robots.txt."),
    PATH_UNAVAILABLE(
            Severity.ERROR,
            "A page of `audit.key-pages` or `audit.paths` does not resolve. Restore it, or correct the config."),
    WRONG_CONTENT_TYPE(
            Severity.WARNING,
            "A file is served under a type that clients will not read as what it is. Set its `Content-Type`."),
    WRONG_CHARSET(
            Severity.WARNING,
            "A file is not plain ASCII, and is not served as UTF-8. Add `charset=utf-8` to its `Content-Type`."),
    LONG_CACHE(
            Severity.INFO, "A file may be cached for more than a day, so agents read old copies. Lower its `max-age`."),
    REDIRECTED_FILE(Severity.INFO, "A file is reached only through a redirect on the same host. Serve it in place."),
    CROSS_HOST_REDIRECT(
            Severity.WARNING,
            "A URL redirects to another host, which some agents do not follow. Link to the destination."),
    CLIENT_REDIRECT(
            Severity.WARNING,
            "A page redirects by meta refresh or script, which agents do not follow. Use an HTTP redirect."),
    SOFT_404(
            Severity.WARNING,
            "The site answers a made-up URL with success, so agents cannot tell a wrong URL. Send status 404."),
    ERROR_PAGE_SERVED(
            Severity.ERROR,
            "A file or link gives success, but what comes is the site's fallback page. Deploy the file, or correct the link."),
    LOGIN_WALL(
            Severity.ERROR,
            "A file or page asks for a login, which agents cannot give. Make it public, or leave it out of the index."),
    DEPLOYED_INDEX_DIFFERS(
            Severity.WARNING, "The live llms.txt is not the committed one. Deploy again, or purge the cache."),
    UNREACHABLE_EXTERNAL_LINK(Severity.WARNING, "A link to another site is broken. Correct or remove it."),
    LOW_COVERAGE(
            Severity.INFO,
            "The indexes list under 95% of the sitemap's pages, posts and tag pages aside. List the ones that agents need."),
    LINKS_TO_HTML(Severity.INFO, "The index links to HTML although the site serves Markdown. Set `links: markdown`."),
    NO_PAGE_TITLE(Severity.WARNING, "A page has no `<title>`. Give it one."),
    NO_META_DESCRIPTION(Severity.INFO, "A page has no meta description. Give it one."),
    NO_CANONICAL(
            Severity.INFO, "A page names no canonical URL. Setting the site's URL in its generator usually adds one."),
    WRONG_CANONICAL(
            Severity.WARNING, "A page's canonical URL is another page's, or there are several. Name the page's own."),
    NOT_INDEXABLE(
            Severity.WARNING,
            "A meta tag or `X-Robots-Tag` header keeps a page out of search. Remove it, or unlist the page."),
    NO_OPEN_GRAPH(Severity.INFO, "A page lacks Open Graph properties. Add those that the message names."),
    NO_TWITTER_CARD(Severity.INFO, "A page has no `twitter:card`. Add one."),
    NO_JSON_LD(Severity.INFO, "A page has no JSON-LD. Describe it with a type such as `TechArticle`."),
    INVALID_JSON_LD(
            Severity.WARNING, "A page's JSON-LD is no JSON, or lacks `@context` or `@type`. Correct its template."),
    EMPTY_SHELL(
            Severity.WARNING,
            "A page has no text until its scripts run, and agents run none. Render it at build time."),
    NO_MARKDOWN_URL(Severity.INFO, "A page has no Markdown version at its `.md` URL. Generate with `--pages`."),
    NO_MARKDOWN_NEGOTIATION(
            Severity.INFO,
            "A page does not answer `Accept: text/markdown` with Markdown. Only the server can do that."),
    NO_VARY_ACCEPT(
            Severity.WARNING,
            "A page varies by `Accept` without saying so, and caches will mix the two up. Send `Vary: Accept`."),
    NO_ALTERNATE_LINK(
            Severity.INFO,
            "A page does not announce its Markdown with `rel=\"alternate\"`. Set `discovery.html-links`."),
    NO_DESCRIBEDBY_LINK(
            Severity.INFO,
            "A page does not announce its index with `rel=\"describedby\"`. Set `discovery.html-links` or `discovery.headers`."),
    BROKEN_RELATION(
            Severity.WARNING,
            "A page's `alternate` or `describedby` link does not lead to such a file. Correct its URL."),
    NO_INDEX_POINTER(
            Severity.INFO,
            "A page's text does not mention llms.txt, and many agents see only the text. Add a line that does."),
    MARKDOWN_TOO_LARGE(Severity.INFO, "A page's Markdown is so long that agents may cut it short. Split the page."),
    MARKDOWN_LACKS_TEXT(
            Severity.WARNING,
            "Much of a page's text is missing from its Markdown. Generate it again, with `--html` if the build adds text."),
    MARKDOWN_RELATIVE_LINK(
            Severity.INFO, "A page's Markdown has relative links, which break once it is copied. Make them absolute."),
    SEARCH_CRAWLER_DISALLOWED(
            Severity.WARNING,
            "robots.txt keeps AI search crawlers out. Allow them, or list them in `discovery.disallow` if you mean it."),
    USER_AGENT_DISALLOWED(
            Severity.WARNING,
            "robots.txt keeps out agents that fetch for a person. Allow them, or list them in `discovery.disallow`."),
    TRAINING_CRAWLER_DISALLOWED(
            Severity.INFO,
            "robots.txt keeps training crawlers out. That is a choice, and does not affect answers from search."),
    CRAWLER_CHALLENGED(
            Severity.WARNING,
            "A request in a crawler's name was challenged or refused. A signal, not proof: check the firewall's bot rules.");

    private final Terms terms;

    AuditRule(Severity severity, String summary) {
        this.terms = new Terms(severity, summary);
    }

    @Override
    public Terms terms() {
        return terms;
    }
}
