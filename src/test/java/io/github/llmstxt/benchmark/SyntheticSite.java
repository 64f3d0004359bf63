package io.github.llmstxt.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;

/** Writes a Docusaurus site of any size, whose pages of about 6 kB use the syntax that real ones do. */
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
