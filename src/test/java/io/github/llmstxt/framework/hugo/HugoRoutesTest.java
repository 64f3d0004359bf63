package io.github.llmstxt.framework.hugo;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HugoRoutesTest {
    private static final String SITE = "https://x.example/";

    private Workspace site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch);
        config("");
    }

    private void config(String toml) {
        site.write("hugo.toml", "baseURL = '" + SITE + "'\ntitle = 'Acme'\n" + toml);
    }

    private void page(String path, String frontMatter) {
        site.write("content/" + path, "---\n" + frontMatter + "\n---\nText.\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Docs/My Page.md     | title: A                  | docs/my-page/
            docs/v1.2_notes.md  | title: A                  | docs/v1.2_notes/
            docs/what's (new).md| title: A                  | docs/whats-new/
            docs/a/index.md     | Slug: Other               | docs/other/
            docs/_index.md      | slug: ignored             | docs/
            docs/a.md           | url: /Kept/Case           | Kept/Case/
            docs/a.md           | url: old.html             | old.html
            docs/a.md           | url: /:section/x/:filename| docs/x/a/
            """)
    void routesFollowPathAndFrontMatter(String path, String frontMatter, String route) {
        page(path, frontMatter);

        assertThat(site.fates()).containsEntry("content/" + path, SITE + route);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            permalinks.docs = '/:year/:month/:slug/'                       | 2024/03/hello-world/
            permalinks.page.docs = '/:sections[last]/:contentbasename'     | deep/a/
            permalinks.docs = '/:sectionslugs[1:]/:06/:2/'                 | in-depth/24/9/
            permalinks = [{pattern = '/p/:title', target.path = '/docs/**'}] | p/hello-world/
            uglyURLs.docs = true                                           | docs/deep/a.html
            uglyURLs.other = true                                          | docs/deep/a/
            defaultContentLanguageInSubdir = true                          | en/docs/deep/a/
            """)
    void routesFollowTheConfig(String setting, String route) {
        config(setting);
        page("docs/deep/_index.md", "title: In depth");
        page("docs/deep/a.md", "title: Hello, World!\ndate: 2024-03-09T23:30:00-08:00");

        assertThat(site.fates()).containsEntry("content/docs/deep/a.md", SITE + route);
    }

    @Test
    void hidesWhatHugoDoesNotPublish() {
        page("draft.md", "draft: true");
        page("future.md", "publishDate: 2030-01-01");
        page("expired.md", "expiryDate: 2020-01-01");
        page("parts/_index.md", "cascade: {build: {render: never}}");
        page("parts/a.md", "title: A");
        page("parts/b.md", "build: {render: always}");
        page("bundle/index.md", "title: Bundle");
        site.write("content/moved.md", "{{< redirect \"bundle\" >}}\n");
        page("bundle/notes/resource.md", "title: Resource");

        assertThat(site.fates())
                .containsEntry("content/draft.md", SITE + "draft/ (draft)")
                .containsEntry("content/future.md", SITE + "future/ (draft)")
                .containsEntry("content/expired.md", SITE + "expired/ (draft)")
                .containsEntry("content/parts/a.md", SITE + "parts/a/ (unlisted)")
                .containsEntry("content/parts/b.md", SITE + "parts/b/")
                .containsEntry("content/moved.md", SITE + "moved/ (redirect)")
                .doesNotContainKey("content/bundle/notes/resource.md");
    }

    @Test
    void takesTheFlagsOfNetlifysBuild() {
        site.write("netlify.toml", "[build]\ncommand = 'npm i -E x && hugo -D'\n");
        page("draft.md", "draft: true");
        page("expired.md", "expiryDate: 2020-01-01");

        assertThat(site.fates().values()).containsExactlyInAnyOrder(SITE + "draft/", SITE + "expired/ (draft)");
    }

    @Test
    void findsLanguagesByFolderAndByName() {
        site.write("config/_default/languages.toml", "[en]\nweight = 1\n[de]\nweight = 2\n");
        site.write("config/_default/languages.pt-BR.toml", "contentDir = 'content/pt'\n");
        page("a.md", "title: A");
        page("a.de.md", "title: A");
        page("a.fr.md", "title: A");
        page("pt/a.md", "url: outro");

        assertThat(site.fates())
                .containsEntry("content/a.de.md", SITE + "de/a/ (translation)")
                .containsEntry("content/a.fr.md", SITE + "a.fr/")
                .containsEntry("content/pt/a.md", SITE + "pt-br/outro/ (translation)");
    }

    @Test
    void foldersThatTheConfigListsAsVersionsAreEditions() {
        config("params = {latest_version = 'v2', versions = [{version = 'v3'}, {version = 'v2'}]}");
        Stream.of("v1", "v2", "v3").forEach(name -> page("docs/" + name + "/_index.md", "title: Docs"));

        assertThat(site.fates().values())
                .containsExactlyInAnyOrder(
                        SITE + "docs/v1/ (other version)", SITE + "docs/v2/", SITE + "docs/v3/ (other version)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"versions.docs = ['2.10', '2.9']", "latest = '2.10'", "latest = '2.9', latestV2 = '2.10'"})
    void versionsAreFoundUnderOtherNames(String params) {
        config("params = {" + params + "}");
        Stream.of("v2.9", "v2.10", "master")
                .forEach(name -> Stream.of("/_index.md", "/a.md").forEach(file -> page(name + file, "title: A")));

        assertThat(site.fates().values())
                .filteredOn(fate -> !fate.endsWith("(other version)"))
                .containsExactlyInAnyOrder(SITE + "v2.10/", SITE + "v2.10/a/");
    }

    @Test
    void numberedFoldersWithDifferentPagesAreNoVersions() {
        config("params.version = 'v2'");
        Stream.of("v1/_index.md", "v1/a.md", "v2/_index.md", "v2/b.md").forEach(path -> page(path, "title: A"));

        assertThat(site.fates()).containsEntry("content/v1/a.md", SITE + "v1/a/");
    }

    @Test
    void aJsonConfigBesideLayoutsIsHugos() {
        site.delete("hugo.toml")
                .write("config.json", "{\"baseurl\": \"" + SITE + "\"}")
                .write("layouts/index.html", "");
        page("a.md", "title: A");

        assertThat(site.fates()).containsEntry("content/a.md", SITE + "a/");
    }

    @Test
    void languageFoldersThatTheConfigDoesNotAssignAreAFinding() {
        config("languages = {en = {weight = 1}, de = {weight = 2}}");
        Stream.of("en/a.md", "de/a.md").forEach(path -> page(path, "title: A"));

        assertThat(site.generate().err()).contains("contentDir");

        config("languages = {en = {contentDir = 'content/en'}, fr = {contentDir = 'content/fr'}}");

        assertThat(site.generate().err()).doesNotContain("warning");
    }

    @Test
    void mountsReplaceTheContentFolder() {
        config("""
                ignoreFiles = ['\\.draft\\.md$']
                module.mounts = [
                  {source = 'manual', target = 'content/docs', excludeFiles = 'private/**'},
                  {source = 'README.md', target = 'content/_index.md'}]
                """);
        page("unmounted.md", "title: A");
        Stream.of("README.md", "manual/a.md", "manual/b.draft.md", "manual/private/c.md")
                .forEach(path -> site.write(path, "Text.\n"));

        assertThat(site.fates()).isEqualTo(Map.of("README.md", SITE, "manual/a.md", SITE + "docs/a/"));
    }

    @Test
    void refusesAPatternThatWouldNeverFinish() {
        config("ignoreFiles = ['(.*a){20}x']");
        page("a".repeat(60) + ".md", "title: A");

        assertThat(site.run("inspect").err()).contains("hugo.toml", "evaluation-steps");
    }

    @Test
    void ordersSectionsByWeightAndOpensTheDocsWrapper() {
        page("docs/_index.md", "title: Docs");
        page("docs/api/_index.md", "title: API\nweight: 2");
        page("docs/start/_index.md", "title: Getting started\nlinkTitle: Start\nweight: 1");
        page("docs/start/a.md", "title: Unweighted");
        page("docs/start/z.md", "title: First\nweight: 5");
        page("docs/api/a.md", "title: Calls");
        page("blog/a.md", "title: News");
        site.generate();

        assertThat(site.output("llms.txt"))
                .containsSubsequence("## Start", "[Getting started]", "[First]", "[Unweighted]", "## API", "[Calls]")
                .doesNotContain("News");
    }

    @Test
    void aNestedMenuThatCoversTheSiteIsItsNavigation() {
        config("menus.docs = [{name = 'Learn', identifier = 'l', weight = 2}, {name = 'Begin', weight = 1}]");
        page("a.md", "title: A\nmenu: {docs: {parent: l}}");
        page("b.md", "title: B\nmenu: {docs: {parent: Begin}}");
        site.generate();

        assertThat(site.output("llms.txt")).containsSubsequence("## Begin", "[B]", "## Learn", "[A]");
    }

    @Test
    void anAliasMendsACuratedLink() {
        page("docs/new.md", "title: Fresh\naliases: [/gone/]");
        site.write("static/llms.txt", "# Acme\n\n> Ours.\n\n## Start\n\n- [Old](https://x.example/gone/): Note\n");
        site.succeed("generate", "--index", "curated");

        assertThat(site.read("static/llms.txt")).contains("[Old](https://x.example/docs/new/)");
    }

    @Test
    void doesNotTakeZolaForHugo() {
        site.delete("hugo.toml")
                .write("config.toml", "base_url = 'https://x.example'\n")
                .write("README.md", "# A\n");
        page("a.md", "title: A");

        assertThat(site.succeed("inspect", "--format", "json")
                        .json()
                        .get("framework")
                        .text())
                .contains("zola");
    }

    @Test
    void eachProductMayHaveVersionsOfItsOwn() {
        config("params.versions = {docs = ['v2', 'v1'], cli = ['0.2', '0.1']}");
        Stream.of("docs/v1", "docs/v2", "cli/0.1", "cli/0.2")
                .forEach(folder -> page(folder + "/_index.md", "title: A"));

        assertThat(site.fates().values())
                .filteredOn(fate -> fate.endsWith("(other version)"))
                .containsExactlyInAnyOrder(SITE + "docs/v1/ (other version)", SITE + "cli/0.1/ (other version)");
    }

    @Test
    void aTranslationHasItsOwnTitleAndSummary() {
        config("languages = {en = {weight = 1}, de = {title = 'Gipfel', params = {description = 'Pakete.'}}}");
        Stream.of("a.md", "a.de.md").forEach(path -> page(path, "title: A"));
        site.write("llmstxt.yml", "languages: [all]\n").generate();

        assertThat(site.output("de/llms.txt")).startsWith("# Gipfel").contains("> Pakete.");
    }
}
