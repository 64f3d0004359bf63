package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.markdown.CodeBlock;
import io.github.llmstxt.language.markdown.CodeMarks;
import io.github.llmstxt.language.markdown.Conversion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comments, such as {@code // highlight-next-line}, that Docusaurus takes out of code. */
final class MagicComments {
    private static final List<String> DEFAULTS = List.of("highlight-next-line", "highlight-start", "highlight-end");
    private static final String OPENER = "(?://|/\\*|\\{\\s*/\\*|#|<!--|--|%|;|'|!|\\(\\*|REM)";
    private static final String CLOSER = "(?:\\*/\\s*}|\\*/|-->|\\*\\))?";

    private final List<String> words = new ArrayList<>();
    private final List<Meaning> meanings = new ArrayList<>();
    private final Pattern line;

    /** A site's own comments whose class says more than "highlighted", such as that lines are added. */
    private record Meaning(CodeMarks.Kind kind, String nextLine, String start, String end) {}

    /** {@code configured} is {@code themeConfig.prism.magicComments}, which replaces the defaults. */
    MagicComments(Data configured) {
        for (Data comment : configured.items()) {
            Stream.of(
                            comment.get("line"),
                            comment.get("block").get("start"),
                            comment.get("block").get("end"))
                    .forEach(word -> word.nonBlankText().ifPresent(words::add));
            comment.get("className")
                    .text()
                    .flatMap(CodeMarks.Kind::namedIn)
                    .ifPresent(kind -> meanings.add(new Meaning(
                            kind,
                            comment.get("line").text().orElse(""),
                            comment.get("block").get("start").text().orElse(""),
                            comment.get("block").get("end").text().orElse(""))));
        }
        if (words.isEmpty()) {
            words.addAll(DEFAULTS);
        }
        String anyWord = words.stream().map(Pattern::quote).collect(Collectors.joining("|"));
        line = Pattern.compile("\\s*+" + OPENER + "\\s*+(?<word>" + anyWord + ")\\s*+" + CLOSER + "\\s*+");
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

    /** The block and then what its comments meant, or empty if they only highlight. */
    Optional<String> renderMarked(CodeBlock block, Conversion conversion) {
        CodeMarks marks = new CodeMarks();
        if (!meanings.isEmpty() && mentionsAny(block.code().text()) && !hasRanges(block.info())) {
            meanings.forEach(meaning -> mark(block.code().text(), meaning, marks));
        }
        return marks.isEmpty()
                ? Optional.empty()
                : Optional.of(marks.after(conversion.filter(block).toMarkdown()));
    }

    private void mark(String code, Meaning meaning, CodeMarks marks) {
        int shown = 0;
        int start = 0;
        for (String text : code.lines().toList()) {
            Matcher comment = line.matcher(text);
            if (!comment.matches()) {
                shown++;
            } else if (comment.group("word").equals(meaning.nextLine())) {
                marks.markLines(meaning.kind(), shown + 1, shown + 1);
            } else if (comment.group("word").equals(meaning.start())) {
                start = shown + 1;
            } else if (comment.group("word").equals(meaning.end())) {
                marks.markLines(meaning.kind(), start, shown);
            }
        }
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
