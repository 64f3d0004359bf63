package io.github.llmstxt.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;

/** Writes a Docusaurus or Sphinx site of any size, whose pages of about 6 kB use the syntax that real ones do. */
final class SyntheticSite {
    private static final int PAGES_PER_FOLDER = 50;
    private static final String[] WORDS =
            "the tide a harbour chart gauge records each reading before sending it to station and marks “high” water level"
                    .split(" ");

    private final Path root;
    private final Random random = new Random(1);

    SyntheticSite(Path root) throws IOException {
        this.root = root;
        write(
                "docusaurus.config.js",
                "export default {title: 'Tides', url: 'https://docs.example', baseUrl: '/', presets: [['classic', {}]]};");
    }

    Path root() {
        return root;
    }

    SyntheticSite write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
        return this;
    }

    SyntheticSite withPages(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            int folder = i / PAGES_PER_FOLDER;
            write("docs/part-" + folder / 10 + "/topic-" + folder + "/page-" + i + ".mdx", page(i));
        }
        return this;
    }

    /** Makes it a Sphinx site. */
    SyntheticSite withSphinxPages(int count) throws IOException {
        write("llmstxt.yml", "framework: sphinx\n");
        write(
                "conf.py",
                "project = 'Tides'\nhtml_baseurl = 'https://docs.example/'\nextensions = ['sphinx.ext.autodoc']\n");
        write("index.rst", "Tides\n=====\n\n.. toctree::\n   :glob:\n\n   *\n");
        for (int i = 0; i < count; i++) {
            StringBuilder page = new StringBuilder("Page " + i + "\n========\n\n");
            for (int section = 0; section < 8; section++) {
                page.append("Part %d\n------\n\n%s See :class:`tides.Gauge0`::\n\n    tide --now\n\n"
                        .formatted(section, sentence(120)));
            }
            write("page" + i + ".rst", page.toString());
        }
        return this;
    }

    /** Adds a package of modules that each have a class with 19 methods, and a page that shows them all. */
    SyntheticSite withReference(int modules) throws IOException {
        StringBuilder exports = new StringBuilder();
        for (int i = 0; i < modules; i++) {
            exports.append("from .gauge%d import Gauge%1$d\n".formatted(i));
            StringBuilder module = new StringBuilder("class Gauge%d:\n    '''%s'''\n".formatted(i, sentence(60)));
            for (int method = 0; method < 19; method++) {
                module.append("""
                        def read%d(self, harbour: str, depth: float | None = None) -> list[float]:
                            '''%s See :meth:`read0`.

                            :param harbour: %s
                            '''
                        """.formatted(method, sentence(50), sentence(10)).indent(4));
                module.append("        depth = self.levels.get(f'{harbour}', [depth, 0])[0]\n".repeat(10));
            }
            write("src/tides/gauge" + i + ".py", module.toString());
        }
        return write("src/tides/__init__.py", exports.toString())
                .write("api.rst", "API\n===\n\n.. automodule:: tides\n   :members:\n   :imported-members:\n");
    }

    private String page(int number) {
        StringBuilder page =
                new StringBuilder("---\ntitle: Page " + number + "\nsidebar_position: " + number + "\n---\n\n");
        page.append("import Tabs from '@theme/Tabs';\nimport TabItem from '@theme/TabItem';\n\n");
        for (int section = 0; section < 5; section++) {
            page.append("""
                    %s

                    ## Section %d

                    %s See [the first page](./page-%d.mdx) and `tide --now`.

                    :::tip
                    %s
                    :::

                    <Tabs>
                      <TabItem value="js" label="JavaScript">

                    ```js
                    import {tide} from 'tides';
                    const level = tide({harbour: 'Brest'}).at(new Date());
                    ```

                      </TabItem>
                    </Tabs>

                    - %s
                    - %s

                    """.formatted(
                            sentence(20),
                            section,
                            sentence(70),
                            number - number % PAGES_PER_FOLDER,
                            sentence(30),
                            sentence(20),
                            sentence(20)));
        }
        return page.toString();
    }

    private String sentence(int words) {
        return random.ints(words, 0, WORDS.length)
                .mapToObj(i -> WORDS[i])
                .collect(Collectors.joining(" ", "Here ", "."));
    }
}
