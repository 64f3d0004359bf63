package io.github.llmstxt.framework.plain;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.SmallSite;
import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BookTest {
    private final Workspace repo;

    BookTest(@TempDir Path scratch) {
        repo = new Workspace(scratch).write("README.md", Sites.page("Acme"));
    }

    private void book(String folder, String first) {
        repo.write(folder + "SUMMARY.md", "- [Z](z.md)\n  - [B](<b c.md>)\n- [A](a.md)\n- [Draft]()\n")
                .write(folder + "z.md", "# Z\n\n" + first)
                .write(folder + "b c.md", Sites.page("B"))
                .write(folder + "a.md", Sites.page("A"))
                .write(folder + "unlisted.md", Sites.page("Unlisted"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "src/", "guide/src/", "docs/", "docs/src/"})
    void theSummaryListsTheChapters(String folder) {
        book(folder, "Text.\n");
        repo.write("tests/src/SUMMARY.md", "[a](a.md) [b](b.md) [c](c.md)").generate();

        assertThat(Sites.outline(repo.output("llms.txt")).get("Docs")).startsWith("Acme", "Z", "B", "A");
    }

    @Test
    void mdBookIncludesLinesAndAnchors() {
        book("src/", """
                ```rust
                {{#rustdoc_include ../m.rs:main}}
                {{#include ../m.rs:1}}
                {{ #include ../m.rs:6: }}
                \\{{#include x}}
                ```

                {{#include ../m.rs:gone}}
                {{#include z.md}}
                """);
        repo.write("book.toml", "")
                .write(
                        "m.rs",
                        "use a;\n// ANCHOR: main\n    b(); // ANCHOR: other\n    c();\n// ANCHOR_END: main\nd();\ne();\n");

        assertThat(repo.generate().err())
                .containsPattern("src/z.md:10: .*nothing at `gone`")
                .containsPattern("src/z.md:11: .*includes itself");
        assertThat(repo.output("llms-full.txt")).contains("```rust\n    c();\nuse a;\nd();\ne();\n{{#include x}}\n```");
    }

    @Test
    void gitBookBlocksBecomeMarkdown() {
        book("", """
                {% tabs %}
                {% tab title="Linux" %}
                {% hint style="warning" %}
                Take care.
                {% endhint %}

                ```
                {% endtab %}
                ```
                {% endtab %}
                {% endtabs %}

                {% embed url="https://x.test/v" %}
                A caption.
                {% endembed %}

                {% include ".gitbook/includes/i.md" %}
                """);
        repo.write(".gitbook/includes/i.md", "---\ntitle: I\n---\nShared.\n").generate();

        assertThat(repo.output("llms-full.txt")).contains("""
                **Linux**

                > [!WARNING]
                > Take care.

                ```
                {% endtab %}
                ```

                [https://x.test/v](https://x.test/v)

                A caption.

                Shared.
                """);
    }

    @Test
    void anIncludeThatGitIgnoresNeedsTheBuild() {
        book("src/", "{{#include ../out/a.txt}}\n");
        assertThat(repo.write("book.toml", "")
                        .write(".gitignore", "/out/\n")
                        .generate()
                        .err())
                .contains("Git ignores out/a.txt", "[needs-build]");
    }

    @Test
    void noMixOfTagsLosesAWord() {
        String[] pieces = {
            "{% hint style=\"info\" %}",
            "{% endhint %}",
            "{% tab title=\"t\" %}",
            "{% endtab %}",
            "{% embed url=\"https://x.test\" %}",
            "{{#include b.md:1}}",
            "{{#include b.md:x}}",
            "\\{{#title t}}",
            "\n",
            "\n",
            "\n\n",
            "\n```\n",
            "- ",
            "  "
        };
        SmallSite site = new SmallSite(repo.root()).write("docs/b.md", "Other.\n");
        Random random = new Random(1);
        for (int round = 0; round < Integer.getInteger("rounds", 300); round++) {
            StringBuilder text = new StringBuilder();
            List<String> words = new ArrayList<>();
            for (int piece = 0; piece < 12; piece++) {
                text.append(pieces[random.nextInt(pieces.length)]);
                if (random.nextInt(3) == 0) {
                    words.add("word" + piece + ".");
                    text.append("word" + piece + ".");
                }
            }
            for (Dialect dialect : List.of(GitBookDialect.INSTANCE, MdBookDialect.INSTANCE)) {
                String markdown = site.convert(dialect, text.toString());
                assertThat(words).as("%s", text).allMatch(markdown::contains);
            }
        }
    }
}
