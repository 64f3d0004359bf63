package io.github.llmstxt.check.index;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.language.llmstxt.Lines;
import java.util.List;

/**
 * An index under inspection.
 *
 * @param path its path or URL, for findings
 * @param budget the most characters that it should have
 */
public record IndexSubject(String path, IndexFile file, int budget, Surroundings surroundings) {

    /** An index of which only the text is known. */
    public static IndexSubject of(String path, String text, Settings settings) {
        return new IndexSubject(
                path, IndexFile.parse(text, path), settings.budget().characters(), Surroundings.UNKNOWN);
    }

    /** The items under sections. Lists before the first section are free text. */
    List<IndexFile.Item> listedItems() {
        return file.sections().stream()
                .flatMap(section -> section.items().stream())
                .toList();
    }

    /** Suggests another URL for the link, if its URL is written on the finding's line. */
    Finding withUrl(Finding finding, IndexFile.Link link, String url) {
        Lines lines = file.lines();
        int line = finding.line();
        if (lines.numberAt(link.urlStart()) != line || !lines.isShort(line)) {
            return finding;
        }
        return finding.suggesting(lines.text().substring(lines.start(line), link.urlStart())
                + Urls.escapeForMarkdown(url)
                + lines.text().substring(link.urlEnd(), lines.end(line)));
    }

    /** Suggests an H2 in place of a heading of one line. */
    Finding asSection(Finding finding, IndexFile.Block heading) {
        return heading.line() == heading.lastLine()
                ? finding.suggesting(file.lines().get(heading.line()).replaceFirst("#+", "##"))
                : finding;
    }
}
