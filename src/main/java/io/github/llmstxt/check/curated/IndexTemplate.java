package io.github.llmstxt.check.curated;

import io.github.llmstxt.language.llmstxt.Lines;
import io.github.llmstxt.publish.Publication;

/** An llms.txt that the generator renders, so that the file is not what the site serves. */
public final class IndexTemplate {
    private IndexTemplate() {}

    public static boolean isRendered(Publication publication, Lines lines) {
        return publication.site().serving().rendersFrontMatter()
                && lines.get(1).strip().equals("---");
    }

    /** Whether some of the text is known only once it is rendered. */
    public static boolean hasTags(String text) {
        return text.contains("{{") || text.contains("{%");
    }

    /** A rendered file with empty lines for its front matter, so that the others keep their numbers. */
    public static String withoutFrontMatter(Lines lines) {
        for (int line = 2; line <= lines.count(); line++) {
            if (lines.get(line).strip().equals("---")) {
                return "\n".repeat(line) + lines.text().substring(lines.start(line + 1));
            }
        }
        return lines.text();
    }
}
