package io.github.llmstxt.publish.crawlers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class CrawlersTest {
    @Test
    void findsATokenInAnyCase() {
        assertThat(Crawlers.named("gptbot"))
                .containsExactly(new Crawler("GPTBot", Crawler.Purpose.TRAINING, false, false));
        assertThat(Crawlers.named("NoSuchBot")).isEmpty();
    }

    @Test
    void findsAClass() {
        assertThat(Crawlers.named("user"))
                .extracting(Crawler::token)
                .contains("Claude-User", "ChatGPT-User")
                .doesNotContain("GPTBot");
    }

    @Test
    void theListNamesEachTokenOnce() {
        assertThat(Crawlers.all())
                .extracting(crawler -> crawler.token().toLowerCase(Locale.ROOT))
                .doesNotHaveDuplicates();
    }
}
