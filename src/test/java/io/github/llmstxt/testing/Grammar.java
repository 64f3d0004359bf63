package io.github.llmstxt.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes inputs from a grammar in {@code src/test/resources/conformance}. {@code == name} starts a rule, and each line
 * under it is one choice, in which {@code @name} stands for another rule. Lines before the first rule are comments.
 */
public final class Grammar {
    private static final Pattern RULE = Pattern.compile("@([a-z]+)");
    private static final int DEEPEST = 4;

    private final Map<String, List<String>> rules = new HashMap<>();
    private final Random random = new Random(Long.getLong("seed", 1));

    private Grammar(String text) {
        List<String> choices = new ArrayList<>();
        for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
            if (line.startsWith("== ")) {
                choices = rules.computeIfAbsent(line.substring("== ".length()), name -> new ArrayList<>());
            } else {
                choices.add(line);
            }
        }
    }

    /** That many different inputs from the rule {@code input}, shortest first. The property {@code seed} picks others. */
    public static List<String> inputs(String resource, int count) {
        Grammar grammar = new Grammar(Resources.text("conformance/" + resource));
        return Stream.generate(() -> grammar.expand("input", 1 + grammar.random.nextInt(DEEPEST)))
                .distinct()
                .limit(count)
                .sorted(Comparator.comparingInt(String::length))
                .toList();
    }

    /** When no depth is left, a rule gives its first choice, which must lead to plain text. */
    private String expand(String rule, int depth) {
        List<String> choices = rules.get(rule);
        boolean ends = depth < 0 && choices.get(0).contains("@");
        String choice = choices.get(ends ? 0 : random.nextInt(choices.size()));
        return RULE.matcher(choice).replaceAll(part -> Matcher.quoteReplacement(expand(part.group(1), depth - 1)));
    }
}
