package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.markdown.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comments, such as {@code // highlight-next-line}, that Docusaurus takes out of code. */
final class MagicComments {
    private static final List<String> DEFAULTS = List.of("highlight-next-line", "highlight-start", "highlight-end");
    private static final String OPENER = "(?://|/\\*|\\{\\s*/\\*|#|<!--|--|%|;|'|!|\\(\\*|REM)";
    private static final String CLOSER = "(?:\\*/\\s*}|\\*/|-->|\\*\\))?";

    private final List<String> words = new ArrayList<>();
    private final Pattern line;

    /** {@code configured} is {@code themeConfig.prism.magicComments}, which replaces the defaults. */
    MagicComments(Data configured) {
        for (Data comment : configured.items()) {
            Stream.of(
                            comment.get("line"),
                            comment.get("block").get("start"),
                            comment.get("block").get("end"))
                    .forEach(word -> word.nonBlankText().ifPresent(words::add));
        }
        if (words.isEmpty()) {
            words.addAll(DEFAULTS);
        }
        String anyWord = words.stream().map(Pattern::quote).collect(Collectors.joining("|"));
        line = Pattern.compile("\\s*+" + OPENER + "\\s*+(?:" + anyWord + ")\\s*+" + CLOSER + "\\s*+");
    }

    CodeBlock hide(CodeBlock block) {
        String code = block.code().text();
        if (!mentionsAny(code) || hasRanges(block.info())) {
            return block;
        }
        return block.withCode(code.lines()
                .filter(candidate -> !line.matcher(candidate).matches())
                .map(kept -> kept + "\n")
                .collect(Collectors.joining()));
    }

    private boolean mentionsAny(String code) {
        for (String word : words) {
            if (code.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** Line ranges in the info turn magic comments off, which is how a page shows them. */
    private static boolean hasRanges(String info) {
        return info.matches(".*\\{[\\d,-]+}.*");
    }
}
