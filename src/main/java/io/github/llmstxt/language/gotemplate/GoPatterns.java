package io.github.llmstxt.language.gotemplate;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Values;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The template functions that take a regular expression. Follows Hugo's {@code tpl/strings/regexp.go}. */
final class GoPatterns {
    private GoPatterns() {}

    /** {@code findRE PATTERN TEXT [LIMIT]} */
    static Data find(Arguments arguments, Budget budget) {
        return matching(
                arguments.text(0),
                arguments.text(1),
                budget,
                matcher -> Values.texts(matcher.results()
                        .limit(limit(arguments.get(2)))
                        .map(MatchResult::group)
                        .toList()));
    }

    /** {@code replaceRE PATTERN REPLACEMENT TEXT [LIMIT]} */
    static Data replace(Arguments arguments, Budget budget) {
        String replacement =
                arguments.text(1).replace("\\", "\\\\").replace("$$", "\\$").replaceAll("\\$\\{(\\d)}", "\\$$1");
        return matching(arguments.text(0), arguments.text(2), budget, matcher -> {
            StringBuilder text = new StringBuilder();
            for (long left = limit(arguments.get(3)); left > 0 && matcher.find(); left--) {
                budget.checkLength(
                        text.length() + (long) replacement.length() * Math.max(1, matcher.end() - matcher.start()));
                matcher.appendReplacement(text, replacement);
            }
            return Data.of(matcher.appendTail(text).toString());
        });
    }

    private static long limit(Data given) {
        int limit = Values.asInt(given, -1);
        return limit < 0 ? Long.MAX_VALUE : limit;
    }

    private static Data matching(String pattern, String text, Budget budget, Function<Matcher, Data> use) {
        // Java would read a POSIX class as a set of its letters.
        if (pattern.contains("[:")) {
            throw new GoTemplate.Unsupported();
        }
        try {
            return use.apply(Pattern.compile(pattern, Pattern.UNIX_LINES).matcher(budget.metered(text)));
        } catch (IllegalArgumentException | IndexOutOfBoundsException | StackOverflowError notAsGoReadsIt) {
            throw new GoTemplate.Unsupported();
        }
    }
}
