package io.github.llmstxt.framework.mkdocs.python;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Docstrings;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiReferenceTest {
    private static final String CONFIG = "site_name: Acme\nsite_url: https://x.example/\n";

    private Workspace site;
    private String console = "";

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch)
                .write(
                        "mkdocs.yml",
                        CONFIG
                                + "plugins:\n- macros\n- mkdocstrings:\n    handlers:\n      python:\n        paths: [code]\n        options: {heading_level: 3}\n")
                .write("docs/index.md", "# Home\n")
                .write(
                        "code/acme/__init__.py",
                        "'''Ships parcels.'''\nfrom ._van import Van, Vehicle\n__all__ = ['Van']\ndef bare(): ...\n")
                .write("code/acme/_van.py", """
                        import engines
                        class Vehicle(engines.Engine):
                            def stop(self): "Halt."
                        class Van(Vehicle):
                            "A van."
                            def __init__(self, size: int = 1):
                                "Make one."
                                self.size = size
                                "How large."
                            async def load(self, weight=1) -> bool:
                                '''Put a parcel in {{ config.site_name }}, then [`drive`][..].

                                >>> van.load(*a, **b)
                                <Van>

                                # Details

                                Args:
                                    weight (int): In kilograms.

                                Warning:
                                    Heavy.

                                Example:
                                    van = Van()
                                    van.load(2 * 3 * 4)
                                '''
                            def drive(self): "Go."
                            def _secret(self): "Sekrit."
                        """);
    }

    private String convert(String markdown) {
        console = site.write("docs/a.md", "# API\n\n" + markdown).generate().console();
        String text = site.output("llms-full.txt");
        return text.substring(text.indexOf("https://x.example/a/\n") + "https://x.example/a/\n".length())
                .strip();
    }

    private List<String> headings(String markdown) {
        return convert(markdown)
                .lines()
                .filter(line -> line.matches("#+ `.*"))
                .map(line -> line.replaceAll("[#` ]", ""))
                .toList();
    }

    @Test
    void writesAFunctionWithItsExamplesAsCode() {
        assertThat(convert("::: acme.Van.load\n    options:\n      show_root_heading: true\n"))
                .isEqualTo("""
                ### `acme.Van.load`

                ```python
                async def load(self, weight=1) -> bool
                ```

                Put a parcel in {{ config.site_name }}, then `drive`.

                ```pycon
                >>> van.load(*a, **b)
                <Van>
                ```

                #### Details

                **Parameters**

                - `weight` (`int`): In kilograms.

                > [!WARNING]
                > Heavy.

                **Example**

                ```python
                van = Van()
                van.load(2 * 3 * 4)
                ```""");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            acme => {} => Van Van.size Van.__init__ Van.drive Van.load
            acme => {show_if_no_docstring: true, filters: ['^b']} => bare
            acme => {members: [Vehicle]} => Vehicle Vehicle.stop
            acme => {show_submodules: true, filters: ['^_van', 'Vehicle', 'stop']} => acme._van Vehicle Vehicle.stop
            acme.Van => {members_order: source, group_by_category: false} => Van.__init__ Van.size Van.load Van.drive
            acme.Van => {members: [load, _secret]} => Van.load Van._secret
            acme.Van => {filters: ['!^_', '!size'], inherited_members: true} => Van.drive Van.load Van.stop
            acme.Van => {members: false, inherited_members: [stop]} => Van.stop
            acme.Van => {merge_init_into_class: true, filters: public} => Van.size Van.drive Van.load
            """)
    void picksAndOrdersMembers(String name, String options, String expected) {
        assertThat(headings("::: " + name + "\n    options: " + options + "\n")).containsExactly(expected.split(" "));
    }

    @Test
    void mergesTheConstructorAndHidesSections() {
        assertThat(convert(
                        "::: acme.Van\n    options: {merge_init_into_class: true, show_docstring_parameters: false}\n"))
                .startsWith(
                        "```python\nclass Van(Vehicle):\n    def __init__(self, size: int = 1)\n```\n\nA van.\n\nMake one.\n")
                .doesNotContain("kilograms");
    }

    @Test
    void linksToTheAnchorOfAnObjectUnderAnyOfItsNames() {
        site.write(
                "docs/index.md",
                "# Home\n\nTake [a van][acme._van.Van], [`acme.Van.load`][] or [`str`][].\n\n```\n::: acme.Vehicle\n```\n\n[Not shown][acme.Vehicle].\n");
        assertThat(convert("::: acme.Van\n")).contains("[`drive`](https://x.example/a/#acme.Van.drive)");
        assertThat(site.output("llms-full.txt"))
                .contains(
                        "Take [a van](https://x.example/a/#acme.Van), [`acme.Van.load`](https://x.example/a/#acme.Van.load) or `str`.",
                        "\nNot shown.");
    }

    @Test
    void reportsWhatHasNoSourceAndKeepsItsName() {
        assertThat(convert("""
                ### ::: other.Error

                ::: acme.Van
                    options: {inherited_members: true, members: [gone]}

                ::: acme.Van
                    options: {filters: ['(']}

                ::: run.sh
                    handler: shell

                After.
                """)).contains("### `other.Error`", "- `run.sh`", "After.");
        assertThat(console)
                .containsPattern("a.md:3.*`other.Error`, which is not in the repository")
                .containsPattern("a.md:5.*inherits from `engines.Engine`")
                .containsPattern("a.md:5.*`acme.Van.gone`, which the Python source does not define")
                .containsPattern("a.md:8.*is no regular expression")
                .containsPattern("a.md:11.*`run.sh`");
    }

    @Test
    void reportsABrokenFileAndShowsTheOthers() {
        site.write("code/acme/broken.py", "def f(:\n");
        assertThat(convert("::: acme.broken\n\n::: acme.Van.drive\n")).contains("Go.");
        assertThat(console).containsPattern("broken.py:1.*never closed");
    }

    @Test
    void fencesASessionInANoticeButNotOneThatIsCodeAlready() {
        site.write("code/m.py", "'''\nIndented:\n\n    >>> a\n\n!!! note\n    >>> *b*\n'''\n");
        assertThat(convert("::: m\n")).containsOnlyOnce("pycon").contains(">>> a\n", "> ```pycon\n> >>> *b*\n> ```");
    }

    @Test
    void anyDocstringLeavesTheNextAlone() {
        site.write("code/m.py", Docstrings.random());
        assertThat(convert("::: m\n    options: {docstring_style: auto}\n").split("Summary of", -1))
                .hasSize(Docstrings.COUNT + 1);
    }

    @Test
    void readsMkautodocsOptions() {
        site.write("mkdocs.yml", CONFIG + "markdown_extensions: [mkautodoc]\n").write("code/pyproject.toml", "");
        assertThat(convert("::: acme.Van\n    :docstring:\n    :members: stop drive\n\n::: acme.bare\n"))
                .isEqualTo("""
                **`acme.Van(size: int = 1)`** (class)

                A van.

                **`Van.stop()`** (method)

                Halt.

                **`Van.drive()`** (method)

                Go.

                **`acme.bare()`** (function)""");
    }
}
