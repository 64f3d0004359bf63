package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Inline;
import io.github.llmstxt.language.markdown.Markup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The placeholders that a site's {@code hooks} fill, such as {@code {{ limits }}} or {@code <!-- md:version 2 -->}.
 * A hook is never run. Its source shows what it looks for, in a string or in a regular expression.
 */
final class HookPlaceholders {
    private static final Map<String, String> CLOSERS = Map.of("{{", "}}", "{%", "%}", "[[", "]]", "<!--", "-->");

    /** An opener at the start of a string that is no f-string, then a name or a pattern for any name. */
    private static final Pattern SOUGHT = Pattern.compile("(?<![fF]|[fF][rR])[\"'][(^]{0,2}"
            + "(?<opener>\\\\?\\{\\\\?[{%]|\\\\?\\[\\\\?\\[|<!--)(?:\\\\s|\\(\\?P<\\w++>|[ *+?(]){0,12}+"
            + "(?:(?<name>[A-Za-z_][\\w-]*+)|\\\\w|\\[|\\.[*+])");

    /** Any other word between marks that a hook replaces, such as {@code %VERSION%}. */
    private static final Pattern REPLACED =
            Pattern.compile("\\.replace\\(\\s*+[\"']([%$@{\\[]{1,2}+[A-Za-z][\\w:-]{2,60}+[%$@}\\]]{1,2}+)[\"']");

    private static final Pattern ARGUMENTS = Pattern.compile("\\W++\\S++ ++(?<arguments>\\w.*?) *+(?:-->|}}|%}|]])");

    private static final int MOST_PLACEHOLDERS = 200;

    private static final String TRIGGERS = "{[<%$@";

    private final List<RepoPath> hooks;

    /** Each placeholder's pattern, and the hook that fills it. Read on first use. */
    private @Nullable Map<Pattern, RepoPath> placeholders;

    private HookPlaceholders(List<RepoPath> hooks) {
        this.hooks = hooks;
    }

    static void addTo(Dialect.Builder dialect, RepoPath root, Data config) {
        List<RepoPath> hooks =
                config.get("hooks").texts().stream().map(root::resolve).toList();
        if (!hooks.isEmpty()) {
            HookPlaceholders rule = new HookPlaceholders(hooks);
            TRIGGERS.chars().forEach(trigger -> dialect.inline((char) trigger, rule::leaveOut));
        }
    }

    private boolean leaveOut(Inline at) {
        for (Map.Entry<Pattern, RepoPath> placeholder :
                placeholders(at.conversion().context().repository()).entrySet()) {
            Matcher found = at.match(placeholder.getKey());
            if (found != null) {
                return leaveOut(at, found, placeholder.getValue());
            }
        }
        return false;
    }

    private synchronized Map<Pattern, RepoPath> placeholders(Repository repository) {
        if (placeholders == null) {
            Map<Pattern, RepoPath> found = new LinkedHashMap<>();
            hooks.stream()
                    .filter(repository::isFile)
                    .forEach(hook -> soughtBy(repository.text(hook)).stream()
                            .limit(MOST_PLACEHOLDERS)
                            .forEach(pattern -> found.put(Pattern.compile(pattern), hook)));
            placeholders = found;
        }
        return placeholders;
    }

    private static Set<String> soughtBy(String code) {
        Set<String> patterns = new TreeSet<>();
        for (Matcher sought = SOUGHT.matcher(code); sought.find(); ) {
            String opener = sought.group("opener").replace("\\", "");
            String name = sought.group("name");
            // A hook that looks for any comment strips comments, and fills none.
            if (name != null || !opener.equals("<!--")) {
                patterns.add(Pattern.quote(opener) + "\\s*+" + (name == null ? "\\w" : name + "(?![\\w-])") + ".*?"
                        + Pattern.quote(CLOSERS.getOrDefault(opener, "")));
            }
        }
        REPLACED.matcher(code).results().forEach(text -> patterns.add(Pattern.quote(text.group(1))));
        return patterns;
    }

    private static boolean leaveOut(Inline at, Matcher found, RepoPath hook) {
        // A full stop after a placeholder that has its line to itself would be left as a paragraph.
        boolean hasStop = at.text().startsWith(".", found.end()) && at.standsAlone(found.end() + 1);
        at.conversion().needsBuild("the placeholders that " + hook + " fills", at.place());
        boolean isTitle = at.peek(-1) == '[' || (at.peek(-1) == ' ' && at.peek(-2) == '#');
        return at.replace(found.end() + (hasStop ? 1 : 0), isTitle ? arguments(found.group()) : "");
    }

    /** What follows a placeholder's name, as code. Without it a heading or a link would have no text. */
    private static String arguments(String placeholder) {
        Matcher parts = ARGUMENTS.matcher(placeholder);
        return parts.matches() ? Markup.code(parts.group("arguments")) : "";
    }
}
