package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Inline;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Icons, keys, marks and the other inline syntax of Python-Markdown's extensions. Follows pymdownx's {@code emoji.py},
 * {@code keys.py} and {@code mark.py}.
 */
final class MaterialInlines {
    private static final Pattern ICON =
            Pattern.compile(":(?:material|octicons|fontawesome|simple|lucide)-([a-z0-9-]++):");
    private static final Pattern KEYS =
            Pattern.compile("\\+\\+((?:[\\w-]++|\"[^\"]++\")(?:\\+(?:[\\w-]++|\"[^\"]++\")){0,8})\\+\\+");
    private static final Pattern HIGHLIGHTED = Pattern.compile("(`++)(?:#!|:::)[\\w#.+-]++ ++");

    private MaterialInlines() {}

    static void addTo(Dialect.Builder dialect, Features features) {
        dialect.inline(':', MaterialInlines::icon);
        if (features.hasExtension("pymdownx.keys")) {
            dialect.inline('+', MaterialInlines::keys);
        }
        if (features.hasExtension("pymdownx.mark")) {
            dialect.inline('=', at -> emphasis(at, "=="));
        }
        if (features.hasExtension("pymdownx.caret")) {
            dialect.inline('^', at -> emphasis(at, "^^"));
        }
        if (features.hasExtension("pymdownx.inlinehilite")) {
            dialect.inline('`', MaterialInlines::highlightedCode);
        }
        if (features.hasExtension("pymdownx.arithmatex")) {
            dialect.inline('\\', MaterialInlines::maths);
        }
    }

    /** Icons decorate, except for ticks, crosses and one that fills a table's cell. */
    private static boolean icon(Inline at) {
        Matcher icon = Character.isLetter(at.peek(1)) ? at.match(ICON) : null;
        if (icon == null) {
            return false;
        }
        String name = icon.group(1).replaceFirst("^(solid|regular)-", "");
        String sign = name.matches("check(-(all|bold|circle.*|\\d+))?")
                ? "✓"
                : name.matches("(close|x|xmark)(-(thick|circle.*|\\d+))?") ? "✗" : "";
        boolean hasAttributes = Lines.at(at.text(), icon.end()) == '{';
        int end = hasAttributes ? AttributeLists.end(at.text(), icon.end(), true) : -1;
        end = Math.max(end, icon.end());
        boolean fillsCell = Lines.at(at.text(), Lines.skipSpaces(at.text(), end)) == '|'
                && Lines.at(at.text(), Lines.skipSpacesBack(at.text(), at.start()) - 1) == '|';
        if (fillsCell && sign.isEmpty()) {
            return at.replace(end, name.replaceAll("^brands-|-\\d+$", "").replace('-', ' '));
        }
        return at.replace(end, sign);
    }

    private static boolean keys(Inline at) {
        Matcher keys = at.peek(1) == '+' && at.peek(-1) != '{' && !Character.isLetterOrDigit(at.peek(-1))
                ? at.match(KEYS)
                : null;
        if (keys == null) {
            return false;
        }
        String combination = Arrays.stream(keys.group(1).split("\\+"))
                .map(key -> "<kbd>" + Names.humanize(key.replace("\"", "")) + "</kbd>")
                .collect(Collectors.joining("+"));
        return at.replace(keys.end(), combination);
    }

    private static boolean emphasis(Inline at, String mark) {
        if (!at.startsWith(mark)
                || at.peek(2) <= ' '
                || at.peek(2) == at.peek(0)
                || Character.isLetterOrDigit(at.peek(-1))) {
            return false;
        }
        int close = at.find(mark, at.start() + 2, at.limit());
        if (close < 0 || at.text().charAt(close - 1) <= ' ') {
            return false;
        }
        String words = at.text().substring(at.start() + 2, close);
        boolean endsInCode = words.chars().filter(c -> c == '`').count() % 2 == 1;
        return !endsInCode && at.replace(close + 2, Markup.bold(at.conversion().convertInline(words, at.place())));
    }

    private static boolean highlightedCode(Inline at) {
        char first = Lines.at(at.text(), Lines.runEnd(at.text(), at.start()));
        Matcher language = first == '#' || first == ':' ? at.match(HIGHLIGHTED) : null;
        int end = language == null ? -1 : at.codeSpanEnd(at.start());
        if (language == null
                || end < 0
                || language.end() >= end - language.group(1).length()) {
            return false;
        }
        return at.replace(
                end,
                Markup.code(at.text()
                        .substring(language.end(), end - language.group(1).length())
                        .strip()));
    }

    private static boolean maths(Inline at) {
        boolean isDisplay = at.peek(1) == '[' && Lines.isFirstOnLine(at.text(), at.start());
        if (at.peek(1) != '(' && !isDisplay) {
            return false;
        }
        int close = at.find(isDisplay ? "\\]" : "\\)", at.start() + 2, at.limit());
        if (close < 0) {
            return false;
        }
        String dollars = isDisplay ? "$$" : "$";
        String formula = at.text().substring(at.start() + 2, close);
        boolean isBracketedLink = formula.contains("](") && formula.startsWith("[");
        return !isBracketedLink && at.replace(close + 2, dollars + (isDisplay ? formula : formula.strip()) + dollars);
    }
}
