package io.github.llmstxt.check.audit;

import io.github.llmstxt.remote.http.Reply;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;

/** A fetched page, as an agent that runs no script sees it. */
final class FetchedPage {
    private static final int SHELL_TEXT = 100;
    private static final Pattern SCRIPTED_REDIRECT =
            Pattern.compile("\\blocation(?:\\.href)?\\s*=[^=]|\\blocation\\.(?:replace|assign)\\(");

    private final Reply reply;
    private final Document document;

    FetchedPage(Reply reply) {
        this.reply = reply;
        this.document = Jsoup.parse(reply.text(), reply.finalUrl());
    }

    Reply reply() {
        return reply;
    }

    String url() {
        return reply.finalUrl();
    }

    Elements select(String selector) {
        return document.select(selector);
    }

    /** The contents of the meta tags of this name or property, less blank ones. */
    List<String> meta(String name) {
        return document.select("meta[content]").stream()
                .filter(tag -> tag.attr("name").equalsIgnoreCase(name)
                        || tag.attr("property").equalsIgnoreCase(name))
                .map(tag -> tag.attr("content").strip())
                .filter(content -> !content.isEmpty())
                .toList();
    }

    /** The links of this relation, from both tags and headers. */
    List<Relation> relations(String name) {
        Stream<Relation> tags = document.select("link[rel][href]").stream()
                .map(tag -> new Relation(tag.absUrl("href"), tag.attr("rel"), tag.attr("type")));
        Stream<Relation> headers =
                reply.headers("Link").stream().flatMap(header -> Relation.parseHeader(header).stream());
        return Stream.concat(tags, headers)
                .filter(relation -> relation.is(name))
                .toList();
    }

    /** The page less its navigation and what is not shown. */
    Element main() {
        Element main = Stream.of("main article", "main, [role=main]", "article")
                .map(document::selectFirst)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(document.body())
                .clone();
        main.select("nav, footer, aside, noscript, template, [hidden]").remove();
        return main;
    }

    String mainText() {
        return main().text();
    }

    /** Whether scripts are all there is. */
    boolean isShell() {
        return !select("script[src]").isEmpty()
                && select("h1, h2").isEmpty()
                && mainText().length() < SHELL_TEXT;
    }

    boolean redirectsInBrowser() {
        boolean refreshes = select("meta[http-equiv=refresh]").stream()
                .anyMatch(tag -> tag.attr("content").toLowerCase(Locale.ROOT).contains("url")
                        && tag.closest("noscript") == null);
        return refreshes
                || (select("h1, h2").isEmpty()
                        && mainText().length() < SHELL_TEXT
                        && select("script").stream()
                                .anyMatch(script ->
                                        SCRIPTED_REDIRECT.matcher(script.data()).find()));
    }
}
