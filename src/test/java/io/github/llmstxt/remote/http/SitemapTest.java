package io.github.llmstxt.remote.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.remote.http.LoopbackServer.Answer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SitemapTest {
    private static final String PAGES = """
            <?xml version="1.0" encoding="UTF-8"?>
            <urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
              <url><loc>https://docs.test/a/</loc></url>
              <url><loc> https://docs.test/b/?x=1&amp;y=2 </loc></url>
            </urlset>
            """;

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @Test
    void followsAnIndexThatListsItselfAGzippedFileAndAText() throws IOException {
        try (LoopbackServer server = new LoopbackServer();
                WebClient client = WebClient.trusting(List.of(server.url("/")), LoopbackServer.IMPATIENT)) {
            String children = Stream.of("/index.xml", "/a.xml.gz", "/b.txt")
                    .map(path -> "<sitemap><loc>" + server.url(path) + "</loc></sitemap>")
                    .collect(Collectors.joining());
            server.on("/index.xml", Answer.text("<sitemapindex>" + children + "</sitemapindex>"))
                    .on("/a.xml.gz", Answer.of("application/gzip", gzip(PAGES.getBytes(UTF_8))))
                    .on("/b.txt", Answer.text("https://docs.test/c/\n"));

            assertThat(Sitemap.fetch(client, server.url("/index.xml")).pages())
                    .containsExactly("https://docs.test/a/", "https://docs.test/b/?x=1&y=2", "https://docs.test/c/");
        }
    }

    @Test
    void readsNoExternalEntity() {
        try (LoopbackServer server = new LoopbackServer()) {
            String doctype = "<!DOCTYPE urlset [<!ENTITY e SYSTEM \"" + server.url("/entity") + "\">]><urlset";
            byte[] xml =
                    PAGES.replace("<urlset", doctype).replace("/a/", "/&e;").getBytes(UTF_8);

            assertThatThrownBy(() -> Sitemap.parse(xml, "sitemap.xml"))
                    .hasMessageStartingWith("sitemap.xml:1: this is no sitemap");
            assertThat(server.calls()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<!doctype html><html><body>Not found",
                "<html><body>Not found</body></html>",
                "<?xml version=\"1.0\"?><error/>",
                "Not found"
            })
    void refusesWhatIsNoSitemap(String text) {
        assertThatThrownBy(() -> Sitemap.parse(text.getBytes(UTF_8), "s")).isInstanceOf(InputException.class);
    }

    @Test
    void damagedFilesGivePagesOrAClearError() {
        Random random = new Random(7);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 200); round++) {
            byte[] bytes = PAGES.getBytes(UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            try {
                assertThat(Sitemap.parse(bytes, "s").pages()).hasSizeLessThanOrEqualTo(2);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("no sitemap");
            }
        }
    }
}
