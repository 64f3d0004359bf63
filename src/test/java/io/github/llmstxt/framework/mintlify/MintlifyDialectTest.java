package io.github.llmstxt.framework.mintlify;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MintlifyDialectTest {
    private Workspace site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch)
                .write("llmstxt.yml", "site-url: https://x.example/docs\n")
                .write("docs.json", """
                        {"name": "Acme", "variables": {"version": "2.1"}, "api": {"mdx": {"server": "https://x.test/"}},
                         "navigation": {"pages": ["a"]}}""");
    }

    private String convert(String mdx) {
        site.write("a.mdx", mdx).generate();
        return site.output("llms-full.txt");
    }

    @Test
    void inlinesSnippetsOfBothKinds() {
        site.write("snippets/hi.mdx", "Hello, {name}.\n").write("_snippets/old.mdx", "From the old folder.\n");
        assertThat(convert("import Hi from '/snippets/hi.mdx';\n\n<Hi name=\"Ada\" />\n\n<Snippet file=\"old\" />\n"))
                .endsWith("Hello, Ada.\n\nFrom the old folder.\n");
    }

    @Test
    void readsMarkingCommentsOnlyInADiff() {
        assertThat(convert("```js diff\na() // [!code --]\n```\n\n```text\nb() // [!code --]\n```\n"))
                .endsWith("```js diff\na()\n```\n\nLines to remove: 1.\n\n```text\nb() // [!code --]\n```\n");
    }

    @Test
    void showsWhatOnlyTheFrontMatterSays() {
        assertThat(
                        convert(
                                "---\ntitle: Version {{version}}\ndescription: Adds a pet.\napi: POST /pets\n---\nNeeds {{ version }}.\n"))
                .contains("# Version 2.1\n")
                .endsWith("`POST https://x.test/pets`\n\nAdds a pet.\n\nNeeds 2.1.\n");
    }

    @Test
    void convertsItsOwnComponents() {
        assertThat(convert("""
                <Update label="May" description="v2">
                  See [the start](/a).
                </Update>

                <Tree>
                  <Tree.Folder name="app">
                    <Tree.File name="page.tsx" />
                  </Tree.Folder>
                </Tree>

                <RequestExample>
                ```sh
                curl  x
                ```
                </RequestExample>

                <Color.Item name="ink" value={{ light: "#000", dark: "#fff" }} />
                """)).endsWith("""
                **May: v2**

                See [the start](https://x.example/docs/a.md).

                - `app/`
                  - `page.tsx`

                **Example request**

                ```sh
                curl  x
                ```

                - **ink**: light `#000`, dark `#fff`
                """);
    }
}
