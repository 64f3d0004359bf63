package io.github.llmstxt.core.site;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import java.util.Optional;

/**
 * How files get from the repository to the site's base URL.
 *
 * @param folder the folder that is served as it is
 * @param rendersMarkdown whether the generator would turn {@code .md} files committed there into pages
 * @param servesPageMarkdown whether the host already serves each page's Markdown
 * @param setupStep what the user must still do before the folder's files are served
 * @param rendersFrontMatter whether any file there that has front matter is a template, llms.txt too
 * @param redirectRules the host's rules, as a list of {@code source} and {@code destination}, if the site's config has them
 */
public record Serving(
        RepoPath folder,
        boolean rendersMarkdown,
        boolean servesPageMarkdown,
        Optional<String> setupStep,
        boolean rendersFrontMatter,
        Data redirectRules) {

    /** A folder such as {@code static/}, copied without a look at its files. */
    public static Serving staticFolder(RepoPath folder) {
        return new Serving(folder, false, false, Optional.empty(), false, Data.ABSENT);
    }

    /** A folder of sources, whose other files are copied. */
    public static Serving sourceFolder(RepoPath folder) {
        return new Serving(folder, true, false, Optional.empty(), false, Data.ABSENT);
    }

    /** A folder of sources, of which any with front matter is rendered. */
    public static Serving templateFolder(RepoPath folder) {
        return new Serving(folder, true, false, Optional.empty(), true, Data.ABSENT);
    }

    /** A folder of sources that a service hosts, along with each page's Markdown. */
    public static Serving hosted(RepoPath folder, Data redirectRules) {
        return new Serving(folder, true, true, Optional.empty(), false, redirectRules);
    }

    public Serving after(String step) {
        return new Serving(
                folder, rendersMarkdown, servesPageMarkdown, Optional.of(step), rendersFrontMatter, redirectRules);
    }
}
