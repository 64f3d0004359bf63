package io.github.llmstxt.publish.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditionsTest {
    @TempDir
    Path scratch;

    private Workspace versioned(String config) {
        Workspace site = new Workspace(scratch)
                .write("docusaurus.config.js", """
                        export default {title: 'Tides', url: 'https://docs.example', baseUrl: '/', presets: [['classic', {}]],
                          i18n: {defaultLocale: 'en', locales: ['en', 'fr']}};
                        """)
                .write("llmstxt.yml", config)
                .write("versions.json", "[\"2.0\", \"1.0\"]")
                .write("i18n/fr/docusaurus-plugin-content-docs/version-2.0/a.md", Sites.page("Deux"));
        Map.of("docs", "Next", "versioned_docs/version-2.0", "Two", "versioned_docs/version-1.0", "One")
                .forEach((folder, title) -> site.write(folder + "/a.md", Sites.page(title))
                        .write(folder + "/b.md", Sites.page(title + " B")));
        site.generate();
        return site;
    }

    @Test
    void aVersionGetsItsOwnFilesAndTheRootNamesTheCurrentOne() {
        Workspace site = versioned("versions: ['1.0']");

        assertThat(site.output("llms.txt"))
                .contains("the current version (2.0)", "[Two]", "- [1.0](https://docs.example/docs/1.0/llms.txt)")
                .doesNotContain("[One]", "next");
        assertThat(site.output("docs/1.0/llms.txt"))
                .startsWith("# Tides (1.0)")
                .contains("[One](https://docs.example/docs/1.0/a)");
        assertThat(site.output("docs/1.0/llms-full.txt")).contains("# One B").doesNotContain("# Two");
    }

    @Test
    void anUntranslatedPageFallsBack() {
        Workspace site = versioned("languages: all");

        assertThat(site.output("llms.txt")).contains("the default language (en)", "(https://docs.example/fr/llms.txt)");
        assertThat(site.output("fr/llms.txt"))
                .contains("[Deux](https://docs.example/fr/docs/a)", "[Two B](https://docs.example/fr/docs/b)");
    }

    @Test
    void anEditionThatIsNoLongerWantedIsDeleted() {
        assertThat(versioned("versions: all").exists("../out/docs/next/llms.txt"))
                .isTrue();
        assertThat(versioned("").exists("../out/docs")).isFalse();
    }

    @Test
    void variantsPickTheirPagesUnderARootIndex() {
        Workspace site = Sites.mkdocs(scratch)
                .write("llmstxt.yml", "variants: [{name: cloud}, {name: oss, path: open}]")
                .write("docs/all.md", Sites.page("All"))
                .write("docs/billing.md", "---\nvariants: +cloud -oss\n---\n" + Sites.page("Billing"));
        site.generate();

        assertThat(site.output("llms.txt"))
                .contains(
                        "The current variant is cloud.",
                        "[cloud](https://docs.example/cloud/llms.txt)",
                        "[oss](https://docs.example/open/llms.txt)");
        assertThat(site.output("cloud/llms.txt")).contains("[Billing](https://docs.example/cloud/billing/)");
        assertThat(site.output("open/llms.txt"))
                .contains("[All](https://docs.example/open/all/)")
                .doesNotContain("Billing");
    }

    @Test
    void whatIsOptionalInOneEditionIsInAll() {
        Workspace site = versioned("languages: all\nversions: all")
                .write("versioned_docs/version-1.0/license.md", Sites.page("Terms"));
        site.generate();

        assertThat(Sites.outline(site.output("fr/docs/1.0/llms.txt")).get("Optional"))
                .containsExactly("Terms");
    }

    @Test
    void theVariantsOfARepositoryWithNoSiteLinkFromTheirOwnFolders() {
        Workspace site = new Workspace(scratch)
                .write("README.md", Sites.page("Tides"))
                .write("llmstxt.yml", "variants: [{name: cloud}, {name: oss}]");
        site.succeed("generate");

        assertThat(site.read("llms.txt")).contains("[cloud](cloud/llms.txt)", "[oss](oss/llms.txt)");
        assertThat(site.read("oss/llms.txt")).contains("(../README.md)", "(llms-full.txt)");
    }

    @Test
    void aTranslationIsSummedUpByItsOwnHomePage() {
        Workspace site = new Workspace(scratch)
                .write("llmstxt.yml", "languages: all\nsite-url: https://docs.example/")
                .write("docs.json", """
                        {"name": "Tides", "description": "Tide tables.", "navigation": {"languages": [{"language": "en", "pages": ["index"]},
                          {"language": "fr", "pages": ["fr/index", "fr/a"]}, {"language": "de", "pages": ["de/index", "de/a"]}]}}""")
                .write("index.mdx", "All about the tides.")
                .write("fr/a.mdx", "")
                .write("de/a.mdx", "")
                .write("de/index.mdx", "All about the tides.")
                .write("fr/index.mdx", "Tout sur les marées.");
        site.generate();

        assertThat(site.output("fr/llms.txt")).startsWith("# Tides (fr)\n\n> Tout sur les marées.\n");
        assertThat(site.output("de/llms.txt")).startsWith("# Tides (de)\n\n> Tide tables.\n");
    }
}
