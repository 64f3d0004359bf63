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

class RstTest {
    private Workspace site;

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

    @TestFactory
    Stream<DynamicTest> convertsExamples(@TempDir Path folder) {
        return Example.siteTests("rst.txt", folder, "a.rst", site -> Pages.body(site.output("a.md")));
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
}
