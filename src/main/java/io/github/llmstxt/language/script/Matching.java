package io.github.llmstxt.language.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A script's own use of a regular expression, or of a string in its place. Every character read is charged. */
final class Matching {
    private final Interpreter interpreter;
    private final String text;
    private final Arguments arguments;

    Matching(Interpreter interpreter, String text, Arguments arguments) {
        this.interpreter = interpreter;
        this.text = text;
        this.arguments = arguments;
    }

    Value call(String name, Value pattern) {
        if (!(pattern instanceof Value.Regex) && !(pattern instanceof Value.Str)) {
            return arguments.unknown(pattern);
        }
        boolean all = name.endsWith("All")
                || (pattern instanceof Value.Regex regex && regex.flags().contains("g"));
        try {
            Matcher matcher = compile(pattern, name).matcher(interpreter.budget.metered(text));
            return switch (name) {
                case "replace", "replaceAll" -> replace(matcher, all);
                case "split" -> split(matcher);
                case "test" -> Value.of(matcher.find());
                case "search" -> Value.of(matcher.find() ? matcher.start() : -1);
                // Each further call of such a pattern would go on from the last.
                case "exec" -> all ? arguments.unsupported(name) : match(matcher, false, false);
                default -> match(matcher, all, name.equals("matchAll"));
            };
        } catch (PatternSyntaxException | StackOverflowError e) {
            return new Value.Unknown("a regular expression that cannot be followed", arguments.line());
        }
    }

    private Pattern compile(Value pattern, String method) {
        if (pattern instanceof Value.Regex regex) {
            interpreter.budget.spend(regex.source().length());
            int flags = (regex.flags().contains("i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0)
                    | (regex.flags().contains("m") ? Pattern.MULTILINE : 0)
                    | (regex.flags().contains("s") ? Pattern.DOTALL : 0);
            return Pattern.compile(inJavaSyntax(regex.source(), regex.flags().contains("m")), flags);
        }
        String source = Values.text(pattern).orElseThrow();
        interpreter.budget.spend(source.length());
        return Pattern.compile(source, method.startsWith("replace") || method.equals("split") ? Pattern.LITERAL : 0);
    }

    /** Escapes what is literal only in JavaScript, where {@code $} also does not match before a final line break. */
    private static String inJavaSyntax(String source, boolean multiline) {
        StringBuilder java = new StringBuilder();
        boolean inClass = false;
        int at = 0;
        while (at < source.length()) {
            char c = source.charAt(at++);
            char next = at < source.length() ? source.charAt(at) : 0;
            if (c == '\\' && (next == 's' || next == 'S')) {
                java.append(next == 's' ? "[" : "[^").append("\\s\\p{Z}\\uFEFF]");
                at++;
            } else if (c == '\\') {
                int end = (next == 'p' || next == 'P') && source.indexOf('}', at) > 0 ? source.indexOf('}', at) : at;
                java.append(source, at - 1, Math.min(source.length(), end + 1));
                at = end + 1;
            } else if (inClass) {
                java.append(c == '[' || c == '&' ? "\\" : "").append(c);
                inClass = c != ']';
            } else if (c == '[' && source.startsWith("^]", at)) {
                java.append("[\\s\\S]");
                at += 2;
            } else if (c == '$' && !multiline) {
                java.append("\\z");
            } else {
                java.append(c == '{' && !Character.isDigit(next) ? "\\" : "").append(c);
                inClass = c == '[';
            }
        }
        return java.toString();
    }

    private Value match(Matcher matcher, boolean all, boolean withGroups) {
        List<Value> matches = new ArrayList<>();
        while (matcher.find()) {
            Value.Arr groups = groups(matcher);
            if (!all) {
                return groups;
            }
            matches.add(withGroups ? groups : groups.items.get(0));
        }
        return matches.isEmpty() && !withGroups ? Value.Nothing.NULL : new Value.Arr(matches, arguments.line());
    }

    private Value split(Matcher matcher) {
        List<Value> parts = new ArrayList<>();
        int start = 0;
        while (matcher.find()) {
            if (matcher.end() > start && matcher.start() < text.length()) {
                parts.add(Value.of(text.substring(start, matcher.start())));
                parts.addAll(groups(matcher).items.subList(1, matcher.groupCount() + 1));
                start = matcher.end();
            }
        }
        if (!text.isEmpty() || !matcher.reset().matches()) {
            parts.add(Value.of(text.substring(start)));
        }
        int limit = arguments.integer(1, -1);
        return new Value.Arr(limit < 0 ? parts : parts.subList(0, Math.min(limit, parts.size())), arguments.line());
    }

    private Value replace(Matcher matcher, boolean all) {
        List<Value> parts = new ArrayList<>();
        int start = 0;
        while ((all || parts.isEmpty()) && matcher.find()) {
            parts.add(Value.of(text.substring(start, matcher.start())));
            List<Value> groups = groups(matcher).items;
            if (arguments.get(1) instanceof Value.Str template) {
                expand(template.value(), groups, parts);
            } else {
                groups.add(Value.of(matcher.start()));
                parts.add(interpreter.call(arguments.get(1), groups, arguments.line()));
            }
            start = matcher.end();
        }
        parts.add(Value.of(text.substring(start)));
        return ArrayMethods.join(parts, "", interpreter.budget, arguments.line());
    }

    private void expand(String template, List<Value> groups, List<Value> parts) {
        interpreter.budget.spend(template.length());
        int start = 0;
        int at = template.indexOf('$');
        while (at >= 0 && at + 1 < template.length()) {
            char next = template.charAt(at + 1);
            int group = next == '0' ? -1 : "&123456789".indexOf(next);
            if (next == '$' || (group >= 0 && group < groups.size())) {
                parts.add(Value.of(template.substring(start, at)));
                Value inserted = next == '$' ? Value.of("$") : groups.get(group);
                parts.add(inserted instanceof Value.Nothing ? Value.of("") : inserted);
                start = at + 2;
            } else if (next == '<') {
                parts.add(arguments.unsupported("$<name>"));
            }
            at = template.indexOf('$', at + 2);
        }
        parts.add(Value.of(template.substring(start)));
    }

    private Value.Arr groups(Matcher matcher) {
        interpreter.budget.spend(matcher.groupCount() + 1L);
        Value.Arr groups = new Value.Arr(List.of(), arguments.line());
        for (int i = 0; i <= matcher.groupCount(); i++) {
            String group = matcher.group(i);
            groups.items.add(group == null ? Value.Nothing.UNDEFINED : Value.of(group));
        }
        return groups;
    }
}
