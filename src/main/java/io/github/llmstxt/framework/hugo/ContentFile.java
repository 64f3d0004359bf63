package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.Locale;

/**
 * A file that makes a page, and its place in Hugo's content tree.
 *
 * @param place its path in the tree as it is spelled, less extension, language and any {@code index}
 */
record ContentFile(RepoPath source, String language, RepoPath place, Bundle bundle) {
    enum Bundle {
        NONE,
        LEAF,
        BRANCH
    }

    /** Hugo's logical path, such as {@code /docs/my-page}. */
    String path() {
        return logicalPath(place.value());
    }

    static String logicalPath(String place) {
        return "/" + place.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    /** The folder of the content tree that the file is in. */
    RepoPath folder() {
        return bundle == Bundle.NONE ? place.parent() : place;
    }

    String kind() {
        if (place.isRoot()) {
            return "home";
        }
        return bundle == Bundle.BRANCH ? "section" : "page";
    }

    /** The top-level folder, or empty for a page at the top. */
    String section() {
        List<String> segments = (bundle == Bundle.BRANCH ? place : place.parent()).segments();
        return segments.isEmpty() ? "" : logicalPath(segments.get(0)).substring(1);
    }
}
