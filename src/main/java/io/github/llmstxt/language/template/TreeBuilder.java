package io.github.llmstxt.language.template;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Nests tags as a scanner finds them. No table says which tags are blocks, since sites add their own: a closing tag
 * pairs with the nearest open one of its name, and any other stands alone.
 */
public final class TreeBuilder {
    private final String path;
    private final List<Node> pending = new ArrayList<>();
    private final List<Integer> depths = new ArrayList<>();
    private final Map<String, Deque<Integer>> open = new HashMap<>();

    public TreeBuilder(RepoPath file) {
        this.path = file.value();
    }

    public void text(String text, int line) {
        if (!text.isEmpty()) {
            add(new Node.Text(text, line), 0);
        }
    }

    /** A tag that cannot have a closing one. */
    public void single(String name, String arguments, String written, int line) {
        add(new Node.Tag(name, arguments, written, line, Optional.empty()), 0);
    }

    public void open(String name, String arguments, String written, int line) {
        open.computeIfAbsent(name, key -> new ArrayDeque<>()).push(pending.size());
        single(name, arguments, written, line);
    }

    /** A closing tag that closes nothing is dropped. */
    public void close(String name) {
        Deque<Integer> starts = open.get(name);
        if (starts == null || starts.isEmpty()) {
            return;
        }
        int start = starts.peek();
        List<Node> children = List.copyOf(pending.subList(start + 1, pending.size()));
        Node.Tag opener = (Node.Tag) pending.get(start);
        int depth = 0;
        while (pending.size() > start) {
            depth = Math.max(depth, removeLast());
        }
        Limit.NESTING.check(depth + 1L, path, opener.line());
        add(new Node.Tag(name, opener.arguments(), opener.written(), opener.line(), Optional.of(children)), depth + 1);
    }

    public List<Node> nodes() {
        return List.copyOf(pending);
    }

    private void add(Node node, int depth) {
        pending.add(node);
        depths.add(depth);
    }

    private int removeLast() {
        int last = pending.size() - 1;
        Deque<Integer> starts = pending.remove(last) instanceof Node.Tag tag ? open.get(tag.name()) : null;
        if (starts != null && !starts.isEmpty() && starts.peek() == last) {
            starts.pop();
        }
        return depths.remove(last);
    }
}
