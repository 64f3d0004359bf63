package io.github.llmstxt.framework.quartz;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuartzFrameworkTest {
    private final Workspace repo;

    QuartzFrameworkTest(@TempDir Path scratch) {
        repo = new Workspace(scratch);
        configure("x.example/p", "Plugin.RemoveDrafts()");
    }

    private void configure(String baseUrl, String filters) {
        repo.write("quartz.config.ts", """
                import * as Plugin from "./quartz/plugins"
                const config: QuartzConfig = {
                  configuration: {pageTitle: "Garden", baseUrl: "%s", ignorePatterns: ["private", "**/*.tmp.md"]},
                  plugins: {transformers: [Plugin.FrontMatter()], filters: [%s]},
                }
                export default config
                """.formatted(baseUrl, filters));
    }

    private String converted(String note) {
        repo.write("content/a.md", note).generate();
        return repo.output("llms-full.txt");
    }

    @Test
    void routesAreSlugsOfPaths() {
        for (String note :
                List.of("index.md", "Q & A?.md", "My Notes/_index.md", "v1.2 Notes.md", "private/a.md", "x/b.tmp.md")) {
            repo.write("content/" + note, "Text.\n");
        }
        assertThat(repo.fates().values())
                .containsOnly(
                        "https://x.example/p/",
                        "https://x.example/p/Q--and--A",
                        "https://x.example/p/My-Notes/",
                        "https://x.example/p/v1.2-Notes");
    }

    @Test
    void version5LowerCasesAndKnowsFolderNotes() {
        repo.write("quartz.config.yaml", "configuration: {baseUrl: x.example}\n")
                .write("content/Go/Go.md", "Text.\n")
                .write("content/Go/Why Not.md", "---\npassword: x\n---\nText.\n");
        assertThat(repo.fates().values())
                .containsOnly("https://x.example/go/", "https://x.example/go/why-not (unlisted)");
    }

    @Test
    void explicitPublishHidesTheRest() {
        configure("x.example", "Plugin.ExplicitPublish()");
        repo.write("content/b.md", "Sekrit\n");
        assertThat(converted("---\npublish: true\n---\nSee ![[b]].\n"))
                .contains("See b.")
                .doesNotContain("Sekrit");
    }

    @Test
    void theStartersUrlIsNotTheSites() {
        configure("quartz.jzhao.xyz", "");
        assertThat(repo.write("content/a.md", "Text.\n").run("generate").err())
                .contains("quartz.config.ts:3", "baseUrl");
    }

    @Test
    void linksFindNotesByName() {
        repo.write("content/deep/My Note.md", "---\naliases: [Other name]\n---\nText.\n")
                .write("content/img/a b.png", "x");
        assertThat(
                        converted(
                                "[[My Note#Two Words|here]], [[Other name]], [md](My%20Note.md), [[Unwritten]], `[[code]]` ![[a b.png|Logo|100]]\n"))
                .contains(
                        "[here](https://x.example/p/deep/My-Note#two-words), [Other name](https://x.example/p/deep/My-Note),"
                                + " [md](https://x.example/p/deep/My-Note), Unwritten, `[[code]]` ![Logo](https://x.example/p/img/a-b.png)");
    }

    @Test
    void embedsTakeSectionsAndBlocks() {
        repo.write(
                "content/z.md", "Top ^one\n\n## Part\n\nInside.\n\n```sh\n# no heading\n```\n\n## Next\n\nOutside.\n");
        assertThat(converted("![[z#Part]]\n\n![[z#^one]]\n\nEnd ![[a]]\n"))
                .contains("## Part\n\nInside.\n\n```sh\n# no heading\n```\n\nTop\n\nEnd [a](");
    }

    @Test
    void calloutsCommentsAndHighlightsBecomePlain() {
        assertThat(converted("> [!danger]- Mind\n> Hot ==very== hot.\n\nA%% Sekrit\n\nSekrit %% b == c.\n"))
                .contains("> [!CAUTION]\n> **Mind**\n>\n> Hot very hot.", "b == c.")
                .doesNotContain("Sekrit");
    }

    @Test
    void anyNoteConvertsAndKeepsItsCode() {
        List<String> pieces = List.of(
                "[[",
                "]]",
                "![[",
                "a",
                "z",
                "#",
                "^",
                "^x",
                "|",
                "\\|",
                "\n",
                "\n\n",
                "> [!note]",
                "> ",
                "==",
                " ",
                "../",
                ".",
                "/",
                "- ",
                "## a\n",
                "![[z#^x]]",
                "![[z#a]]");
        Random random = new Random(2);
        for (int round = 0; round < 30; round++) {
            Supplier<String> noise = () ->
                    random.ints(40, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            repo.write("content/z.md", noise.get());
            assertThat(converted("```\n[[z]] ==a== ^x\n```\n\n" + noise.get())).contains("```\n[[z]] ==a== ^x\n```");
        }
    }

    @Test
    void aMissingImageIsNamedByItsPathAndNotItsWidth() {
        assertThat(converted("See ![[plan.png|100]] here.\n")).contains("See plan.png here.");
    }
}
