package io.github.llmstxt.check.expand;

import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.html.HtmlPage;
import io.github.llmstxt.remote.http.Fetch;
import io.github.llmstxt.remote.http.LinkRule;
import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.WebClient;
import io.github.llmstxt.remote.http.WebUrls;
import java.util.Optional;

/** Reads what an index names: URLs and, for an index that is a file, other files of its repository. */
record Sources(WebClient client, Repository repository) {
    /** The location is the one that redirects led to. */
    record Text(String location, String content) {}

    /** Where a link leads, less its fragment. A link in a fetched index never leads to a file. */
    static Optional<String> locate(String index, String link) {
        if (Urls.isHttp(index) || Urls.hasScheme(link)) {
            return WebUrls.resolve(index, link);
        }
        String path = Urls.decode(link.substring(0, Urls.pathEnd(link)));
        return Optional.of(RepoPath.of(index).sibling(path).value()).filter(file -> !path.isEmpty());
    }

    Text index(String location) {
        if (!Urls.isHttp(location)) {
            return new Text(location, repository.text(RepoPath.of(location)));
        }
        Reply reply = client.getIndex(location).orThrow();
        if (reply.isHtml()) {
            throw new InputException(location, 1, "this is an HTML page. Give the URL of the llms.txt itself.");
        }
        return new Text(reply.finalUrl(), reply.text());
    }

    /** A page as Markdown; else nothing, and a finding at the line that links to it. */
    Optional<Text> page(String location, String index, int line, Findings findings) {
        try {
            Optional<Text> text = Urls.isHttp(location) ? fetched(location, index, line, findings) : file(location);
            if (text.isEmpty() && !Urls.isHttp(location)) {
                findings.add(LinkRule.UNREACHABLE_LINK.at(
                        index, line, location + " is no file of this repository. Correct or remove the link."));
            }
            if (text.filter(read -> read.content().indexOf('\0') >= 0).isPresent()) {
                findings.add(ExpandRule.NOT_TEXT.at(
                        index, line, location + " is not text, and was left out. Link to a text version."));
                return Optional.empty();
            }
            return text;
        } catch (InputException pastALimit) {
            findings.add(pastALimit.toFinding());
            return Optional.empty();
        }
    }

    private Optional<Text> file(String location) {
        return Optional.of(RepoPath.of(location))
                .filter(repository::isFile)
                .map(path -> new Text(location, repository.text(path)));
    }

    private Optional<Text> fetched(String url, String index, int line, Findings findings) {
        Reply reply = client.send(Fetch.get(url).with("Accept", "text/markdown, text/plain;q=0.9, */*;q=0.8"));
        LinkRule.finding(reply, index, line).ifPresent(findings::add);
        return Optional.of(reply)
                .filter(Reply::isOk)
                .map(Reply::orThrow)
                .map(page -> new Text(page.finalUrl(), markdownOf(page)));
    }

    private static String markdownOf(Reply page) {
        if (!page.isHtml()) {
            return page.text();
        }
        return HtmlPage.parse(page.text(), RepoPath.of(WebUrls.path(page.url())))
                .toMarkdown(link -> absolute(page.finalUrl(), link));
    }

    private static String absolute(String base, String link) {
        int hash = link.indexOf('#');
        return WebUrls.resolve(base, link)
                .map(url -> url + (hash < 0 ? "" : link.substring(hash)))
                .orElse(link);
    }
}
