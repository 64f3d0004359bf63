package io.github.llmstxt.check.validate;

import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.remote.http.LinkRule;
import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.WebClient;
import io.github.llmstxt.remote.http.WebUrls;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** An index at a URL, and the nested ones on its host. */
final class WebSource implements TargetSource {
    private final String url;
    private final WebClient client;
    private final Findings findings;
    private final Set<String> given = new HashSet<>();

    WebSource(String url, WebClient client, Findings findings) {
        this.url = WebUrls.resolve(url, url)
                .orElseThrow(() -> new InputException("`" + url + "` is not a URL. Check its host and its port."));

        this.client = client;
        this.findings = findings;
    }

    @Override
    public Target root() {
        Reply reply = client.getIndex(url).orThrow();
        given.add(reply.url());
        given.add(reply.finalUrl());
        return target(reply);
    }

    @Override
    public Optional<Target> nested(Target parent, IndexFile.Link link) {
        String base = parent.url().orElseThrow();
        Optional<Reply> reply = WebUrls.resolve(base, link.url())
                .filter(next -> WebUrls.host(next).equals(WebUrls.host(base)) && given.add(next))
                .map(client::get);
        reply.flatMap(got -> LinkRule.finding(got, parent.name(), link.line())).ifPresent(findings::add);
        return reply.filter(Reply::isOk)
                .filter(got -> !got.wasRedirected() || given.add(got.finalUrl()))
                .map(got -> target(got.orThrow()));
    }

    private static Target target(Reply reply) {
        return new Target(reply.url(), reply.text(), Optional.of(reply.finalUrl()), Optional.empty());
    }
}
