package io.github.llmstxt.rst;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            {ref}`set-up` {ref}`fake` => [Setting up](https://x.example/index.md#set-up) fake
            [](set-up) [x](#set-up) => [Setting up](https://x.example/index.md#set-up) [x](https://x.example/index.md#set-up)
            [](index.md) <project:index.md> => [Home](https://x.example/index.md) [Home](https://x.example/index.md)
            [go](index) [go](/index.md#setting-up) => [go](https://x.example/index.md) [go](https://x.example/index.md#setting-up)
            [](index.md#setting-up) [a]{.b} => [Setting up](https://x.example/index.md#setting-up) a
            {py:func}`~a.b` `` {doc}`index` `` => `b()` `` {doc}`index` ``
            Use {{ product }} and `{{ product }}` => Use **Acme** and `{{ product }}`
            """)
    void resolvesRolesLinksAndSubstitutions(String myst, String markdown) {
        assertThat(convert(myst)).isEqualTo(markdown);
    }

    @Test
    void convertsDirectivesAtAnyDepth() {
        assertThat(convert("""
                % A comment.

                ::::{tab-set}
                :::{tab-item} Linux
                ```{code-block} sh
                ---
                caption: "Install"
                ---
                % apt install acme
                ```
                :::
                ::::

                - Item

                  ```{warning} Mind
                  the [gap][].
                  ```

                ```{eval-rst}
                See :ref:`set-up`.
                ```

                [gap]: https://x.test/gap
                """)).isEqualTo("""
                **Linux**

                **Install**

                ```sh
                % apt install acme
                ```

                - Item

                  > [!WARNING]
                  > Mind
                  > the [gap](https://x.test/gap).

                See [Setting up](https://x.example/index.md#set-up).""");
    }

    @Test
    void prefersItsOwnHeadingToAnotherDocumentsLabel() {
        assertThat(convert("[x](#set-up)\n\n## Set up")).startsWith("[x](https://x.example/a.md#set-up)");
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

    @Test
    void linksAHeadingByTheIdThatDocutilsGivesIt() {
        assertThat(convert("[x](#2-use-my_tool-v12)\n\n## 2. Use my_tool v1.2"))
                .startsWith("[x](https://x.example/a.md#use-my-tool-v1-2)");
    }

    @Test
    void aNameThatOnlyTheBuildKnowsIsNoPath() {
        assertThat(convert("[`start`](acme.Spawner.start), [the tag](inv:django#cache), [the index](genindex.html)"))
                .isEqualTo("`start`, the tag, [the index](https://x.example/genindex.html)");
    }

    @Test
    void convertsTheDirectivesOfBooksAndTerminals() {
        site.write("x.py", "print(1)\n");
        assertThat(convert("""
```{prf:theorem} Euler
It holds.
```
```{solution-start} first-exercise
```
```{code-cell} python
:tags: [remove-cell]
setup()
```
```{code-cell} python
:load: x.py
```
```{solution-end}
```
```{terminal}
:input: ls
% *.py
```
"""))
                .isEqualTo(
                        "**Theorem: Euler**\n\nIt holds.\n\n**Solution**\n\n```python\nprint(1)\n```\n\n```console\n$ ls\n% *.py\n```");
    }

    @Test
    void aDefinitionKeepsItsIndentedCode() {
        assertThat(convert("Term\n: Run:\n\n      ls *.py\n")).isEqualTo("Term\n\n- Run:\n\n  ```\n  ls *.py\n  ```");
    }

    @Test
    void aDirectiveInIndentedCodeDefinesNothingButOneInAListDoes() {
        String note = "\n\n    ```{note}\n    :name: %s\n    Text.\n    ```\n\n";
        assertThat(convert("{ref}`shown` {ref}`real`" + note.formatted("shown") + "1.  Item" + note.formatted("real")))
                .startsWith("shown [real](https://x.example/a.md#real)");
    }
}
