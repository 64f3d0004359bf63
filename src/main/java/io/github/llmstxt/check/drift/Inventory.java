package io.github.llmstxt.check.drift;

import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.Entry;
import io.github.llmstxt.publish.output.FileBody;
import io.github.llmstxt.publish.output.PageText;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What a set of generated files says of each page, read back from their text. */
final class Inventory {
    /** An entry, with the index that lists it. */
    record Listing(Entry entry, RepoPath index) {
        String address() {
            return Inventory.address(entry.url(), index);
        }
    }

    private final Map<String, Listing> listings = new LinkedHashMap<>();
    private final Map<String, Long> textHashes = new HashMap<>();

    /** By page, in the order of the indexes. */
    Map<String, Listing> listings() {
        return listings;
    }

    /** A hash of the page's text below its title, if any file holds that text. */
    Optional<Long> textHash(String page) {
        return Optional.ofNullable(textHashes.get(page));
    }

    /** The same in every file that links to the page, although a repository with no site has relative links. */
    private static String address(String url, RepoPath writtenIn) {
        return Urls.hasScheme(url) ? url : writtenIn.sibling(url).value();
    }

    /** The same for a page's HTML and its Markdown. */
    private static String pageKey(String link, RepoPath writtenIn) {
        String url = address(link, writtenIn);
        int pathEnd = Urls.pathEnd(url);
        return Route.of(url.substring(0, pathEnd)).looseKey() + url.substring(pathEnd);
    }

    void add(RepoPath path, FileBody body) {
        if (path.name().equals(FileNames.INDEX)) {
            addIndex(path, body);
        } else if (path.name().equals(FileNames.FULL_TEXT)
                || (path.extension().equals("md") && !path.name().equals(FileNames.SECTION_BUNDLE))) {
            PageHasher hasher = new PageHasher(path);
            forEachLine(body, hasher);
            hasher.finishPage();
        }
    }

    private void addIndex(RepoPath path, FileBody body) {
        forEachLine(
                body,
                line -> Entry.parse(line)
                        .filter(entry -> !isGeneratedFile(entry.url()))
                        .ifPresent(
                                entry -> listings.putIfAbsent(pageKey(entry.url(), path), new Listing(entry, path))));
    }

    private static boolean isGeneratedFile(String url) {
        String name = url.substring(url.lastIndexOf('/') + 1);
        return name.equals(FileNames.SECTION_BUNDLE) || (name.startsWith("llms") && name.endsWith(".txt"));
    }

    private static void forEachLine(FileBody body, Consumer<String> action) {
        StringBuilder line = new StringBuilder();
        body.writeTo(piece -> {
            int start = 0;
            for (int end = piece.indexOf('\n'); end >= 0; end = piece.indexOf('\n', start)) {
                action.accept(line.append(piece, start, end).toString().replace("\r", ""));
                line.setLength(0);
                start = end + 1;
            }
            line.append(piece, start, piece.length());
        });
    }

    /** A page starts at an H1 that a source line follows; a comment in code has no such line. */
    private final class PageHasher implements Consumer<String> {
        private final RepoPath file;
        private String page = "";
        private String heldHeading = "";
        private long hash;

        PageHasher(RepoPath file) {
            this.file = file;
        }

        @Override
        public void accept(String line) {
            if (line.isEmpty() || line.startsWith(PageText.INDEX_POINTER)) {
                return;
            }
            if (line.equals(PageText.END_OF_PAGES)) {
                finishPage();
                page = "";
            }
            if (line.startsWith(PageText.SOURCE) && !heldHeading.isEmpty()) {
                finishPage();
                page = pageKey(line.substring(PageText.SOURCE.length()), file);
                heldHeading = "";
                return;
            }
            mix(heldHeading);
            heldHeading = line.startsWith("# ") ? line : "";
            mix(heldHeading.isEmpty() ? line : "");
        }

        private void mix(String line) {
            hash = line.isEmpty() ? hash : hash * 1_000_000_007L + line.hashCode();
        }

        void finishPage() {
            if (!page.isEmpty()) {
                textHashes.putIfAbsent(page, hash);
            }
            hash = 0;
        }
    }
}
