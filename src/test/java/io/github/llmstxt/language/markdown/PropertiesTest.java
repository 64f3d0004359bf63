package io.github.llmstxt.language.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vladsch.flexmark.ast.Code;
import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.mkdocs.MkDocsDialect;
import io.github.llmstxt.language.markdown.mdx.Mdx;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties of every dialect. {@code -Dfuzz.rounds} makes a longer run. */
class PropertiesTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 240);
    private static final Parser ORACLE = Parser.builder().build();
    private static final RepoPath PAGE = RepoPath.of("docs/a.md");
    private static final Content MKDOCS =
            MkDocsDialect.of(RepoPath.ROOT, RepoPath.of("docs"), Yaml.parse("""
            markdown_extensions: [pymdownx.snippets, pymdownx.keys, pymdownx.mark, pymdownx.arithmatex, pymdownx.inlinehilite]
            plugins: [macros, mkdocstrings]""", "mkdocs.yml", 1));
    private static final Dialect MDX = Mdx.builder(RepoPath.ROOT, Map.of())
            .block(ColonContainer.rule(ColonContainer::asAlert))
            .build();
    private static final List<String> CODE_LINES = List.of(
            "<Note>",
            "</Note>",
            "</div>",
            "import a from 'b'",
            "{/* c */}",
            "{props.a}",
            "[a](b.md)",
            "[r]: b.md",
            ":::",
            "!!! note",
            "# (h)",
            "  two",
            "\ttab",
            "- item",
            "> quote",
            "<!--",
            "-->",
            "``",
            "|a|",
            "{.c}",
            "///");
    private static final List<String> PIECES = List.of(
            "\n",
            "\n",
            "\n\n",
            " ",
            "  ",
            "    ",
            "\t",
            "a",
            "word",
            "é",
            "- ",
            "1. ",
            "> ",
            "# ",
            "```",
            "~~~",
            "`",
            "``",
            "<",
            ">",
            "</",
            "/>",
            "<>",
            "</>",
            "<div>",
            "</div>",
            "<Note",
            "<Tab>",
            "</Tab>",
            "<table>",
            "</table>",
            "<tr>",
            "<td>",
            "<li>",
            "<pre>",
            "</pre>",
            "<code>",
            "</code>",
            "<a href=\"b\">",
            "</a>",
            "<br>",
            "<!--",
            "-->",
            "<script>",
            "=",
            "\"",
            "'",
            "{",
            "}",
            "{/*",
            "*/}",
            "{props.",
            "[",
            "]",
            "](",
            ")",
            "(",
            "[^1]",
            "]: ",
            "![",
            "\\",
            "|",
            "---",
            "===",
            "$",
            "$$",
            "*",
            "_",
            "&",
            "&#",
            ";",
            ":::",
            ":::tip",
            ":",
            "!!! ",
            "=== \"",
            "/// ",
            "--8<-- \"",
            "{!",
            "!}",
            "{%",
            "%}",
            "{{",
            "{#",
            "{.",
            "++",
            "import a from '",
            "export const a = ",
            "=>",
            ".",
            "#!");

    @TempDir
    Path folder;

    @Test
    void codeSurvivesAtAnyDepth() {
        SmallSite site = new SmallSite(folder);
        PageContext context = site.context();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Syntax syntax = Syntax.values()[seed % Syntax.values().length];
            List<String> code = new ArrayList<>();
            String source = blocks(new Random(seed), syntax, 4, code);
            String markdown = dialect(syntax).convert(Passage.of(source, PAGE, 1), context);
            String body = Document.of(markdown).body(Document.Replacement.Url::new, "");
            assertThat(codeIn(body))
                    .as("seed %d:%n%s%ngave:%n%s", seed, source, body)
                    .isEqualTo(code);
            assertThat(dialect(syntax).convert(Passage.of(source.replace("\n", "\r\n"), PAGE, 1), context))
                    .isEqualTo(markdown);
        }
    }

    @Test
    void noTextBreaksAScannerOrSwallowsTheNextPage() {
        PageContext context = new SmallSite(folder).context();
        for (int seed = 0; seed < ROUNDS * 10; seed++) {
            Random random = new Random(seed);
            String source = random.ints(1 + random.nextInt(30), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            Dialect dialect = dialect(Syntax.values()[seed % Syntax.values().length]);
            String description = "seed " + seed + ":\n" + source;
            assertThatCode(() -> {
                        Document.plainText(source);
                        Document.of(source).abridged().headings();
                        Document page = Document.of(dialect.convert(Passage.of(source, PAGE, 1), context));
                        String body = page.body(url -> new Document.Replacement.Breadcrumb("A > B"), "p");
                        assertThat(Document.of(body + "\n\n## Next").headings())
                                .last()
                                .isEqualTo(new Document.Heading(2, "Next"));
                    })
                    .as(description)
                    .doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"> ", "- ", "<div>"})
    void nestingPastTheLimitIsAnError(String opener) {
        String source = opener.repeat(5000) + "a" + "</div>".repeat(5000);
        assertThatThrownBy(() -> new SmallSite(folder).convert(MDX, source))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("docs/a.md:1: past the nesting limit");
    }

    private enum Syntax {
        GITHUB,
        MDX,
        MKDOCS
    }

    private static Dialect dialect(Syntax syntax) {
        return switch (syntax) {
            case GITHUB -> Dialect.GITHUB;
            case MDX -> MDX;
            case MKDOCS -> (Dialect) MKDOCS;
        };
    }

    private static String blocks(Random random, Syntax syntax, int depth, List<String> code) {
        StringJoiner blocks = new StringJoiner("\n\n");
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            blocks.add(
                    switch (random.nextInt(depth == 0 ? 2 : 6)) {
                        case 0 -> paragraph(random, code);
                        case 1 -> fence(random, code);
                        case 2 -> Markup.quote(blocks(random, syntax, depth - 1, code));
                        case 3 ->
                            Markup.item(random.nextBoolean() ? "-" : "1.", blocks(random, syntax, depth - 1, code));
                        case 4 ->
                            "<Note>\n" + blocks(random, syntax, depth - 1, code).indent(2) + "</Note>";
                        default -> ownBlock(syntax, depth, blocks(random, syntax, depth - 1, code));
                    });
        }
        return blocks.toString();
    }

    private static String ownBlock(Syntax syntax, int depth, String content) {
        String colons = ":".repeat(depth + 2);
        return switch (syntax) {
            case GITHUB -> "<details>\n<summary>More</summary>\n\n" + content + "\n\n</details>";
            case MDX -> colons + "tip\n" + content + "\n" + colons;
            case MKDOCS -> "=== \"Tab\"\n\n" + content.indent(4).stripTrailing();
        };
    }

    private static String paragraph(Random random, List<String> code) {
        String span = "x"
                + CODE_LINES
                        .get(random.nextInt(CODE_LINES.size()))
                        .replace('`', 'x')
                        .replace('\t', ' ');
        code.add(span);
        return "See [b](b.md) and <b>`" + span + "`</b> here.";
    }

    private static String fence(Random random, List<String> code) {
        String lines = random.ints(1 + random.nextInt(4), 0, CODE_LINES.size())
                .mapToObj(index -> CODE_LINES.get(index) + "\n")
                .collect(Collectors.joining());
        code.add(lines);
        String fence = random.nextBoolean() ? "```" : "~~~~";
        return fence + "js\n" + lines + fence;
    }

    private static List<String> codeIn(String markdown) {
        List<String> code = new ArrayList<>();
        for (Node node : ORACLE.parse(markdown).getDescendants()) {
            if (node instanceof FencedCodeBlock fence) {
                code.add(fence.getContentLines().stream().map(Object::toString).collect(Collectors.joining()));
            } else if (node instanceof Code span) {
                code.add(span.getText().toString());
            }
        }
        return code;
    }
}
