package io.github.llmstxt.language.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.source.RepoPath;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscoveryTagsTest {
    private static final String INDEX = "https://x.example/llms.txt";
    private static final Optional<String> MARKDOWN = Optional.of("https://x.example/a.md");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!doctype html>\r\n<html><HEAD><script>'</head><body>'</script>\r\n</HEAD>\r\n<!-- <body> --><BODY class='a>b'>Text</BODY></html>",
                "\uFEFF<!doctype html><title>A</title><p>Text",
                "<head><title>A</title><body>Text",
                "<!doctype html><title>A</title>Text",
                "Text"
            })
    void addsTagsOnceAndChangesNothingElse(String html) {
        String tagged = DiscoveryTags.add(html, INDEX, MARKDOWN);
        org.jsoup.nodes.Document document = org.jsoup.Jsoup.parse(tagged.replace("\uFEFF", ""));
        assertThat(document.head().select("link").eachAttr("href")).containsExactly(INDEX, MARKDOWN.get());
        assertThat(document.body().text())
                .startsWith("For AI agents")
                .contains(INDEX)
                .endsWith("Text");
        assertThat(tagged.replaceAll("<link data-llmstxt[^>]*>|<div data-llmstxt.*?</div>", ""))
                .isEqualTo(html);
        assertThat(DiscoveryTags.add(tagged, INDEX, MARKDOWN)).isEqualTo(tagged);
    }

    @Test
    void replacesItsOwnTagsAndKeepsTheSites() {
        String html = "<head><link rel=describedby href=own></head><body>Text";
        assertThat(DiscoveryTags.add(DiscoveryTags.add(html, INDEX, MARKDOWN), INDEX, Optional.empty()))
                .containsOnlyOnce("<link")
                .doesNotContain("a.md");
    }

    @Test
    void thePointerIsNeverReadAsContent() {
        String tagged = DiscoveryTags.add("<body>Text", INDEX, MARKDOWN);
        assertThat(HtmlPage.parse(tagged, RepoPath.of("a.html")).toMarkdown(link -> link))
                .isEqualTo("Text");
    }
}
