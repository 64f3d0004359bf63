package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.template.Cursor;
import io.github.llmstxt.language.template.Node;
import io.github.llmstxt.language.template.TreeBuilder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The shortcode and partial templates of a site and its themes, parsed when first used. Safe across threads. */
final class ShortcodeTemplates {
    /** Each action is a tag whose arguments are its whole text. */
    record Template(String source, List<Node> nodes) {
        private static final Set<String> BLOCKS = Set.of("if", "with", "range", "define", "block");

        static Template parse(String source, RepoPath file) {
            TreeBuilder tree = new TreeBuilder(file);
            int from = 0;
            for (int open = source.indexOf("{{"); open >= 0; open = source.indexOf("{{", from)) {
                boolean trimsBefore = source.startsWith("-", open + 2);
                int start = open + (trimsBefore ? 3 : 2);
                boolean isComment = source.startsWith("/*", start) || source.startsWith(" /*", start);
                int commentEnd = isComment ? source.indexOf("*/", start) : start;
                int close = commentEnd < 0 ? -1 : source.indexOf("}}", commentEnd);
                if (close < 0) {
                    break;
                }
                boolean trimsAfter = close > start && source.charAt(close - 1) == '-';
                String before = source.substring(from, open);
                tree.text(trimsBefore ? before.stripTrailing() : before, 1);
                if (!isComment) {
                    action(source.substring(start, close - (trimsAfter ? 1 : 0)).strip(), tree);
                }
                from = close + 2;
                while (trimsAfter && from < source.length() && Character.isWhitespace(source.charAt(from))) {
                    from++;
                }
            }
            tree.text(source.substring(from), 1);
            return new Template(source, tree.nodes());
        }

        private static void action(String action, TreeBuilder tree) {
            String keyword = new Cursor(action).word("");
            if (keyword.equals("end")) {
                tree.close("block");
            } else if (BLOCKS.contains(keyword)) {
                tree.open("block", action, action, 1);
            } else {
                tree.single(keyword, action, action, 1);
            }
        }
    }

    private final Repository repository;
    private final List<RepoPath> layouts;
    private final boolean hasLinkHook;
    private final Map<String, Optional<Template>> parsed = new ConcurrentHashMap<>();

    ShortcodeTemplates(Repository repository, List<RepoPath> layouts) {
        this.repository = repository;
        this.layouts = layouts;
        this.hasLinkHook = find("_markup/render-link.html", "_default/_markup/render-link.html")
                .isPresent();
    }

    boolean hasLinkHook() {
        return hasLinkHook;
    }

    /** The layouts of a type of page may have shortcodes of their own. */
    Optional<Template> shortcode(String name, String type) {
        return template(type + "/_shortcodes/" + name).or(() -> template("shortcodes/" + name));
    }

    Optional<Template> partial(String name) {
        return template("partials/" + name);
    }

    private Optional<Template> template(String path) {
        return parsed.computeIfAbsent(
                path,
                key -> find("_" + path + ".html", path + ".html", "_" + path + ".md", path + ".md", "_" + path, path)
                        .map(file -> Template.parse(repository.text(file), file)));
    }

    private Optional<RepoPath> find(String... names) {
        return layouts.stream()
                .flatMap(folder -> repository.firstFile(folder, names).stream())
                .findFirst();
    }
}
