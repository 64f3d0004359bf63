package io.github.llmstxt.remote.http;

import crawlercommons.sitemaps.AbstractSiteMap;
import crawlercommons.sitemaps.SiteMap;
import crawlercommons.sitemaps.SiteMapIndex;
import crawlercommons.sitemaps.SiteMapParser;
import crawlercommons.sitemaps.UnknownFormatException;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;

/**
 * A sitemap in any of the protocol's forms: XML, an index of others, plain text or a feed, gzipped or not.
 *
 * @param pages the URLs of the pages that it lists
 * @param children the URLs of the sitemaps that it lists, and that have not been read
 */
public record Sitemap(List<String> pages, List<String> children) {
    /** The protocol allows 50,000 sitemaps in an index, which no docs site needs. */
    private static final int MAX_SITEMAPS = 500;

    /**
     * Reads one file, and nothing that it refers to: a document type, and so any entity, is refused.
     *
     * @param name its URL or path, for messages
     * @throws InputException if it is no sitemap
     */
    public static Sitemap parse(byte[] bytes, String name) {
        try {
            // Not strict: a preview's sitemap lists the pages of another host. The URL then only labels the result.
            SiteMapParser parser = new SiteMapParser(false, false);
            parser.setAllowDocTypeDefinitions(false);
            AbstractSiteMap parsed = parser.parseSiteMap(
                    inflated(bytes, name),
                    URI.create("https://sitemap.invalid/").toURL());
            if (parsed instanceof SiteMapIndex index) {
                return new Sitemap(
                        List.of(),
                        index.getSitemaps().stream()
                                .map(child -> child.getUrl().toString())
                                .toList());
            }
            return new Sitemap(
                    ((SiteMap) parsed)
                            .getSiteMapUrls().stream()
                                    .map(page -> page.getUrl().toString())
                                    .toList(),
                    List.of());
        } catch (UnknownFormatException | IOException e) {
            throw new InputException(
                    name, 1, "this is no sitemap. It must be well-formed XML with no DOCTYPE, or a list of URLs.");
        }
    }

    /**
     * Fetches a sitemap and those that it lists.
     *
     * @throws ServiceException if one cannot be fetched
     */
    public static Sitemap fetch(WebClient client, String url) {
        return new Sitemap(List.of(), List.of(url))
                .following(child -> parse(client.get(child).orThrow().bytes(), child));
    }

    /** This sitemap with the pages of those below it, each of which {@code reader} is asked for once. */
    public Sitemap following(Function<String, Sitemap> reader) {
        Set<String> allPages = new LinkedHashSet<>(pages);
        Set<String> seen = new LinkedHashSet<>(children);
        Deque<String> waiting = new ArrayDeque<>(seen);
        for (int read = 0; read < MAX_SITEMAPS && !waiting.isEmpty(); read++) {
            Sitemap child = reader.apply(waiting.remove());
            allPages.addAll(child.pages());
            for (String next : child.children()) {
                if (seen.add(next)) {
                    waiting.add(next);
                }
            }
        }
        return new Sitemap(List.copyOf(allPages), List.copyOf(waiting));
    }

    /** Inflated here, because the library would do it without a bound. */
    private static byte[] inflated(byte[] bytes, String name) throws IOException {
        if (!isGzip(bytes)) {
            return bytes;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] plain = in.readNBytes(Limit.RESPONSE_SIZE.value() + 1);
            Limit.RESPONSE_SIZE.check(plain.length, name, 1);
            if (isGzip(plain)) {
                throw new IOException("compressed twice");
            }
            return plain;
        }
    }

    private static boolean isGzip(byte[] bytes) {
        return bytes.length > 1 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B;
    }
}
