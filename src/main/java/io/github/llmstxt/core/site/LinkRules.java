package io.github.llmstxt.core.site;

import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.Map;

/**
 * How a generator reads the links in a page. A relative link to a page's source always resolves.
 *
 * @param sourceRoots folders against which a link that is not found beside the page may name a source
 * @param assetFolders folders whose other files are served as they are, each with its route prefix ({@code ""},
 *     {@code img/})
 * @param aliases link prefixes such as {@code @site/}, and the folders that they stand for
 * @param addsBaseToRootLinks whether {@code /a} means the site's base plus {@code a}, rather than the host's root
 * @param extensionOptional whether {@code ./b} names the source {@code b.md}, rather than a URL beside the page's
 */
public record LinkRules(
        List<RepoPath> sourceRoots,
        List<AssetFolder> assetFolders,
        Map<String, RepoPath> aliases,
        boolean addsBaseToRootLinks,
        boolean extensionOptional) {

    public static final LinkRules BROWSER = new LinkRules(List.of(), List.of(), Map.of(), false, false);

    public record AssetFolder(RepoPath folder, String routePrefix) {}
}
