package io.github.llmstxt.framework.sphinx.python;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Docstrings;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiExtensionsTest {
    private Workspace site;
    private String console = "";

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch)
                .write("docs/index.rst", "Home\n====\n\n.. toctree::\n\n   a\n")
                .write(
                        "code/acme/__init__.py",
                        "'''Ships parcels.\n\nUsage\n=====\n\nCall it.\n'''\nfrom .van import Van, ship\n")
                .write("code/acme/van.py", """
                        "Vans. And more."
                        import engines
                        LIMIT = 3  #: The most.
                        class Vehicle(engines.Engine):
                            def stop(self): "Halt."
                            def drive(self): "Go, then :meth:`stop`."
                        class Van(Vehicle):
                            "A van."
                            def __init__(self, size: int = 1): "Make one."
                            def drive(self): ...
                            @property
                            def bay(self) -> str: "Where it parks."
                            def bare(self): ...
                            def _secret(self): "Sekrit."
                        def ship(parcel: str, *more) -> bool:
                            '''Send it [1]_.

                            Args:
                                parcel (str): Its label, see
                                    :class:`Van`.
                                *more: Others.

                            Note:
                                Slow.

                            Examples
                            --------
                            >>> ship("a", *b)
                            True

                            .. [1] By road.
                            '''
                        """);
        configure("");
    }

    private void configure(String more) {
        site.write("docs/conf.py", """
                import sys, pathlib
                sys.path.insert(0, str(pathlib.Path(__file__).parents[1] / 'code'))
                project = 'Acme'
                html_baseurl = 'https://x.example/'
                extensions = ['sphinx.ext.autodoc', 'sphinx.ext.napoleon', 'sphinx.ext.autosummary', 'myst_parser']
                """ + more);
    }

    private String convert(String rst) {
        console = site.write("docs/a.rst", "API\n===\n\n" + rst).generate().console();
        return page("a.html");
    }

    private String page(String route) {
        String text = site.output("llms-full.txt");
        String source = "Source: https://x.example/" + route + "\n";
        assertThat(text).contains(source);
        return text.substring(text.indexOf(source) + source.length())
                .split("\n(---\n\n)?# ", 2)[0]
                .strip();
    }

    private static List<String> names(String markdown) {
        return markdown.lines()
                .filter(line -> line.startsWith("**`"))
                .map(line -> line.split("[`(: ]", 3)[1])
                .toList();
    }

    @Test
    void writesAFunctionWithItsSections() {
        assertThat(convert(".. autofunction:: acme.ship\n\n   Said in the document.\n")
                        .replaceAll("\\^\\w+-ship", "^ship"))
                .isEqualTo("""
                **`acme.ship(parcel: str, *more) -> bool`** (function)

                Send it [^ship-1].

                **Parameters**

                - `parcel` (`str`): Its label, see `Van`.
                - `*more`: Others.

                > [!NOTE]
                > Slow.

                **Examples**

                ```pycon
                >>> ship("a", *b)
                True
                ```

                [^ship-1]: By road.

                Said in the document.""");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            autoclass:: acme.Van => acme.Van
            autoclass:: acme.Van¶:members: => acme.Van Van.bay Van.drive
            autoclass:: acme.Van¶:members:¶:undoc-members:¶:member-order: bysource => acme.Van Van.drive Van.bay Van.bare
            autoclass:: acme.Van¶:members:¶:inherited-members:¶:exclude-members: bay => acme.Van Van.drive Van.stop
            autoclass:: acme.Van¶:inherited-members: Vehicle¶:member-order: groupwise => acme.Van Van.drive Van.bay
            autoclass:: acme.Van¶:members: stop, _secret¶:special-members: __init__ => acme.Van Van.__init__ Van._secret Van.stop
            autoclass:: acme.Van¶¶.. automethod:: stop => acme.Van Van.stop
            automodule:: acme.van¶:members: => acme.van.LIMIT acme.van.Van Van.bay Van.drive acme.van.ship
            automodule:: acme¶:members: ship¶¶.. autoproperty:: Van.bay => Van.bay acme.ship
            automodule:: acme¶:members:¶:imported-members:¶:private-members: => acme.Van Van._secret Van.bay Van.drive acme.ship
            autodecorator:: acme.ship(x) => @acme.ship
            """)
    void picksAndOrdersMembers(String directive, String expected) {
        assertThat(names(convert(".. " + directive.replace("¶", "\n   ") + "\n")))
                .containsExactly(expected.split(" "));
    }

    @Test
    void describesAPageByItsDocstringRatherThanASignature() {
        site.write("code/m.py", "def f(first, second, third): 'Weighs a parcel to the gram.'\n");
        convert(".. autofunction:: m.f\n");
        assertThat(site.output("llms.txt")).contains("a.html): Weighs a parcel to the gram.");
    }

    @Test
    void followsTheProjectsSettings() {
        configure(
                "autodoc_default_options = {'members': True, 'show-inheritance': None}\nautoclass_content = 'both'\nautodoc_typehints = 'none'\nadd_module_names = False\n");
        assertThat(convert(".. autoclass:: acme.Van\n"))
                .startsWith("**`Van(size=1)`** (class)\n\nBases: `Vehicle`\n\nA van.\n\nMake one.\n\n**`Van.bay");
        assertThat(names(convert(".. autoclass:: acme.Van\n   :no-members:\n"))).containsExactly("Van");
    }

    @Test
    void putsADocstringsHeadingsBelowTheCurrentOne() {
        assertThat(convert("Part\n----\n\n.. automodule:: acme\n\nNext\n----\n\nText.\n"))
                .containsSubsequence("## Part\n", "\n### Usage\n", "\n## Next\n");
    }

    @Test
    void linksRolesToSphinxsAnchors() {
        site.write(
                "docs/b.md",
                "# B\n\n{py:meth}`~acme.Van.drive`, [it](#acme.van.Van).\n\n```{eval-rst}\n.. autodata:: acme.van.LIMIT\n```\n");
        assertThat(convert("""
                .. module:: acme

                :mod:`acme`, :func:`by_hand`, :data:`.LIMIT`, :class:`!Van`, :func:`ship`, :js:func:`by_hand`.

                .. function:: by_hand(a)

                .. autofunction:: ship
                   :no-index:

                .. autoclass:: Van
                   :inherited-members:
                """))
                .startsWith(
                        "[`acme`](https://x.example/a.html#module-acme), [`by_hand()`](https://x.example/a.html#acme.by_hand),"
                                + " [`LIMIT`](https://x.example/b.html#acme.van.LIMIT), `Van`, `ship()`, `by_hand()`.")
                .contains("Go, then [`stop()`](https://x.example/a.html#acme.Van.stop).");
        assertThat(page("b.html")).isEqualTo("""
                [`drive()`](https://x.example/a.html#acme.Van.drive), [it](https://x.example/a.html#acme.Van).

                **`acme.van.LIMIT = 3`** (data)

                The most.""");
    }

    @Test
    void reportsWhatHasNoSource() {
        site.write("code/acme/broken.py", "def f(:\n");
        assertThat(
                        convert(
                                ".. autoclass:: acme.van.engines.Engine\n\n   Kept.\n\n.. autofunction:: acme.broken.f\n\n.. autoclass:: acme.Van\n   :inherited-members:\n"))
                .contains("Kept.", "`acme.broken.f`", "Halt.");
        assertThat(console)
                .containsPattern("a.rst:4.*`engines.Engine`\\), which is not in the repository")
                .containsPattern("broken.py:1.*never closed")
                .containsPattern("a.rst:10.*inherits from `engines.Engine`");
    }

    @Test
    void stopsAtADocstringThatIncludesItself() {
        site.write("code/loop.py", "def f():\n  '''\n  .. autofunction:: loop.f\n  '''\n")
                .write("docs/a.rst", ".. autofunction:: loop.f\n");
        assertThat(site.run("generate", "--out", "../out").console()).contains("nesting limit");
    }

    @Test
    void anyDocstringLeavesTheNextAlone() {
        site.write("code/m.py", Docstrings.random());
        convert(".. automodule:: m\n   :members:\n");
        assertThat(site.output("llms-full.txt").split("Summary of", -1)).hasSize(Docstrings.COUNT + 1);
    }

    @Test
    void listsSummariesAndGeneratesTheirPages() {
        assertThat(convert(".. autosummary::\n   :toctree: gen\n   :recursive:\n\n   acme\n   ~acme.Van\n"))
                .isEqualTo("""
                - [`acme`](https://x.example/gen/acme.html#module-acme): Ships parcels.
                - [`Van`](https://x.example/gen/acme.Van.html#acme.Van): A van.""");
        assertThat(page("gen/acme.van.html"))
                .containsSubsequence("Vans. And more.", "**Functions**", "`ship`", "**Classes**", "`Vehicle`");
        assertThat(page("gen/acme.Van.html"))
                .containsSubsequence(
                        "Make one.", "**Methods**", "`stop`: Halt.", "**Attributes**", "`bay`: Where it parks.");
        assertThat(site.output("llms.txt")).contains("[acme.van](https://x.example/gen/acme.van.html)");
    }

    @Test
    void runsAProjectsTemplate() {
        configure("templates_path = ['_t']\nautosummary_filename_map = {'acme.Van': 'van'}\n");
        site.write("docs/_t/autosummary/class.rst", """
                {{ name | escape | underline }}

                .. currentmodule:: {{ module }}

                {% block methods %}
                .. rubric:: {{ _('Methods') }}

                .. autosummary::
                   :toctree:
                {% for item in methods if item not in inherited_members and not item.startswith('_') %}
                   ~{{ name }}.{{ item }}
                {%- endfor %}
                {% endblock %}
                """);
        convert(".. autosummary::\n   :toctree: gen\n\n   acme.Van\n");
        assertThat(page("gen/van.html"))
                .contains("(https://x.example/gen/acme.Van.drive.html#acme.Van.drive)")
                .doesNotContain("Halt.", "Make one.");
        assertThat(page("gen/acme.Van.drive.html")).startsWith("**`Van.drive()`** (method)");
    }

    @Test
    void generatesAutoapisPages() {
        configure(
                "extensions = ['autoapi.extension']\nautoapi_dirs = ['../code']\nautoapi_ignore = ['*/skipped.py']\n");
        site.write("code/acme/skipped.py", "");
        convert("See :class:`acme.van.Van`.\n");
        assertThat(site.fates().values())
                .containsExactlyInAnyOrder(
                        Stream.of("index", "a", "autoapi/index", "autoapi/acme/index", "autoapi/acme/van/index")
                                .map(name -> "https://x.example/" + name + ".html")
                                .toArray(String[]::new));
        assertThat(page("a.html")).contains("(https://x.example/autoapi/acme/van/index.html#acme.van.Van)");
        assertThat(names(page("autoapi/acme/index.html")))
                .containsExactly("acme.Van", "Van.drive", "Van.bay", "Van.bare", "Van._secret", "acme.ship");

        configure(
                "extensions = ['autoapi.extension']\nautoapi_dirs = ['../code/acme']\nautoapi_root = 'api'\nautoapi_own_page_level = 'class'\n");
        convert("Text.\n");
        assertThat(names(page("api/acme/van/Vehicle.html")))
                .containsExactly("acme.van.Vehicle", "Vehicle.stop", "Vehicle.drive");
    }
}
