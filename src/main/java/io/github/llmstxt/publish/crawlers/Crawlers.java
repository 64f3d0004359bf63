package io.github.llmstxt.publish.crawlers;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Yaml;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The known AI crawlers, from a dated data file. Using this class loads no network library. */
public final class Crawlers {
    private static final String FILE = "crawlers.yml";

    private static final List<Crawler> ALL =
            load().get("crawlers").items().stream().map(Crawlers::crawler).toList();

    private Crawlers() {}

    /** By class, in the order of the data file. */
    public static List<Crawler> all() {
        return ALL;
    }

    /** The crawlers that a token or a class ({@code search}, {@code training}, {@code user}) names, in any case. */
    public static List<Crawler> named(String tokenOrClass) {
        return ALL.stream()
                .filter(crawler -> crawler.token().equalsIgnoreCase(tokenOrClass)
                        || crawler.purpose().name().equalsIgnoreCase(tokenOrClass))
                .toList();
    }

    private static Crawler crawler(Data row) {
        return new Crawler(
                row.get("token").text().orElseThrow(),
                Crawler.Purpose.valueOf(row.get("class").text().orElseThrow().toUpperCase(Locale.ROOT)),
                row.get("control-only").isTrue(),
                row.get("may-ignore").isTrue());
    }

    private static Data load() {
        try (InputStream in = Objects.requireNonNull(Crawlers.class.getResourceAsStream(FILE), FILE)) {
            return Yaml.parse(new String(in.readAllBytes(), UTF_8), FILE, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
