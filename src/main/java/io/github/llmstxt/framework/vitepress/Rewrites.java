package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The {@code rewrites} setting: a function, or path-to-regexp 6 patterns. Follows {@code rewritesPlugin.ts}. */
final class Rewrites {
    /** An escaped character, or a parameter with the slash or dot before it, its own pattern and its modifier. */
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\(.)|([/.]?)(?=[:(])(?::(\\w+))?(?:\\(((?:\\\\.|[^\\\\()]|\\([^()]*+\\))*+)\\))?([*+?]?)|(.)");

    /** {@code names} are the parameters, in the order of the expression's groups. */
    private record Rule(String expression, List<String> names, String target) {}

    private final ScriptedConfig config;
    private final Data setting;
    private final List<Rule> rules = new ArrayList<>();

    Rewrites(ScriptedConfig config) {
        this.config = config;
        this.setting = config.known(config.data(), "rewrites");
        setting.entries()
                .keySet()
                .forEach(from -> config.known(setting, from).text().ifPresent(to -> rules.add(rule(from, to))));
    }

    /** The path, from the source folder, that a page is served as. */
    String apply(String page) {
        if (config.script().isFunction(setting)) {
            Data result = config.script().call(setting, Data.of(page));
            if (result.isUnknown()) {
                config.reportUnknown("`rewrites`", result, config.data().lineOf("rewrites"));
            }
            return result instanceof Data.Text text && !text.value().isEmpty() ? text.value() : page;
        }
        for (Rule rule : rules) {
            Data groups = config.script().match(rule.expression(), page, config.file(), setting.line());
            if (groups.isSequence()) {
                return fill(rule, groups);
            }
        }
        return page;
    }

    private static Rule rule(String from, String to) {
        if (from.startsWith("^")) {
            return new Rule(from, List.of(), to);
        }
        StringBuilder expression = new StringBuilder("^");
        List<String> names = new ArrayList<>();
        Matcher token = TOKEN.matcher(from);
        while (token.find()) {
            if (token.group(2) == null) {
                expression.append(escape(literal(token)));
                continue;
            }
            names.add(Objects.requireNonNullElse(token.group(3), ""));
            String prefix = escape(token.group(2));
            String one = Objects.requireNonNullElse(
                    token.group(4), "[^/#?" + (token.group(2).equals(".") ? "." : "") + "]+?");
            String modifier = token.group(5);
            // With no prefix to part them, repeats of the default pattern would stop at the first slash.
            String separator = prefix.isEmpty() ? "/" : prefix;
            String all = modifier.equals("*") || modifier.equals("+")
                    ? "(?:" + one + ")(?:" + separator + "(?:" + one + "))*"
                    : one;
            expression.append(
                    "(?:" + prefix + "(" + all + "))" + (modifier.equals("*") || modifier.equals("?") ? "?" : ""));
        }
        return new Rule(expression.append('$').toString(), names, to);
    }

    private static String fill(Rule rule, Data groups) {
        StringBuilder path = new StringBuilder();
        int unnamed = 0;
        Matcher token = TOKEN.matcher(rule.target());
        while (token.find()) {
            if (token.group(2) == null) {
                path.append(literal(token));
                continue;
            }
            String name = token.group(3);
            int group = name == null ? nth(rule.names(), unnamed++) : position(rule, name);
            String prefix = token.group(2);
            groups.get(group < 0 ? -1 : group + 1)
                    .text()
                    .ifPresent(value -> path.append(prefix).append(value));
        }
        return path.toString();
    }

    /** A number names an unnamed parameter, or a group of a regular expression. */
    private static int position(Rule rule, String name) {
        return name.matches("\\d{1,3}")
                ? nth(rule.names(), Integer.parseInt(name))
                : rule.names().indexOf(name);
    }

    private static int nth(List<String> names, int unnamed) {
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).isEmpty())
                .skip(unnamed)
                .findFirst()
                .orElse(unnamed);
    }

    private static String literal(Matcher token) {
        return Objects.requireNonNullElse(token.group(1), token.group());
    }

    private static String escape(String literal) {
        return !literal.isEmpty() && ".+*?^$()[]{}|\\".contains(literal) ? "\\" + literal : literal;
    }
}
