package io.github.llmstxt.config;

import java.util.List;

/** Pages in folders that an application routes by itself. */
public record ContentSettings(
        @Key("The folders, each with the pattern of its URLs.")
        List<Folder> folders,

        @Key("Whether to order sections as tutorials, how-to guides, reference, explanation.")
        boolean diataxis) {

    public record Folder(
            @Key("A folder of pages.") String path,

            @Key("A page's URL relative to the site's, such as `/docs/{path}`.")
            String url) {}
}
