package io.github.llmstxt.testing;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Small sites for tests that are about something other than the generator. */
public final class Sites {
    public static final String URL = "https://docs.example/";

    private Sites() {}

    /** An MkDocs site with no pages yet. */
    public static Workspace mkdocs(Path scratch) {
        return mkdocs(scratch, "");
    }

    public static Workspace mkdocs(Path scratch, String moreConfig) {
        return new Workspace(scratch).write("mkdocs.yml", "site_name: Tides\nsite_url: " + URL + "\n" + moreConfig);
    }

    /** A page whose first sentence names its title. */
    public static String page(String title) {
        return "# " + title + "\n\nThis page explains " + title + " in full.\n";
    }

    /** An index's H2 headings, and under each the titles of its entries. */
    public static Map<String, List<String>> outline(String index) {
        Map<String, List<String>> outline = new LinkedHashMap<>();
        String heading = "";
        for (String line : index.split("\n")) {
            if (line.startsWith("## ")) {
                heading = line.substring(3);
                outline.put(heading, new ArrayList<>());
            } else if (!heading.isEmpty() && !line.isEmpty()) {
                outline.get(heading)
                        .add(io.github.llmstxt.language.llmstxt.Entry.parse(line)
                                .orElseThrow()
                                .title());
            }
        }
        return outline;
    }
}
