package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import java.util.List;

/**
 * The pages of {@code src/pages}. Those made of React have a URL for links to lead to, but no text to read. Follows the
 * pages plugin's {@code content.ts}.
 */
final class StandalonePages {
    private StandalonePages() {}

    static List<Page> load(ContentFolder content, Content dialect) {
        String base = content.routeBase("");
        return content.read(List.of("**/*.{js,jsx,ts,tsx,md,mdx}"), source -> {
            RepoPath path = RepoPath.of(source.name());
            String byName =
                    path.name().equalsIgnoreCase("index") ? path.parent().value() + "/" : path.value();
            String slug = source.routePart("slug").orElse(byName);
            return content.page(source, content.language().route(base, slug), "", dialect)
                    .omittedIf(!ContentFolder.isMarkdown(source.file().path()), Omission.NO_CONTENT);
        });
    }
}
