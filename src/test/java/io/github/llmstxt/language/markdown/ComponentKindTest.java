package io.github.llmstxt.language.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ComponentKindTest {
    @Test
    void eachShortcodeHasOneKindAndIsInTheManual() throws IOException {
        String manual = Files.readString(Path.of("docs/markdown.md"));
        for (ComponentKind kind : ComponentKind.values()) {
            for (String name : kind.shortcodes()) {
                assertThat(ComponentKind.ofShortcode(name)).as(name).contains(kind);
                assertThat(manual).contains("`" + name + "`");
            }
        }
    }

    @Test
    void caseAndHyphensDoNotMatter() {
        assertThat(ComponentKind.ofShortcode("readFile")).contains(ComponentKind.INCLUDE);
        assertThat(ComponentKind.tagFor("tabitem")).contains("TabItem");
        assertThat(ComponentKind.tagFor("gotcha")).isEmpty();
    }
}
