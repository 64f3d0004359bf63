package io.github.llmstxt.framework.hugo;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.template.Fuzz;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HugoDialectTest {
    private Workspace site;
    private String console = "";

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch)
                .write("hugo.toml", "baseURL = 'https://x.example/p/'\n[params]\nVersion = '1.2'\n")
                .write("content/docs/b.md", "---\ntitle: B\n---\nOther text.\n");
    }

    private String convert(String body) {
        site.write("content/a.md", "---\ntitle: A\n---\nStart.\n\n" + body + "\n");
        console = site.generate("--pages").console();
        String page = site.output("a/index.md");
        return page.substring(page.lastIndexOf("Start.") + "Start.".length()).strip();
    }

    static Stream<List<String>> pairs() {
        return Stream.of(
                List.of(
                        "{{% alert title=\"Careful\" color=\"warning\" %}}\nBack up.\n{{% /alert %}}",
                        "> [!WARNING]\n> **Careful**\n>\n> Back up."),
                List.of("{{< hint tip >}}Short.{{< /hint >}}", "> [!TIP]\n> Short."),
                List.of(
                        "1. Do.\n   {{< notice >}}\nFlush left.\n{{< /notice >}}\n2. Next.",
                        "1. Do.\n\n   > [!NOTE]\n   > Flush left.\n2. Next."),
                List.of(
                        "{{< tabs items=\"A,B\" >}}\n  {{< tab >}}One{{< /tab >}}\n  {{< tab >}}Two{{< /tab >}}\n{{< /tabs >}}",
                        "**A**\n\nOne\n\n**B**\n\nTwo"),
                List.of(
                        "{{< tabpane >}}\n{{< tab header=\"C\" lang=\"c\" >}}\n#include <a>\n{{< /tab >}}\n{{< /tabpane >}}",
                        "**C**\n\n```c\n#include <a>\n```"),
                List.of(
                        "{{< card link=\"docs/b.md\" title=\"B\" subtitle=\"More.\" >}}",
                        "- [B](https://x.example/p/docs/b/index.md): More."),
                List.of("{{< highlight go \"linenos=table\" >}}\n<b>x</b>\n{{< /highlight >}}", "```go\n<b>x</b>\n```"),
                List.of("```\nv{{< param version >}} {{</* ref \"x\" */>}}\n```", "```\nv1.2 {{< ref \"x\" >}}\n```"),
                List.of("[b]({{< relref \"b#top\" >}})", "[b](https://x.example/p/docs/b/index.md#top)"),
                List.of("{{< youtube abc >}}", "[Video](https://www.youtube.com/watch?v=abc)"),
                List.of(
                        "{{< figure src=\"/i.png\" alt=\"a > b\" caption=\"Shown.\" >}}",
                        "![a > b](https://x.example/p/i.png)\n\nShown."),
                List.of("{{< panel title=\"T >}}\" >}}\nKept.\n{{< /panel >}}", "**T >}}**\n\nKept."),
                List.of("{{< comment >}}{{< include \"gone.md\" >}}{{< /comment >}}End.", "End."),
                List.of("- {{% include \"/docs/b\" %}}", "- Other text."),
                List.of("> [!TIP]+ Folded\n> Text.", "> [!TIP]\n> **Folded**\n>\n> Text."),
                List.of("{{< param \"version >}} and {{< relRef b >}}", "1.2 and https://x.example/p/docs/b/"),
                List.of("## Title {#id}", "## Title"));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void converts(List<String> pair) {
        assertThat(convert(pair.get(0))).isEqualTo(pair.get(1));
    }

    @Test
    void whatOnlyABuildGivesIsAFindingAndStaysInCode() {
        site.write("layouts/shortcodes/stars.html", "{{ resources.GetRemote \"https://x.example/\" }}");

        assertThat(convert("Has {{< stars >}}.\n\n`{{< stars >}}`")).isEqualTo("Has .\n\n`{{< stars >}}`");
        assertThat(console).contains("content/a.md:6", "stars", "--html");
    }

    @Test
    void anUnknownShortcodeKeepsItsSpacingInCode() {
        assertThat(convert("`{{<stars  a/>}}` `{{%stars%}}`")).isEqualTo("`{{<stars  a/>}}` `{{%stars%}}`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <a href="/x" {{< track >}}>Go</a>          | [Go](https://x.example/x)
            <a{{< track >}} href="/x">Go</a>           | [Go](https://x.example/x)
            <div class="a"{{< track >}}>Text.</div>    | Text.
            <img src="/i.png" alt="A {{< track >}}">   | ![A](https://x.example/i.png)
            """)
    void anUnknownShortcodeInATagIsAFindingAndTheTagIsConverted(String source, String markdown) {
        assertThat(convert(source).replace("/p/", "/")).isEqualTo(markdown);
        assertThat(console).contains("content/a.md:6", "<track>");
    }

    @Test
    void runsTheSitesOwnSimpleTemplates() {
        site.write("data/tools.yml", "- {name: saw, free: true}\n- {name: axe}\n")
                .write("layouts/_partials/shout.html", "{{ return (upper .) }}")
                .write("layouts/_shortcodes/tools.html", """
                        {{- /* Lists them. */ -}}
                        {{ $mark := .Get "mark" | default "-" }}
                        {{- range $i, $tool := site.Data.tools }}
                        {{ $mark }} {{ partial "shout.html" .name }}{{ with .free }} free{{ else }} {{ printf "v%s" $.Site.Params.version }}{{ end }}
                        {{- end }}
                        """)
                .write("layouts/_shortcodes/pro.html", "<div><b>Pro only</b>\n{{ .Inner | markdownify }}\n</div>");

        assertThat(convert("{{% tools %}}")).isEqualTo("- SAW free\n- AXE v1.2");
        assertThat(convert("{{< pro >}}\n- a\n  - b\n{{< /pro >}}")).isEqualTo("**Pro only**\n\n- a\n  - b");
    }

    @Test
    void theConfigMapsAShortcode() {
        site.write("llmstxt.yml", "components:\n  gotcha: {as: Warning}\n  issue: {template: 'issue {arg0}'}\n");

        assertThat(convert("{{< gotcha >}}See {{< issue 7 >}}.{{< /gotcha >}}"))
                .isEqualTo("> [!WARNING]\n> See issue 7.");
    }

    @Test
    void includesStayInTheRepositoryAndEnd() {
        site.write("../secret.md", "Sekrit\n");

        assertThat(convert("{{< include \"../../secret.md\" >}}\n{{< include \"a.md\" >}}\nEnd."))
                .isEqualTo("End.");
        assertThat(console).contains("content/a.md:6", "outside the repository", "content/a.md:7", "includes itself");
    }

    @Test
    void aLinkHookReadsPathsAndMayHavePrivateWords() {
        site.write("layouts/_markup/render-link.html", "");

        assertThat(convert("[b](docs/b) and [a term](g)"))
                .isEqualTo("[b](https://x.example/p/docs/b/index.md) and a term");
    }

    @Test
    void resourcesFollowTheirBundle() {
        site.write(
                        "content/docs/c/index.md",
                        "---\ntitle: C\nurl: /moved/\n---\n![x](/docs/c/img/X.png) ![x](img/X.png) [b](../b.md)\n")
                .write("content/docs/c/img/X.png", "");
        site.generate();

        assertThat(site.output("llms-full.txt"))
                .contains("![x](https://x.example/p/moved/img/X.png) ".repeat(2) + "[b](https://x.example/p/docs/b/)");
    }

    @Test
    void variantsPickBlocksAndValuesWithNoHugoConfig() {
        site.delete("hugo.toml")
                .write("llmstxt.yml", """
                        framework: hugo
                        site-url: https://x.example/
                        variants:
                          - {name: free, values: {product: Lite}}
                          - {name: paid, values: {product: Pro}}
                        """)
                .write("content/a.md", """
                        Use {{< key product >}}.

                        ```sh
                        {{< variant paid other >}}
                        login
                        {{< /variant >}}
                        ```
                        """)
                .generate("--pages");

        assertThat(site.output("free/a/index.md")).contains("Use Lite.").doesNotContain("login");
        assertThat(site.output("paid/a/index.md")).contains("Use Pro.", "```sh\nlogin\n```");
    }

    @Test
    void anyShortcodesAndTemplatesConvertAndKeepTheLastWords() {
        String[] page = {
            "{{<",
            "{{%",
            ">}}",
            "%}}",
            " tab ",
            " /tab ",
            " own ",
            " /own ",
            " code ",
            "/*",
            "*/",
            "\"",
            "`",
            "\\",
            "=",
            "a",
            "\n",
            " /",
            "{{< own >}}",
            "{{< /own >}}",
            "{{< own a=1 />}}"
        };
        String[] template = {
            "{{",
            "}}",
            "-",
            " if ",
            " with ",
            " range ",
            "{{end}}",
            "{{else}}",
            ".Inner",
            ".Get ",
            "$a",
            ":=",
            "(",
            ")",
            "|",
            "\"a\"",
            " slice ",
            " printf ",
            ".",
            "1",
            ",",
            "/*",
            " index ",
            " where ",
            " sort ",
            " append ",
            " last ",
            " merge ",
            " replaceRE ",
            " findRE ",
            ".Scratch.Add ",
            " highlight ",
            "{{ .Params }}"
        };
        Random random = new Random(5);
        for (int i = 0; i < Fuzz.rounds(150); i++) {
            site.write("layouts/shortcodes/own" + i + ".html", Fuzz.text(random, template, 14));
            site.write(
                    "content/f" + i + ".md",
                    "Start\n\n" + Fuzz.text(random, page, 25).replace("own", "own" + i) + "\n\nLast words.\n");
        }
        site.generate();

        assertThat(site.output("llms-full.txt").split("Last words", -1)).hasSize(Fuzz.rounds(150) + 1);
    }

    @Test
    void readsAFileThroughAContentMount() {
        site.write("hugo.toml", """
                baseURL = 'https://x.example/p/'
                module.mounts = [{source = 'content', target = 'content'}, {source = 'src', target = 'content/samples'}]
                """).write("src/a.yaml", "kind: Pod\n");
        assertThat(convert("{{< readfile file=\"/samples/a.yaml\" code=\"true\" >}}"))
                .isEqualTo("```yaml\nkind: Pod\n```");
    }

    @Test
    void aThemesIconDoesNotCostAShortcodeItsText() {
        site.write("layouts/shortcodes/minor.html", """
                {{ partial "utils/icon.html" (dict "name" "tag") }}
                Since {{ delimit (first 2 (split (.Get 0) ".")) "." }}.""");
        assertThat(convert("{{< minor \"v1.2.3\" >}}")).isEqualTo("Since v1.2.");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
    {{ range where site.Data.tools ".Size" "!=" 2 }}{{ .name }} {{ end }} => saw awl
    {{ range where site.Data.tools "name" "in" (slice "axe") }}{{ .size }}{{ end }} => 2
    {{ range last 2 (sort site.Data.tools "size" "desc") }}{{ .name }} {{ end }} => saw axe
    {{ delimit (slice "c" | append "b" "A" | sort | after 1) "+" }} => b+c
    {{ range slice 1 2 3 4 }}{{ if eq . 1 }}{{ continue }}{{ else if eq . 4 }}{{ break }}{{ end }}{{ . }}{{ end }}! => 23!
            {{ len .Page.Content }}{{ getenv "UNSET" | default "x" | }} => 0x
            {{ (merge (dict "a" 1 "b" 1) (dict "b" 2)).b }} => 2
    {{ .Scratch.Add "l" (slice 1) }}{{ .Scratch.Add "l" 2 }}{{ .Page.Store.Set "l" 0 }}{{ len (.Scratch.Get "l") }} => 2
    {{ replaceRE `v(.)` "${1}x" "v1 v2" 1 }} {{ index (findRE `[0-9]+` "a12b3") 1 }} => 1x v2 3
    {{ .Page.File.Path }} {{ path.Ext "a.b.c" }} {{ strings.TrimRight "/" "x//" }} => a.md .c x
    """)
    void runsTemplateFunctions(String template, String text) {
        site.write("data/tools.yml", "[{name: saw, size: 3}, {name: axe, size: 2}, {name: awl, size: 10}]")
                .write("layouts/shortcodes/own.html", template);

        assertThat(convert("{{< own >}}")).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ with .Page.Store.Get `a` }}b{{ end }}",
                "{{ findRE `(` `a` }}",
                "{{ replaceRE `a` `$9` `a` }}",
                "{{ if fileExists `made` }}b{{ end }}"
            })
    void aTemplateThatCannotBeFollowedIsAFinding(String template) {
        site.write("layouts/shortcodes/own.html", template);

        assertThat(convert("{{< own >}}")).isEmpty();
        assertThat(console).contains("<own>");
    }

    @Test
    void aTypesOwnTemplateHighlightsAFile() {
        site.write("samples/a.yml", "a:\n  - <b>\n")
                .write("layouts/docs/_shortcodes/sample.html", "<div>{{ highlight (readFile (.Get 0)) `yaml` }}</div>")
                .write("content/docs/c.md", "{{< sample \"samples/a.yml\" >}}\n")
                .generate("--pages");

        assertThat(site.output("docs/c/index.md")).endsWith("\n```yaml\na:\n  - <b>\n```\n");
    }

    @Test
    void aBrokenReferenceIsOneFindingUnlessAMountIsMissing() {
        convert("[x]({{< ref \"gone.md\" >}})");

        assertThat(console).containsOnlyOnce("gone");

        site.write("hugo.toml", """
    baseURL = 'https://x.example/p/'
    module.mounts = [{source = 'content', target = 'content'}, {source = 'sdk/docs', target = 'content/sdk'}]
    """);
        convert("[x]({{< ref \"gone.md\" >}})");

        assertThat(console).contains("sdk/docs is not in the repository").doesNotContain("gone");
    }

    @Test
    void markdownFromDataKeepsItsShapeInAnIndentedTemplate() {
        site.write("data/faq.yml", "answer: \"Do:\\n\\n- a\\n  - b\\n\\n```\\nc\\n```\"\n")
                .write(
                        "layouts/shortcodes/faq.html",
                        "<div>\n\n      {{ site.Data.faq.answer | markdownify }}\n</div>");

        assertThat(convert("{{< faq >}}")).isEqualTo("Do:\n\n- a\n  - b\n\n```\nc\n```");
    }

    @Test
    void listsThePagesOfASection() {
        site.write("content/docs/_index.md", "")
                .write("content/docs/z/deep.md", "---\ntitle: Z\nweight: 1\n---\n")
                .write("content/docs/s/_index.md", "---\ntitle: S\n---\n")
                .write("content/docs/s/below.md", "---\ntitle: Below\n---\n")
                .write("content/docs/d.md", "---\ntitle: D\ndraft: true\n---\n")
                .write(
                        "layouts/shortcodes/list.html",
                        "{{ with site.GetPage `/docs` }}{{ range .Pages }}{{ .Title }}{{ end }} {{ range .RegularPages.ByTitle }}{{ .Title }}{{ end }}{{ end }}");

        assertThat(convert("{{< list >}}")).isEqualTo("ZBS BZ");
    }

    @Test
    void dataIsOnlyDataFilesAndAFolderAddsToAFileOfItsName() {
        site.write("data/os.yml", "bsd: {name: B}")
                .write("data/os/linux.yml", "name: L")
                .write("data/os/README.md", "")
                .write("layouts/shortcodes/os.html", "{{ range site.Data.os }}{{ .name }}{{ end }}");

        assertThat(convert("{{< os >}}")).isEqualTo("BL");
    }

    @Test
    void codeInATemplatesTextAreaKeepsItsIndentation() {
        site.write("a.yml", "a:\n  b: c\n")
                .write("layouts/shortcodes/copy.html", "<textarea>{{ readFile `a.yml` }}</textarea>");

        assertThat(convert("{{< copy >}}")).isEqualTo("```\na:\n  b: c\n```");
    }
}
