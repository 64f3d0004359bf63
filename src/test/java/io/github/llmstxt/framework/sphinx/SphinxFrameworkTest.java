package io.github.llmstxt.framework.sphinx;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SphinxFrameworkTest {
    private static final String CONF = "project = 'Acme'\nhtml_baseurl = 'https://x.example/'\n";

    private Workspace site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch).write("docs/conf.py", CONF).write("docs/index.rst", "Home\n====\n");
    }

    private void page(String name, String text) {
        site.write("docs/" + name + ".rst", "Page " + name + "\n====================\n\n" + text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version: 2                                                               | index.html | g/a.html
            sphinx: {builder: dirhtml}                                               | ''         | g/a/
            build: {commands: [uv run sphinx-build -W -b dirhtml docs $OUT/html]}    | ''         | g/a/
            build: {jobs: {build: {html: [make -C docs dirhtml BUILDDIR=out]}}}      | ''         | g/a/
            build: {commands: [sphinx-build docs _build/dirhtml]}                    | index.html | g/a.html
            sphinx: {builder: singlehtml}                                            | index.html | index.html#document-g/a
            """)
    void takesTheUrlsShapeFromReadTheDocs(String config, String home, String other) {
        page("g/a", "Text.");
        assertThat(site.write(".readthedocs.yaml", config).fates())
                .containsEntry("docs/index.rst", "https://x.example/" + home)
                .containsEntry("docs/g/a.rst", "https://x.example/" + other);
    }

    @Test
    void groupsByToctree() {
        page(
                "index",
                ".. toctree::\n   :caption: Guide:\n   :glob:\n\n   g/z\n   g/*\n\n.. toctree::\n\n   Reference <api>\n   gone\n");
        page("api", ".. toctree::\n\n   calls\n   index\n");
        List.of("g/z", "g/a", "calls").forEach(name -> page(name, "Text."));
        assertThat(site.generate().err()).containsPattern("docs/index.rst:11.*gone");
        assertThat(site.output("llms.txt"))
                .containsSubsequence(
                        "# Acme", "## Guide\n", "g/z.html", "g/a.html", "## Reference\n", "api.html", "calls.html");
    }

    @Test
    void leavesOutWhatIsNoPageOfItsOwn() {
        site.write(
                        "docs/conf.py",
                        CONF
                                + "exclude_patterns = ['drafts']\nredirects = {'old': 'kept.html'}\nllms_txt_exclude = ['x*']\n")
                .write("docs/moved.rst", ":orphan:\n\nMoved\n=====\n\nSee :doc:`kept`.\n")
                .write("docs/ignored.rst", ":llms-txt-ignore: true\n\nIgnored\n=======\n")
                .write("docs/notes.md", "# No MyST here\n");
        page("kept", ".. include:: part.rst");
        List.of("drafts/a", "old", "part", "xy").forEach(name -> page(name, "Text."));
        assertThat(site.fates())
                .containsEntry("docs/kept.rst", "https://x.example/kept.html")
                .containsEntry("docs/moved.rst", "https://x.example/moved.html (redirect)")
                .containsEntry("docs/old.rst", "https://x.example/old.html (redirect)")
                .containsEntry("docs/part.rst", "https://x.example/part.html (unlisted)")
                .containsEntry("docs/xy.rst", "https://x.example/xy.html (excluded by the config)")
                .containsEntry("docs/ignored.rst", "https://x.example/ignored.html (excluded by its front matter)")
                .doesNotContainKeys("docs/drafts/a.rst", "docs/notes.md");
    }

    @Test
    void writesToTheExtraPathOrSaysHowToAddOne() {
        assertThat(site.succeed("generate", "--verbose").console()).contains("html_extra_path");
        assertThat(site.exists("docs/_extra/llms.txt")).isTrue();

        site.write("docs/conf.py", CONF + "html_extra_path = ['robots.txt', 'public']\n");
        assertThat(site.succeed("generate", "--verbose").console()).doesNotContain("html_extra_path");
        assertThat(site.exists("docs/public/llms.txt")).isTrue();
    }

    @Test
    void namesTheSettingWhenTheUrlComesFromTheBuild() {
        site.write(
                "docs/conf.py", "project = 'Acme'\nhtml_baseurl = os.environ.get('READTHEDOCS_CANONICAL_URL', '')\n");
        assertThat(site.run("generate").err()).contains("docs/conf.py:2", "site-url");
    }

    @Test
    void aDocumentOfAnotherProjectIsNoBrokenLink() {
        page("index", "See :doc:`tox <tox:index>` and :doc:`gone`.");
        assertThat(site.generate().err()).contains("No document is named gone").doesNotContain("tox:index");
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/source/", ""})
    void findsDocumentsThatAreNotBesideConfPy(String folder) {
        site.delete("docs/index.rst")
                .write("docs/README.rst", "How to build.\n")
                .write(folder + "index.rst", "Home\n====\n")
                .write(folder + "g/a.rst", "A\n====\n");
        assertThat(site.fates()).containsEntry(folder + "g/a.rst", "https://x.example/g/a.html");
    }

    @Test
    void aGeneratedRootDocumentMovesNoPage() {
        site.delete("docs/index.rst");
        List.of("usage", "api/index").forEach(name -> page(name, "Text."));
        assertThat(site.fates()).containsEntry("docs/api/index.rst", "https://x.example/api/index.html");
    }

    @Test
    void asksWhichFolderWhenSeveralShareConfPy() {
        site.delete("docs/index.rst");
        List.of("dev/index", "user/index").forEach(name -> page(name, "Text."));
        assertThat(site.run("generate").err()).contains("docs/dev and docs/user", "`framework`");
        assertThat(site.fates("docs/user", "--framework", "sphinx"))
                .containsOnly(Map.entry("docs/user/index.rst", "https://x.example/index.html"));
    }

    @Test
    void aCaptionOverOneGroupAddsNoLevel() {
        page("index", ".. toctree::\n   :caption: Learn\n\n   guide\n");
        page("guide", ".. toctree::\n\n   a\n   b\n");
        List.of("a", "b").forEach(name -> page(name, "Text."));
        site.generate();
        assertThat(site.output("llms.txt")).contains("## Page guide\n").doesNotContain("## Learn");
    }

    @Test
    void warnsThatEachVersionHasAFolder() {
        site.write("docs/conf.py", CONF + "extensions = ['sphinx_multiversion']\n");
        assertThat(site.generate().err()).contains("docs/conf.py:3", "https://x.example/main/");
        assertThat(site.generate("--site-url", "https://x.example/v2/").err()).doesNotContain("multiversion");
    }

    @Test
    void readsAJupyterBook() {
        site.delete("docs/conf.py")
                .write(
                        "docs/_config.yml",
                        "title: Acme book\nonly_build_toc_files: true\nhtml: {baseurl: 'https://x.example/b/'}\n")
                .write("docs/intro.md", "# Welcome\n\nText.\n")
                .write("docs/_toc.yml", """
format: jb-book
root: intro
parts:
- caption: Basics
  chapters:
  - file: z.rst
    sections:
    - glob: g/*
  - file: a
  - url: https://other.example/
  - file: gone
""");
        List.of("a", "z", "g/b").forEach(name -> page(name, "Text."));
        assertThat(site.generate().err()).containsPattern("docs/_toc.yml:4.*gone");
        assertThat(site.output("llms.txt"))
                .containsSubsequence(
                        "# Acme book",
                        "## Basics",
                        "https://x.example/b/intro.html",
                        "b/z.html",
                        "b/g/b.html",
                        "b/a.html")
                .doesNotContain("index.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
noxfile.py    | session.run("sphinx-build", "-b", "dirhtml", "docs") | a/
tox.ini       | commands = sphinx-build -W -b dirhtml docs out       | a/
docs/Makefile | BUILDER ?= dirhtml                                   | a/
docs/Makefile | html: ; build -b html . out; build -b dirhtml . out  | a.html
""")
    void looksForTheBuilderInTheTaskThatACommandRuns(String file, String task, String url) {
        page("a", "Text.");
        site.write(".readthedocs.yaml", "build: {commands: [./build-docs]}").write(file, task);
        assertThat(site.fates()).containsEntry("docs/a.rst", "https://x.example/" + url);
    }

    @Test
    void theConfigOverrulesTheBuilderThatWasFound() {
        page("a", "Text.");
        site.write(".readthedocs.yaml", "version: 2").write("llmstxt.yml", "sphinx-builder: dirhtml");
        assertThat(site.fates()).containsEntry("docs/a.rst", "https://x.example/a/");
    }
}
