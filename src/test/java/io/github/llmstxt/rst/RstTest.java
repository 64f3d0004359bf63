package io.github.llmstxt.rst;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RstTest {
    private Workspace site;
    private String console = "";

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch).write("conf.py", """
                        project = 'Acme'
                        release = '2.1'
                        html_baseurl = 'https://x.example/'
                        extlinks = {'bug': ('https://bugs.example/%s', 'bug %s')}
                        rst_epilog = '.. |name| replace:: *Acme*'
                        """).write("index.rst", """
                        Home
                        ====

                        .. _set up:

                        Setting up ``acme``
                        -------------------

                        .. glossary::

                           parcel box
                              A container.
                        """);
    }

    private String convert(String rst) {
        console = site.write("a.rst", "Title\n=====\n\n" + rst)
                .generate("--pages")
                .console();
        return Pages.body(site.output("a.md"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            *a* **b** ``c `d` e`` => *a* **b** ``c `d` e``
            2 * 3 and a*b and "*" => 2 * 3 and a\\*b and "\\*"
            \\*not\\* H\\ :sub:`2`\\ O => \\*not\\* H<sub>2</sub>O
            Use <YOUR_HOST> and snake_case and from_. => Use \\<YOUR_HOST> and snake_case and from\\_.
            See https://x.test/_a_/b_c_/d. => See https://x.test/_a_/b_c_/d.
            `Text <https://x.test/a>`_ and `text`_ => [Text](https://x.test/a) and [text](https://x.test/a)
            :doc:`../index` :doc:`Start </index>` => [Home](https://x.example/index.md) [Start](https://x.example/index.md)
            :ref:`Set Up` => [Setting up acme](https://x.example/index.md#set-up)
            :ref:`other <python:tut>` => other
            :term:`Parcel box` => [Parcel box](https://x.example/index.md#term-parcel-box)
            :py:meth:`~a.B.c` :class:`!a.B` :func:`go <a.go>` => `c()` `a.B` `go`
            :math:`\\alpha_1` `cited` `x`:code: => $\\alpha_1$ *cited* `x`
            :bug:`7` :pep:`8#a` => [bug 7](https://bugs.example/7) [PEP 8](https://peps.python.org/pep-0008/#a)
            |name| |release| => *Acme* 2.1
            \\# no heading => \\# no heading
            """)
    void convertsInlineMarkup(String rst, String markdown) {
        assertThat(convert(rst)).isEqualTo(markdown);
    }

    @Test
    void resolvesTargetsAndFootnotesWhereverTheyAreDefined() {
        assertThat(convert("""
                One_, `two words`__ and three__ [#]_ [#n]_, see Part_.

                .. _one: alias_
                .. _alias: https://x.test/
                   long
                __ https://x.test/2

                .. note::

                   .. __: https://x.test/3

                .. [#] Automatic.
                .. [#n] Named.

                Part
                ----
                """)).isEqualTo("""
                [One](https://x.test/long), [two words](https://x.test/2) and [three](https://x.test/3) [^note-1] [^n], see [Part](https://x.example/a.md#part).

                [^note-1]: Automatic.

                [^n]: Named.

                ## Part""");
    }

    @Test
    void convertsEveryKindOfList() {
        assertThat(convert("""
                * one
                  wrapped

                  #. first
                  #. second

                A. Einstein was
                no list.

                term
                   Its meaning.

                -o FILE, --out=FILE  Where to write.

                :param x: The input.

                | a verse
                | another
                """)).isEqualTo("""
                - one wrapped

                  1. first
                  2. second

                A. Einstein was no list.

                - **term**: Its meaning.
                - **`-o FILE, --out=FILE`**: Where to write.
                - **Parameter `x`**: The input.

                a verse\\
                another""");
    }

    @Test
    void keepsCodeAsItIs() {
        assertThat(convert("""
                Run::

                    *a* :doc:`x`
                      .. include:: x

                .. highlight:: ini

                Then ::

                  ```

                >>> 1 + 1
                2

                .. code-block:: c
                   :caption: main.c

                   int  a;
                """)).isEqualTo("""
                Run:

                ```
                *a* :doc:`x`
                  .. include:: x
                ```

                Then

                ````ini
                ```
                ````

                ```pycon
                >>> 1 + 1
                2
                ```

                **main.c**

                ```c
                int  a;
                ```""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            +------+---------+
            | Key  | Value   |
            +======+=========+
            | 名前 | one     |
            |      | ``a|b`` |
            +------+---------+
            | both columns   |
            +----------------+
            """, """
            ====  =======
            Key   Value
            ====  =======
            名前  one
                  ``a|b``
            both columns
            -------------
            ====  =======
            """, """
            .. list-table::
               :header-rows: 1

               * - Key
                 - Value
               * - 名前
                 - one ``a|b``
               * - both columns
                 -
            """, """
            .. csv-table::
               :header: "Key", "Value"

               名前, "one
               ``a|b``"
               both columns,
            """})
    void convertsEveryKindOfTable(String table) {
        assertThat(convert(table).replaceAll(" +", " "))
                .isEqualTo("| Key | Value |\n| --- | --- |\n| 名前 | one `a\\|b` |\n| both columns | |");
    }

    @Test
    void keepsTheTextOfAMalformedTable() {
        assertThat(convert("+---+\n| too wide |\n+---+\n")).isEqualTo("```text\n+---+\n| too wide |\n+---+\n```");
    }

    @Test
    void convertsDirectives() {
        assertThat(convert("""
                .. danger:: Hot
                   surface.

                .. versionadded:: 2.0 The flag.

                .. tabs::

                   .. tab:: Linux

                      Use apt.

                .. py:function:: go(a, b=1)

                   Goes.

                .. only:: latex or not html

                   On paper.

                .. novel:: Label

                   Kept.

                .. a comment

                .. llms-txt-ignore-start

                Ignored.

                .. llms-txt-ignore-end
                """)).isEqualTo("""
                > [!CAUTION]
                > Hot surface.

                **Added in version 2.0:** The flag.

                **Linux**

                Use apt.

                **`go(a, b=1)`** (function)

                Goes.

                **Label**

                Kept.""");
    }

    @Test
    void includesPartsOfFiles() {
        site.write("part.txt", "No.\n\n.. start\n\nPart\n----\n\n.. end\n\nNo.\n")
                .write(
                        "m.py",
                        "x = 0\nclass A:\n    @cached\n    def f(\n        self,\n    ):\n        pass\n\n    y = 1\n");
        assertThat(convert("""
                .. include:: part.txt
                   :start-after: .. start
                   :end-before: .. end

                .. literalinclude:: /m.py
                   :pyobject: A.f
                   :dedent:

                .. literalinclude:: m.py
                   :lines: 1,9-
                """))
                .isEqualTo(
                        "## Part\n\n```python\n@cached\ndef f(\n    self,\n):\n    pass\n```\n\n```python\nx = 0\n    y = 1\n```");
    }

    @Test
    void reportsWhatItCannotRead() {
        site.write("../secret.txt", "Sekrit").write("m.py", "x = 0\n");
        assertThat(convert("""
                .. include:: ../secret.txt
                .. include:: a.rst
                .. literalinclude:: m.py
                   :start-after: nowhere

                .. autoclass:: a.B

                :doc:`gone` |loop|

                .. |loop| replace:: |loop|
                """)).doesNotContain("Sekrit", "x = 0").contains("`a.B`");
        assertThat(console)
                .containsPattern("a.rst:4.*outside the repository")
                .containsPattern("a.rst:5.*includes itself")
                .containsPattern("a.rst:6.*lacks the part")
                .containsPattern("a.rst:9.*--html")
                .containsPattern("a.rst:11.*No document is named gone")
                .containsPattern("a.rst:13.*holds itself");
    }

    @Test
    void linksToWhereSphinxCopiesImagesAndDownloads() {
        site.write("img/logo.png", "").write("files/run.py", "");
        assertThat(convert(".. image:: img/logo.*\n   :alt: Logo\n\n:download:`Run <files/run.py>`\n"))
                .isEqualTo(
                        "![Logo](https://x.example/_images/logo.png)\n\n[Run](https://x.example/_downloads/a797c95b751c671948843a13d6c21542/run.py)");
    }

    @Test
    void countsNoBreakSpacesAsIndentation() {
        assertThat(convert("::\n\n \u00A0 a\u00A0b\n")).isEqualTo("```\na\u00A0b\n```");
    }

    @Test
    void refusesATableThatPaddingWouldBlowUp() {
        site.write("a.rst", ".. csv-table::\n\n   " + "a,".repeat(5000) + "\n" + "   b\n".repeat(5000));
        assertThat(site.run("generate").err()).contains("a.rst:1", "limit");
    }

    @Test
    void convertsAReadmeOutsideAnyProject() {
        site.delete("conf.py")
                .delete("index.rst")
                .write("README.rst", "Acme\n====\n\nShips ``parcels``, see docs_.\n\n.. _docs: https://x.test/\n")
                .generate();
        assertThat(site.output("llms-full.txt")).contains("Ships `parcels`, see [docs](https://x.test/).");
    }

    @Test
    void refusesNestingPastTheLimit() {
        Workspace.Result result = site.write("a.rst", "- ".repeat(500) + "deep").run("generate", "--out", "../out");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("a.rst:1", "nesting");
    }

    @Test
    void linksVideosAndForgivesASlashAfterADocumentsName() {
        assertThat(convert(".. youtube:: a_B-1\n\n:doc:`/index/` |:tada:|"))
                .isEqualTo(
                        "[Video](https://www.youtube.com/watch?v=a_B-1)\n\n[Home](https://x.example/index.md) :tada:");
        assertThat(console).doesNotContain("needs-build");
    }

    @Test
    void followsTheProjectsOwnKindsOfCrossReference() {
        site.write(
                "_ext/acme.py",
                "def setup(app):\n    app.add_crossref_type(\n        directivename='setting', rolename='set')\n");
        assertThat(convert("See :set:`LOG_LEVEL` and :set:`OTHER`.\n\n.. setting:: LOG_LEVEL\n\nLevel\n-----"))
                .isEqualTo("See [`LOG_LEVEL`](https://x.example/a.md#std-setting-LOG_LEVEL) and `OTHER`.\n\n## Level");
        assertThat(console).doesNotContain("needs-build");
    }

    @Test
    void anUnknownDirectiveKeepsCodeAsCodeAndProseAsProse() {
        assertThat(convert("""
.. click:example::

   @click.command()
   def run(*names):
       \"""Say hello.\"""

.. aside::

   Call f(x) with *care*.
"""))
                .isEqualTo(
                        "```\n@click.command()\ndef run(*names):\n    \"\"\"Say hello.\"\"\"\n```\n\nCall f(x) with *care*.");
    }

    @Test
    void aClassIsPythonsInSphinx() {
        assertThat(convert(".. class:: Client(url)\n\n   Connects."))
                .isEqualTo("**`Client(url)`** (class)\n\nConnects.");
    }
}
