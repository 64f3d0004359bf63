package io.github.llmstxt.core.config;

import java.util.List;

/** Pages in folders that an application routes by itself, and conventions that any site may follow. */
public record ContentSettings(
        @Key("The folders, each with the pattern of its URLs.")
        List<Folder> folders,

        @Key("The front matter keys to follow, on any generator.")
        List<FrontMatterKey> frontMatter,

        @Key("Whether to order sections as tutorials, how-to guides, reference, explanation, on any generator.")
        boolean diataxis) {

    public enum FrontMatterKey {
        SUMMARY,
        CATEGORY,
        STATUS
    }

    public record Folder(
            @Key("A folder of pages.") String path,

            @Key(
                    value =
                            "A page's URL relative to the site's, such as `/docs/{path}`. It may use `{path}`, `{name}`, `{slug}`,"
                                    + " `{year}`, `{month}`, `{day}` and any key of the front matter.",
                    fallback = "/{path}")
            String url) {}
}
