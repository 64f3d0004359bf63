package io.github.llmstxt.language.gotemplate;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Quoting;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Values;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The template functions that use only their arguments. Follows Go's {@code funcs.go} and Hugo's {@code strings.go}.
 */
final class GoFunctions {
    private static final Pattern VERB = Pattern.compile("%.?");

    private GoFunctions() {}

    static Data call(String name, Arguments arguments, Budget budget) {
        budget.checkLength(
                arguments.positional().stream().mapToLong(Values::size).sum());
        String text = onText(name, arguments, budget);
        Data value = text != null ? Data.of(text) : GoCollections.call(name, arguments);
        return value != null ? value : onValues(name, arguments, budget);
    }

    private static @Nullable String onText(String name, Arguments arguments, Budget budget) {
        String first = arguments.text(0);
        String last = arguments.text(arguments.positional().size() - 1);
        return switch (name) {
            case "safeHTML", "safeURL", "safeHTMLAttr", "safeCSS", "string", "emojify" -> last;
            case "warnf", "warnidf" -> "";
            case "print" -> Values.text(Data.of(arguments.positional()));
            case "printf" -> format(arguments);
            case "lower", "strings.ToLower" -> first.toLowerCase(Locale.ROOT);
            case "upper", "strings.ToUpper" -> first.toUpperCase(Locale.ROOT);
            case "humanize" -> Names.humanize(first);
            case "anchorize" -> Names.slug(first);
            case "strings.TrimSpace" -> first.strip();
            case "chomp" -> first.stripTrailing();
            case "trim", "strings.Trim" -> trimEnd(trimStart(first, last), last);
            case "strings.TrimLeft" -> trimStart(last, first);
            case "strings.TrimRight" -> trimEnd(last, first);
            case "strings.TrimPrefix" -> last.startsWith(first) ? last.substring(first.length()) : last;
            case "strings.TrimSuffix" ->
                last.endsWith(first) ? last.substring(0, last.length() - first.length()) : last;
            case "replace", "strings.Replace" ->
                arguments.get(3).isAbsent() ? Values.replace(first, arguments.text(1), last, budget) : null;
            case "path.Join", "urls.JoinPath" ->
                joinPath(Data.of(arguments.positional()).texts());
            case "delimit" ->
                arguments.get(2).isAbsent() ? delimit(arguments.get(0).texts(), last, budget) : null;
            case "path.Base" -> RepoPath.of(first).name();
            case "path.Ext" -> RepoPath.of(first).name().contains(".") ? first.substring(first.lastIndexOf('.')) : "";
            case "htmlEscape" -> Quoting.html(first);
            default -> null;
        };
    }

    private static Data onValues(String name, Arguments arguments, Budget budget) {
        List<Data> all = arguments.positional();
        Data first = arguments.get(0);
        Data second = arguments.get(1);
        Data last = arguments.get(all.size() - 1);
        return switch (name) {
            case "true", "false" -> Data.of(name.equals("true"));
            case "nil" -> Data.ABSENT;
            case "not" -> Data.of(Values.isEmpty(first));
            case "and" -> all.stream().filter(Values::isEmpty).findFirst().orElse(last);
            case "or" ->
                all.stream().filter(value -> !Values.isEmpty(value)).findFirst().orElse(last);
            case "default" -> Values.isEmpty(second) && !second.isFalse() ? first : second;
            case "cond" -> Values.isEmpty(first) ? last : second;
            case "eq" -> Data.of(all.stream().skip(1).anyMatch(value -> Values.areEqual(first, value)));
            case "ne" -> Data.of(!Values.areEqual(first, second));
            case "lt" -> Data.of(Values.compare(first, second) < 0);
            case "le" -> Data.of(Values.compare(first, second) <= 0);
            case "gt" -> Data.of(Values.compare(first, second) > 0);
            case "ge" -> Data.of(Values.compare(first, second) >= 0);
            case "in", "strings.Contains" -> Data.of(Values.contains(first, second));
            case "hasPrefix", "strings.HasPrefix" -> Data.of(Values.text(first).startsWith(Values.text(second)));
            case "hasSuffix", "strings.HasSuffix" -> Data.of(Values.text(first).endsWith(Values.text(second)));
            case "isset" -> Data.of(!GoCollections.index(first, second).isAbsent());
            case "index" -> all.stream().reduce(GoCollections::index).orElse(Data.ABSENT);
            case "len" -> Values.number(Values.size(first));
            case "int" -> Values.number(Values.asInt(first, 0));
            case "add" ->
                first.number().isEmpty()
                        ? Data.of(Values.text(first) + Values.text(second))
                        : Values.number(number(first) + number(second));
            case "sub" -> Values.number(number(first) - number(second));
            case "findRE", "strings.FindRE" -> GoPatterns.find(arguments, budget);
            case "replaceRE", "strings.ReplaceRE" -> GoPatterns.replace(arguments, budget);
            case "reflect.IsMap" -> Data.of(first.isMapping());
            case "reflect.IsSlice" -> Data.of(first.isSequence());
            case "split" -> Values.texts(List.of(Values.text(first).split(Pattern.quote(Values.text(second)), -1)));

            default -> throw new GoTemplate.Unsupported();
        };
    }

    private static String delimit(List<String> items, String separator, Budget budget) {
        budget.checkLength((long) items.size() * separator.length());
        return String.join(separator, items);
    }

    private static double number(Data value) {
        return Values.asNumber(value).orElseThrow(GoTemplate.Unsupported::new);
    }

    private static String format(Arguments arguments) {
        Iterator<Data> values = arguments.positional().stream().skip(1).iterator();
        return VERB.matcher(arguments.text(0))
                .replaceAll(verb -> Matcher.quoteReplacement(
                        switch (values.hasNext() || verb.group().equals("%%") ? verb.group() : "") {
                            case "%%" -> "%";
                            case "%s", "%v", "%d" -> Values.text(values.next());
                            case "%q" -> '"' + Values.text(values.next()) + '"';
                            default -> throw new GoTemplate.Unsupported();
                        }));
    }

    private static String trimStart(String text, String cutSet) {
        int from = 0;
        while (from < text.length() && cutSet.indexOf(text.charAt(from)) >= 0) {
            from++;
        }
        return text.substring(from);
    }

    private static String trimEnd(String text, String cutSet) {
        int to = text.length();
        while (to > 0 && cutSet.indexOf(text.charAt(to - 1)) >= 0) {
            to--;
        }
        return text.substring(0, to);
    }

    private static String joinPath(List<String> parts) {
        return parts.stream()
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("/"))
                .replaceAll("(?<!:)/{2,}", "/");
    }
}
