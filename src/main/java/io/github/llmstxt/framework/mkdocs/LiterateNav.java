package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Urls;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the literate-nav plugin's navigation: a nested Markdown list of links. Follows its {@code parser.py}. */
final class LiterateNav {
    private static final String MARKER = "<!--nav-->";
    private static final Pattern BULLET = Pattern.compile("([ \\t]*+)(?:[-*+]|\\d++\\.)[ \\t]++");

    private record Item(int indent, String text, int line) {}

    private final RepoPath file;
    private final Deque<Item> items = new ArrayDeque<>();

    private LiterateNav(RepoPath file) {
        this.file = file;
    }

    static List<NavSpec> parse(SourceFile source) {
        LiterateNav nav = new LiterateNav(source.path());
        nav.readList(source);
        return nav.children(-1, 0);
    }

    /** The plugin takes the list after the marker, else the file's last one. */
    private void readList(SourceFile source) {
        int line = source.bodyLine();
        boolean marked = false;
        boolean interrupted = false;
        for (String text : source.body().split("\n")) {
            Matcher bullet = BULLET.matcher(text);
            if (bullet.lookingAt()) {
                if (interrupted) {
                    items.clear();
                }
                interrupted = false;
                int indent = bullet.group(1).replace("\t", "    ").length();
                items.add(new Item(indent, text.substring(bullet.end()).strip(), line));
            } else if (text.strip().equals(MARKER)) {
                items.clear();
                marked = true;
            } else if (!text.isBlank() && !text.startsWith(" ") && !text.startsWith("<!--")) {
                if (marked && !items.isEmpty()) {
                    return;
                }
                interrupted = true;
            }
            line++;
        }
    }

    private List<NavSpec> children(int parentIndent, int depth) {
        List<NavSpec> siblings = new ArrayList<>();
        while (!items.isEmpty() && items.getFirst().indent() > parentIndent) {
            Item item = items.removeFirst();
            Limit.NESTING.check(depth, file.value(), item.line());
            siblings.add(toSpec(item, children(item.indent(), depth + 1)));
        }
        return siblings;
    }

    private NavSpec toSpec(Item item, List<NavSpec> children) {
        String text = item.text();
        int middle = text.lastIndexOf("](");
        if (!text.startsWith("[") || middle < 0 || !text.endsWith(")")) {
            return children.isEmpty()
                    ? NavSpec.of(Optional.empty(), text.replace("\\", ""), file, item.line())
                    : new NavSpec.Section(text, children);
        }
        String label = text.substring(1, middle);
        String path = Urls.decode(text.substring(middle + 2, text.length() - 1));
        if (children.isEmpty()) {
            return NavSpec.of(Optional.of(label), path, file, item.line());
        }
        children.add(0, NavSpec.of(Optional.empty(), path, file, item.line()));
        return new NavSpec.Section(label, children);
    }
}
