package io.github.llmstxt.site;

import io.github.llmstxt.source.RepoPath;
import java.util.Optional;

/**
 * How files get from the repository to the site's base URL.
 *
 * @param folder the folder that is served as it is
 * @param rendersMarkdown whether the generator would turn {@code .md} files committed there into pages
 * @param servesPageMarkdown whether the host already serves each page's Markdown
 * @param setupStep what the user must still do before the folder's files are served
 */
public record Serving(
        RepoPath folder, boolean rendersMarkdown, boolean servesPageMarkdown, Optional<String> setupStep) {

    /** A folder such as {@code static/}, copied without a look at its files. */
    public static Serving staticFolder(RepoPath folder) {
        return new Serving(folder, false, false, Optional.empty());
    }

    /** A folder of sources, whose other files are copied. */
    public static Serving sourceFolder(RepoPath folder) {
        return new Serving(folder, true, false, Optional.empty());
    }

    public Serving after(String step) {
        return new Serving(folder, rendersMarkdown, servesPageMarkdown, Optional.of(step));
    }
}
