package io.github.llmstxt.framework.plain;

import io.github.llmstxt.site.NavNode;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The navigation of a site that has none: a group for each folder. */
public final class FolderGroups {
    private static final Pattern ACRONYM = Pattern.compile("(?i)\\b(api|cli|faq|sdk|adr|rfc|mit|bsd|[al]?gpl)\\b");

    private FolderGroups() {}

    /** The folder's own pages, then a group for each subfolder. Both keep the order of {@code pages}, but for indexes. */
    public static List<NavNode> of(RepoPath folder, List<Page> pages) {
        List<NavNode> nodes = new ArrayList<>();
        Map<RepoPath, List<Page>> subfolders = new LinkedHashMap<>();
        for (Page page : pages) {
            String path = page.source().relativeTo(folder);
            if (path.indexOf('/') < 0 || !page.source().isWithin(folder)) {
                nodes.add(Prose.isIndex(page.source()) ? 0 : nodes.size(), new NavNode.Entry(page.route()));
            } else {
                RepoPath subfolder = folder.resolve(path.substring(0, path.indexOf('/')));
                subfolders.computeIfAbsent(subfolder, key -> new ArrayList<>()).add(page);
            }
        }
        List<NavNode> groups = new ArrayList<>();
        subfolders.forEach((subfolder, inside) -> {
            // A folder with nothing but its index is really one page.
            if (inside.size() == 1 && indexOf(subfolder, inside).isPresent()) {
                nodes.add(new NavNode.Entry(inside.get(0).route()));
            } else {
                String label = indexOf(subfolder, inside).flatMap(Page::title).orElseGet(() -> label(subfolder.name()));
                groups.add(new NavNode.Group(label, of(subfolder, inside)));
            }
        });
        nodes.addAll(groups);
        return nodes;
    }

    /** A label from a file or folder name, less the number that orders it. */
    public static String label(String name) {
        String words = name.replaceFirst("^\\d{1,3}[-_. ]+(?=\\p{L})", "");
        boolean shouts = words.equals(words.toUpperCase(Locale.ROOT));
        return ACRONYM.matcher(Names.humanize(shouts ? words.toLowerCase(Locale.ROOT) : words))
                .replaceAll(acronym -> acronym.group().toUpperCase(Locale.ROOT));
    }

    private static Optional<Page> indexOf(RepoPath folder, List<Page> pages) {
        return pages.stream()
                .filter(page -> page.source().parent().equals(folder))
                .filter(page ->
                        Prose.isIndex(page.source()) || page.source().stem().matches("\\+?page"))
                .findFirst();
    }
}
