package io.github.llmstxt.language.markdown.mdx;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Inline;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import java.util.Optional;
import java.util.Set;

/** Expressions in braces. One whose value is known is replaced by it; a placeholder such as {@code {VERSION}} stays. */
final class Expressions {
    private static final int LONGEST_QUOTE = 40;

    private static final Set<String> GLOBALS = Set.of("new", "JSON", "Math", "Object", "Date", "require");

    private Expressions() {}

    static boolean substitute(Inline at, Modules modules) {
        String text = at.text();
        int first = Lines.skipWhitespace(text, at.start() + 1);
        if (text.startsWith("/*", first) || at.peek(-1) == '{' || at.peek(1) == '{') {
            return false;
        }
        boolean mayBeLong = Lines.isFirstOnLine(text, at.start()) || at.peek(1) == '`';
        int end = at.bracketsEnd(mayBeLong ? text.length() : at.limit());
        if (end < 0 || first >= end - 1) {
            return false;
        }
        String expression = text.substring(first, end - 1).stripTrailing();
        String name = leadingName(expression);
        boolean isDeclared = modules.declares(name) || (GLOBALS.contains(name) && expression.endsWith(")"));
        boolean isProgram = expression.contains("=>") || expression.contains("</") || expression.contains("/>");
        boolean isLiteral = "'\"`<(".indexOf(expression.charAt(0)) >= 0;
        if (!isDeclared && !isProgram && !isLiteral && !expression.startsWith("//")) {
            return false;
        }
        Conversion conversion = at.conversion();
        Data value = conversion.evaluate(expression, at.place());
        Optional<String> code = at.standsAlone(end) ? modules.asCode(expression, value) : Optional.empty();
        if (code.isPresent()) {
            conversion
                    .context()
                    .countExpansion(
                            code.get().length(), at.place().file(), at.place().line());
            return at.replaceWithBlocks(end, code.get());
        }
        Optional<String> markdown = render(value, at.place(), conversion);
        if (markdown.isPresent()) {
            return place(at, end, markdown.get());
        }
        if (isDeclared || isProgram) {
            conversion.needsBuild(quoted(expression), at.place());
        }
        return isProgram ? at.replace(end, "") : at.keep(end);
    }

    /** A value as React would show it; empty if it is unknown or cannot be shown. */
    static Optional<String> render(Data value, Place place, Conversion conversion) {
        StringBuilder source = new StringBuilder();
        if (!append(value, source)) {
            return Optional.empty();
        }
        conversion.context().countExpansion(source.length(), place.file(), place.line());
        if (value instanceof Data.Text text) {
            // Markdown in a string is only text to React, but a fence or a comment left open would spread.
            boolean opensSomething = text.value().contains("```")
                    || text.value().contains("~~~")
                    || text.value().contains("<!--");
            return Optional.of(opensSomething ? Markup.escape(text.value()) : text.value());
        }
        return Optional.of(conversion.convert(Passage.at(source.toString(), place)));
    }

    private static boolean append(Data value, StringBuilder source) {
        if (value.isSequence()) {
            return value.items().stream().allMatch(item -> append(item, source));
        }
        if (value.isAbsent() || value instanceof Data.Flag) {
            return true;
        }
        value.text().ifPresent(source::append);
        return value.text().isPresent();
    }

    private static boolean place(Inline at, int end, String markdown) {
        if (markdown.isBlank() && Lines.isBlank(at.text(), end)) {
            return at.replace(end, "");
        }
        boolean isBlocks = markdown.indexOf('\n') >= 0 && (at.standsAlone(end) || markdown.contains("\n\n"));
        return isBlocks ? at.replaceWithBlocks(end, markdown) : at.replace(end, markdown);
    }

    private static String leadingName(String expression) {
        int start = expression.charAt(0) == '!' ? 1 : 0;
        int end = start;
        while (end < expression.length() && Character.isJavaIdentifierPart(expression.charAt(end))) {
            end++;
        }
        return expression.substring(start, end);
    }

    private static String quoted(String expression) {
        String line = Markup.oneLine(expression);
        return "{" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line) + "}";
    }
}
