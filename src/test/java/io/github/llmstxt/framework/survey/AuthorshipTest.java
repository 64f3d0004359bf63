package io.github.llmstxt.framework.survey;

import static io.github.llmstxt.framework.survey.Repos.URL;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuthorshipTest {
    private static final String SECOND_TITLE = "\n# Again\n";
    private static final String WRITER = "fs.writeFileSync(path.join(out, 'llms.txt'), text)\n";

    @TempDir
    Path scratch;

    private Workspace app() {
        return Repos.next(Repos.withReadme(scratch), "").write("public/CNAME", "acme.example\n");
    }

    private Workspace docs() {
        return Repos.mkdocs(Repos.withReadme(scratch), "", URL);
    }

    private static void assertLeftToTheBuild(Workspace workspace, String maker) {
        assertThat(Repos.written(workspace)).isEmpty();
        for (String command : new String[] {"generate", "check", "inspect", "init"}) {
            assertThat(workspace.succeed(command).out()).as(command).contains("makes llms.txt", maker);
        }
        assertThat(workspace.exists(".github/workflows/llmstxt.yml")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "app/llms.txt/route.ts",
                "src/app/(site)/[lang]/llms.txt/route.js",
                "src/pages/llms.txt.ts",
                "src/routes/llms.txt/+server.ts",
                "src/routes/llms[.]txt.ts",
                "app/routes/[llms.txt].tsx",
                "server/routes/llms.txt.get.ts"
            })
    void aRouteMakesIt(String route) {
        assertLeftToTheBuild(app().write(route, "export const GET = () => new Response('');"), route);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        docusaurus.config.js | module.exports = {plugins: ['docusaurus-plugin-llms']}               | docusaurus-plugin-llms
        .vitepress/config.js | import llms from 'vitepress-plugin-llms'; export default {}          | vitepress-plugin-llms
        astro.config.mjs     | import llms from '@4hse/astro-llms-txt'; export default {}           | @4hse/astro-llms-txt
        nuxt.config.ts       | export default {modules: ['nuxt-llms']}                              | nuxt-llms
        conf.py              | project = 'A'; html_theme = 'a'; extensions = ['sphinx_llm.txt']     | sphinx_llm.txt
        rspress.config.ts    | export default {llms: true}                                          | llms: true
        book.toml            | [output.llms-txt]                                                    | [output.llms-txt]
        next.config.js       | module.exports = {rewrites: () => [{source: '/llms.txt', destination: '/api/x'}]} | next.config.js
        .gitbook.yaml        | root: ./                                                             | GitBook
        """)
    void aPluginOrASettingMakesIt(String config, String text, String maker) {
        assertLeftToTheBuild(
                Repos.withReadme(scratch).write("index.rst", "A\n=\n").write(config, text + "\n"), maker);
    }

    @Test
    void aScriptOfThePackageMakesIt() {
        Workspace workspace = app().write("package.json", "{\"scripts\": {\"prebuild\": \"node scripts/agents.mjs\"}}")
                .write("scripts/agents.mjs", WRITER);

        assertLeftToTheBuild(workspace, "scripts/agents.mjs");
    }

    @Test
    void aMentionMakesNothing() {
        Workspace workspace = app().write(
                        "next.config.mjs",
                        "// import llms from 'next-llms-txt'\nexport default {env: {A: '/guides/next-llms', B: '/llms.txt'}};")
                .write("package.json", "{\"scripts\": {\"check\": \"node ping.js\"}}")
                .write("ping.js", "fs.writeFileSync('log', await get('https://acme.example/llms.txt'))\n")
                .write("unused.js", WRITER);

        assertThat(Repos.written(workspace)).contains("public/llms.txt");
    }

    @Test
    void aMakerOfTheFullTextLeavesTheIndexToUs() {
        Workspace workspace = app().write("app/llms-full.txt/route.ts", "export const GET = () => new Response('');");

        assertThat(Repos.written(workspace)).containsExactly(".llmstxt-manifest.json", "public/llms.txt");
    }

    @Test
    void theUsersWordBeatsTheBuildAndTheManifestThenKeepsIt() {
        Workspace workspace = app().write("app/llms.txt/route.ts", "export const GET = () => new Response('');");
        workspace.generate();

        assertThat(workspace.output("llms.txt")).contains(URL + "pricing");
        assertThat(Repos.written(workspace, "--index", "generated")).contains("public/llms.txt");
        assertThat(workspace.succeed("generate").console()).contains("Your build makes llms.txt too", "Up to date");
    }

    @Test
    void everyCommandSaysThatACommittedIndexIsTheirsAndHowToHandItOver() {
        Workspace workspace = docs().write("docs/llms.txt", Repos.index(URL + "intro/", URL + "setup/"));

        for (String command : new String[] {"inspect", "init", "generate"}) {
            assertThat(workspace.succeed(command).out())
                    .as(command)
                    .contains("`docs/llms.txt` is yours", "--index generated --force");
        }
        workspace.succeed("generate", "--index", "generated", "--force");
        assertThat(workspace.succeed("inspect").out()).contains("keeps `docs/llms.txt` up to date");
    }

    @Test
    void anIndexIsGuardedWhenTheUrlIsUnknown() {
        Workspace workspace = Repos.mkdocs(Repos.withReadme(scratch), "", "")
                .write("docs/llms.txt", Repos.index("/intro/", "/gone/"));

        assertThat(Repos.written(workspace)).isEmpty();
        assertThat(Repos.findings(workspace))
                .contains("docs/llms.txt:8 error dead-link", "mkdocs.yml:1 warning unknown-site-url");
        assertThat(workspace.run("check", "-v").console()
                        + workspace.succeed("inspect").out())
                .doesNotContain(".invalid");
    }

    @ParameterizedTest
    @CsvSource({
        "vite.config.js, public/llms.txt",
        "rspress.config.ts, docs/public/llms.txt",
        "server.go, web/static/llms.txt"
    })
    void anIndexIsGuardedWhereNoRouteIsKnown(String config, String index) {
        Workspace workspace = Repos.withReadme(scratch)
                .write(config, "export default {};\n")
                .write("index.html", "<script type=\"module\" src=\"/src/main.js\"></script>")
                .write(index, Repos.index(URL + "anything", "/else") + SECOND_TITLE);

        assertThat(Repos.written(workspace)).isEmpty();
        assertThat(Repos.findings(workspace))
                .anyMatch(finding -> finding.startsWith(index) && finding.endsWith("multiple-titles"))
                .noneMatch(finding -> finding.contains("dead-link") || finding.contains("site-url"));
    }

    @Test
    void bothOfTwoIndexesAreGuardedAndOnlyTheSitesOwnCanFail() {
        Workspace workspace = Repos.next(Repos.mkdocs(Repos.withReadme(scratch), "website/", URL), "landing/")
                .write("website/docs/llms.txt", Repos.index(URL + "intro/", URL + "setup/", URL + "gone/"))
                .write("landing/public/CNAME", "shop.example\n")
                .write(
                        "landing/public/llms.txt",
                        Repos.index("https://shop.example/pricing", "https://shop.example/a/gone"));

        assertThat(Repos.written(workspace)).noneMatch(file -> file.startsWith("landing/"));
        assertThat(Repos.findings(workspace))
                .contains("website/docs/llms.txt:9 error dead-link", "landing/public/llms.txt:8 warning dead-link");
    }

    @Test
    void anIndexOfTheSiteThatLiesOutsideItGetsNoTwin() {
        Workspace workspace = docs().write("llms.txt", Repos.index(URL + "intro/", URL + "setup/", URL + "gone/"));

        assertThat(Repos.written(workspace)).isEmpty();
        assertThat(Repos.findings(workspace)).contains("llms.txt:9 error dead-link");
        assertThat(workspace.succeed("generate").out()).contains("copies it to `docs/llms.txt`");
    }

    @Test
    void anIndexThatARouteOnlyPassesOnIsGuardedAgainstThatSite() {
        Workspace workspace = Repos.next(Repos.withReadme(scratch), "website/")
                .write("website/app/llms.txt/route.ts", "export const GET = () => new Response(read('../llms.txt'));")
                .write("llms.txt", Repos.index(URL + "pricing", URL + "a/gone"));

        assertThat(Repos.written(workspace)).isEmpty();
        assertThat(Repos.findings(workspace)).contains("llms.txt:8 error dead-link");
    }

    @Test
    void aLinkToAPageThatRedirectsByItselfIsLeftAsItIs() {
        String index = Repos.index(URL + "plans");
        Workspace workspace = app().write("public/llms.txt", index)
                .write(
                        "app/plans/page.tsx",
                        "import {redirect} from 'next/navigation';\nexport default function P() { redirect('/pricing'); }");

        assertThat(workspace.succeed("generate").err()).doesNotContain("moved-link", "dead-link");
        assertThat(workspace.read("public/llms.txt")).isEqualTo(index);
    }

    @Test
    void aLinkToAMissingPostOfABlogIsAWarning() {
        Workspace workspace = new Workspace(scratch)
                .write("_config.yml", "title: Acme\nurl: https://acme.example\npermalink: /p/:title/\n")
                .write("_posts/2025-01-01-first.md", "---\ntitle: First\n---\nHow Acme began.\n")
                .write("llms.txt", Repos.index(URL + "p/first/", URL + "p/gone/"));

        assertThat(Repos.findings(workspace)).containsExactly("llms.txt:8 warning dead-link");
    }

    @Test
    void anIndexOfTheRepositoryBesideASiteIsGuardedAsThat() {
        Workspace workspace = docs().write("llms.txt", Repos.index("README.md", "docs/intro.md", "docs/gone.md"));

        assertThat(Repos.written(workspace)).isEmpty();
        assertThat(Repos.findings(workspace)).contains("llms.txt:9 error dead-link");
        assertThat(Repos.written(workspace, "--framework", "mkdocs")).contains("docs/llms.txt");
    }

    @Test
    void aPageThatCannotBeReadDoesNotStopTheGuard() {
        Workspace workspace = new Workspace(scratch)
                .write("_config.yml", "title: Acme\nurl: https://acme.example\n")
                .write("intro.md", "---\ntitle: Intro\n---\nHow to start with Acme.\n")
                .write("guides/bad.md", "---\ntitle: [open\n---\nText.\n")
                .write("llms.txt", Repos.index(URL + "intro.html", URL + "gone.html"));

        assertThat(Repos.written(workspace)).isEmpty();
        assertThat(Repos.findings(workspace))
                .contains("llms.txt:8 error dead-link")
                .anyMatch(finding -> finding.matches("guides/bad.md:\\d warning bad-input"));
    }

    @Test
    void aConfigThatCannotBeReadHoldsOurFilesAndStillChecksTheirs() {
        Workspace workspace = docs().write("docs/llms.txt", Repos.index(URL + "intro/") + SECOND_TITLE);
        workspace.succeed("generate");
        String fullText = workspace.read("docs/llms-full.txt");
        workspace.write("mkdocs.yml", "site_name: [open\n");

        assertThat(workspace.run("generate").status()).isEqualTo(2);
        assertThat(workspace.read("docs/llms-full.txt")).isEqualTo(fullText);
        assertThat(Repos.findings(workspace))
                .anyMatch(finding -> finding.endsWith("multiple-titles"))
                .anyMatch(finding -> finding.matches("mkdocs.yml:\\d error bad-input"));
    }
}
