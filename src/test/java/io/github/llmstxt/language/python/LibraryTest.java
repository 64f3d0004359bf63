package io.github.llmstxt.language.python;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.python.PythonObject.Kind;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryTest {
    private Workspace files;
    private final Findings findings = new Findings();

    @BeforeEach
    void createRepository(@TempDir Path scratch) {
        files = new Workspace(scratch);
    }

    private Library library() {
        return new Library(Repository.at(files.root()), List.of(), RepoPath.of("docs"), findings);
    }

    private PythonObject find(String name) {
        return library().find(name).orElseThrow();
    }

    private List<String> calls(String name) {
        Library library = library();
        return library.calls(library.find(name).orElseThrow()).stream()
                .map(Signature::text)
                .toList();
    }

    private List<String> members(String name) {
        Library library = library();
        return library.members(library.find(name).orElseThrow()).stream()
                .map(Library.Member::name)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            def f(a, b=1, *c, d: int = 2, **e) -> str: pass => (a, b=1, *c, d: int = 2, **e) -> str
            def f[T: (int, str), *Ts, **P = ...](a: T, /, *, b) -> T: ... => [T: (int, str), *Ts, **P = ...](a: T, /, *, b) -> T
            async def f(¶  a,  # first¶  b: dict[¶    str, int,¶  ] = g(1,¶  ),¶): ... => (a, b: dict[str, int] = g(1))
            def f(a=(¶  1,¶), key=lambda x, y: x, z='a,)'): ... => (a=(1,), key=lambda x, y: x, z='a,)')
            x = f"{a["b"]:'^{w}} {{ {f'{c!r}'}"¶def f(a): ... => (a)
            x = t'{a[¶  0]  # it's¶}' rf'\\{b}'¶def f(a): ... => (a)
            match x:¶  case {'a': 1}:¶    def f(a): ... => (a)
            match: int = 1¶case = 2¶type = 3¶def f(é): ... => (é)
            try:¶  from _speed import f¶except* ImportError:¶  def f(a): ... => (a)
            def f(a): ...¶f = cache(f) => (a)
            def g(a): ...¶f = g => (a)
            def f(a: Annotated[int, Doc('How many.')] = 1): ... => (a: int = 1)
            class f[T](Base):¶\tdef __init__(self, a: T) -> None: ... => [T](a: T)
            @dataclass¶class A:¶  a: int¶  n: ClassVar[int] = 0¶@dataclass¶class f(A):¶  b: str = field(repr=False)¶  _: KW_ONLY¶  c: int = 3 => (a: int, b: str, *, c: int = 3)
            """)
    void givesSignaturesAsWritten(String source, String signature) {
        files.write("m.py", source.replace('¶', '\n'));
        assertThat(calls("m.f")).containsExactly(signature);
    }

    @Test
    void readsOverloadsPropertiesAndAttributes() {
        files.write("m.py", """
                type Pair[T] = tuple[T, T]
                "Two of a kind."

                class A:
                    #: Above,
                    #: on two lines.
                    a: int = 1
                    b = 2  #: Beside.
                    #: Too far away.

                    c = 3
                    def __init__(self):
                        if True:
                            self.d: str = local
                            '''Below.'''
                        local = 1
                    @property
                    def e(self) -> int:
                        '''
                        Got.

                            Indented \\\\n.
                        '''
                    @e.setter
                    def e(self, value): "Set."
                    @overload
                    def f(self, x: int) -> int: ...
                    @typing.overload
                    def f(self, x: str) -> str: ...
                    def f(self, x): "Either."

                if __name__ == "__main__":
                    hidden = 1
                """);
        assertThat(members("m")).containsExactly("Pair", "A");
        assertThat(members("m.A")).containsExactly("a", "b", "c", "__init__", "d", "e", "f");
        assertThat(Stream.of("a", "b", "c", "d", "e", "f")
                        .map(name -> find("m.A." + name).docstring().text()))
                .containsExactly(
                        "Above,\non two lines.", "Beside.", "", "Below.", "Got.\n\n    Indented \\n.", "Either.");
        assertThat(Stream.of("Pair", "A.a", "A.d", "A.e")
                        .map(name -> find("m." + name).typeAndValue(true)))
                .containsExactly("[T] = tuple[T, T]", ": int = 1", ": str", ": int");
        assertThat(find("m.A.e").docstring().line()).isEqualTo(20);
        assertThat(calls("m.A.f")).containsExactly("(x: int) -> int", "(x: str) -> str");
    }

    @Test
    void followsImportsWildcardsAndExports() {
        files.write(
                        "src/p/__init__.py",
                        "from .a import *\nfrom . import b\nfrom .ship import ship\nfrom dep import Thing\n__all__ = a.__all__ + ['b']\n__all__.append('ship')\n")
                .write("src/p/a.py", "from p.deep.c import inner as outer\n__all__ = ('outer',)\ndef unlisted(): ...\n")
                .write("src/p/b.py", "")
                .write("src/p/ship.py", "def ship(): ...\n")
                .write("src/p/deep/c.py", "from ..b import *\ndef inner(): ...\n");
        assertThat(find("p.outer").canonicalName()).isEqualTo("p.deep.c.inner");
        assertThat(library().find("p.unlisted")).isEmpty();
        assertThat(Stream.of("p.b", "p.ship", "p.Thing.size")
                        .map(name -> find(name).kind()))
                .containsExactly(Kind.MODULE, Kind.FUNCTION, Kind.FOREIGN);
        assertThat(library().exports(find("p")).orElseThrow()).containsExactly("outer", "b", "ship");
        assertThat(library().describeMissing("p.Thing"))
                .isEqualTo("`p.Thing` (`dep.Thing`), which is not in the repository");
    }

    @Test
    void searchesBasesInPythonsOrder() {
        files.write(
                        "base.py",
                        "import dep\nclass Top(dep.Base, Exception):\n  def f(self): 'Top.'\n  def g(self): 'Top.'\n")
                .write("m.py", """
                        from base import Top
                        class Top(Top): ...
                        class Left(Top): ...
                        class Right(Top):
                            def f(self): 'Right.'
                        class Both(Left, Right[int], metaclass=Meta):
                            def g(self): ...
                        """);
        assertThat(find("m.Both.f").docstring().text()).isEqualTo("Right.");
        assertThat(library().inheritedDocstring(find("m.Both"), "g").text()).isEqualTo("Top.");
        assertThat(library().foreignBases(find("m.Both"))).containsExactly("dep.Base");
        assertThat(library().isException(find("m.Both"))).isTrue();
    }

    @Test
    void completesTheSourceFromStubsInAnyProjectOfTheRepository() {
        files.write("packages/one/pyproject.toml", "")
                .write("packages/one/src/p/__init__.py", "from ._native import fast\ndef f(a): 'From the source.'\n")
                .write("packages/one/src/p/__init__.pyi", "def f(a: int) -> int: ...\ndef lazy(): ...\n")
                .write("packages/one/src/p/_native.pyi", "def fast(b: bytes): 'Compiled.'\n");
        assertThat(calls("p.f")).containsExactly("(a: int) -> int");
        assertThat(find("p.f").docstring().text()).isEqualTo("From the source.");
        assertThat(find("p.fast").docstring().text()).isEqualTo("Compiled.");
        assertThat(members("p")).containsExactly("fast", "f", "lazy");
    }

    @Test
    void parsesOnlyWhatANameLeadsToAndLosesOnlyABrokenFilesObjects() {
        files.write("p/__init__.py", "from .good import a\nfrom .bad import b\n")
                .write("p/good.py", "def a(): ...\n")
                .write("p/bad.py", "def b(): ...\nx = '''\n");
        assertThat(find("p.a").kind()).isEqualTo(Kind.FUNCTION);
        assertThat(findings.sorted()).isEmpty();

        assertThat(find("p.b").kind()).isEqualTo(Kind.FOREIGN);
        assertThat(findings.sorted()).singleElement().satisfies(finding -> {
            assertThat(finding.path() + ":" + finding.line() + " " + finding.severity())
                    .isEqualTo("p/bad.py:2 WARNING");
            assertThat(finding.message()).contains("never closed");
        });
    }

    @Test
    void endsOnCyclesAndAtItsLimits() {
        files.write(
                        "a.py",
                        "from b import *\nfrom b import x, B\nclass A(B): ...\ny = y\n__all__ = b.__all__\nimport b\n")
                .write("b.py", "from a import *\nfrom a import x, A\nclass B(A): ...\n")
                .write(
                        "deep.py",
                        IntStream.range(0, 300)
                                .mapToObj(level -> " ".repeat(level) + "class C:\n")
                                .collect(Collectors.joining()))
                .write("strings.py", "x = " + "f'{".repeat(5000));
        assertThat(find("a.x").kind()).isEqualTo(Kind.FOREIGN);
        assertThat(find("a.y").kind()).isEqualTo(Kind.DATA);
        assertThat(library().find("a.A.none")).isEmpty();
        assertThat(library().find("deep.C")).isEmpty();
        assertThat(library().find("strings.x")).isEmpty();
        assertThat(findings.sorted())
                .hasSize(2)
                .allMatch(finding -> finding.message().contains("nesting limit"));
    }

    @Test
    void anyLaterTextLeavesAnEarlierDefinitionAlone() {
        String[] pieces =
                ("\n|\n|\n  |\n    |\t|def |class |async |if |else|from |import | as |type |match |case |lambda |a|b|m"
                                + "|self|__init__|__all__|__doc__|@overload|@|property(|Annotated[|Doc(|(|)|()|[|]|{|}|:|:|,|.|;| = | += |->|*"
                                + "|'s'|'|\"\"\"|f'|\\|#:|#|\\U0011ffff|😀")
                        .split("\\|");
        Random random = new Random(15);
        int parsed = 0;
        for (int run = 0; run < Integer.getInteger("fuzz.pages", 150) * 10; run++) {
            String noise =
                    random.ints(25, 0, pieces.length).mapToObj(at -> pieces[at]).collect(Collectors.joining());
            files.write("m.py", "def kept(x):\n  'Text.'\npass\n" + noise);
            Library library = library();
            PythonObject module = library.module("m").orElse(null);
            if (module != null) {
                parsed++;
                assertThat(library.member(module, "kept")
                                .orElseThrow()
                                .docstring()
                                .text())
                        .as(noise)
                        .isEqualTo("Text.");
                library.members(module)
                        .forEach(member -> library.member(module, member.name()).ifPresent(found -> {
                            library.calls(found);
                            library.members(found);
                        }));
            }
        }
        assertThat(parsed).isGreaterThan(100);
        assertThat(findings.sorted()).allMatch(finding -> finding.message().contains("never closed"));
    }
}
