package io.github.llmstxt.publish;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.language.markdown.Example;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class WholePageTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> convertsExamples() {
        return Example.siteTests(
                "whole-page.txt",
                folder,
                "docs/a.md",
                site -> site.output("a/index.md").split("llms.txt\n", 2)[1].strip());
    }

    @Test
    void theLineAboutMissingTextDescribesNoPage() {
        Workspace site = mkdocs("# A\n\n<Demo />\n");
        site.generate();

        assertThat(site.output("llms-full.txt")).contains("left out");
        assertThat(site.output("llms.txt")).doesNotContain("left out", "original page");
    }

    @Test
    void colourCodesGo() {
        Workspace site = mkdocs("# A\n\n```\n\u001B[1;32mok\u001B[0m [0m\n```\n");
        site.generate();

        assertThat(site.output("llms-full.txt")).contains("```\nok [0m\n```");
    }

    @Test
    void pagesThatTheBuildCopiesInAreReportedUntilTheyAreThere() {
        Workspace site = mkdocs("# A\n\nText.\n").write(".gitignore", "notes/*.md\ndocs/api/*.md\n");
        assertThat(site.generate().err())
                .contains(".gitignore:2", "docs/api", "needs-build")
                .doesNotContain(".gitignore:1");

        site.write("docs/api/b.md", "# B\n\nText.\n");
        assertThat(site.generate().err()).doesNotContain(".gitignore");
    }

    @Test
    void linksToHtmlKeepTheGeneratorsAnchors() {
        Workspace site = new Workspace(folder)
                .write("conf.py", "project = 'A'\nhtml_baseurl = 'https://x.example/'\nextensions = ['myst_parser']\n")
                .write(
                        "index.rst",
                        "A\n=\n\n.. _set_up:\n\nStart\n-----\n\n.. glossary::\n\n   Parcel box\n      A box.\n")
                .write("b.md", "# B\n\n{ref}`set_up` {term}`Parcel box` [x](#2-my_tool-v12)\n\n## 2. my_tool v1.2\n");
        site.generate();

        assertThat(site.output("llms-full.txt")).contains("#set-up)", "#term-Parcel-box)", "b.html#my-tool-v1-2)");
    }

    @Test
    void theIdsOfBuiltPagesLeadToTheirHeadings() {
        Workspace site = new Workspace(folder)
                .write("site/index.html", "<main><h1>A</h1><p>See <a href='b.html#setup'>it</a> first.</p></main>")
                .write("site/b.html", "<main><h1>B</h1><section id=setup><h2>Start</h2><p>Go on.</p></section></main>");
        site.generate("--html", "site", "--site-url", "https://x.example/", "--pages");

        assertThat(site.output("index.md")).contains("(https://x.example/b.md#start)");
    }

    private Workspace mkdocs(String page) {
        return new Workspace(folder)
                .write("mkdocs.yml", "site_name: Acme\nsite_url: https://x.example/\n")
                .write("docs/a.md", page);
    }
}
