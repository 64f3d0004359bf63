package io.github.llmstxt.language.rst;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.language.markdown.Example;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MystTest {
    private Workspace site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch)
                .write("conf.py", """
                        html_baseurl = 'https://x.example/'
                        extensions = ['myst_nb']
                        myst_enable_extensions = ['attrs_inline', 'colon_fence', 'deflist', 'substitution']
                        myst_substitutions = {'product': '**Acme**'}
                        """)
                .write("index.md", "# Home\n\n(set-up)=\n## Setting up\n\n```md\n(fake)=\n## Fake\n```\n");
    }

    private String convert(String myst) {
        site.write("a.md", "# Title\n\n" + myst).generate("--pages");
        return Pages.body(site.output("a.md"));
    }

    @TestFactory
    Stream<DynamicTest> convertsExamples(@TempDir Path folder) {
        return Example.siteTests("myst.txt", folder, "a.md", site -> Pages.body(site.output("a.md")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "> (here)=\n> Text.",
                "- (here)=\n  Text.",
                "1. One.\n\n   - Two.\n\n     (here)=\n     Text.",
                "Term\n:   Text.\n\n    (here)=\n    More.",
                "> ```{note}\n> (here)=\n> Text.\n> ```",
                "- - :::{note}\n    (here)=\n    Text.\n    :::",
                "- ```\n  never closed\n\n(here)=\nText.",
                "```\n    ```\n```\n\n(here)=\nText."
            })
    void findsALabelInOrAfterAnyContainer(String myst) {
        site.write("b.md", "# B\n\n## Part\n\n" + myst + "\n");
        assertThat(convert("{ref}`go <here>`")).isEqualTo("[go](https://x.example/b.md#part)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "    (here)=",
                "- Item.\n\n      (here)=",
                "> ```\n> (here)=\n> ```",
                ":::{code-block}\n(here)=\n:::",
                "<!--\n(here)=\n-->"
            })
    void findsNoLabelInCodeOrAComment(String myst) {
        site.write("b.md", "# B\n\n" + myst + "\n");
        assertThat(convert("{ref}`go <here>`")).isEqualTo("go");
    }

    @Test
    void readsTheCellsOfANotebook() {
        site.write("n.ipynb", """
                {"cells": [{"cell_type": "markdown", "source": ["# Plots\\n", "Draw one."]},
                  {"cell_type": "code", "source": "plot( x )"},
                  {"cell_type": "code", "source": "setup()", "metadata": {"tags": ["remove-cell"]}}]}""");
        assertThat(convert("{doc}`n`")).isEqualTo("[Plots](https://x.example/n.md)");
        assertThat(Pages.body(site.output("n.md"))).isEqualTo("Draw one.\n\n```python\nplot( x )\n```");
    }

    @Test
    void takesAWholePageFromAnInclude() {
        site.write("notes.txt", "# Notes\n\nFixed a bug.\n").write("n.md", "```{include} notes.txt\n```\n");
        assertThat(convert("{doc}`n`")).isEqualTo("[Notes](https://x.example/n.md)");
        assertThat(site.output("n.md")).startsWith("# Notes\n").contains("Fixed a bug.");
    }
}
