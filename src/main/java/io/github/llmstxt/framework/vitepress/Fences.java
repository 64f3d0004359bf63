package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.language.markdown.CodeBlock;
import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Code blocks as VitePress shows them: under their label, and without the comments that only mark lines. Follows
 * {@code plugins/preWrapper.ts} and {@code plugins/highlight.ts}.
 */
final class Fences {
    private static final String MARK = "[!code ";
    private static final String VUE_SUFFIX = "-vue";
    private static final List<String> COMMENT_OPENERS =
            List.of("<!--", "{/*", "/*", "//", "--", "%%", ";;", "#", ";", "%");
    private static final List<String> COMMENT_CLOSERS = List.of("", "-->", "*/", "*/}");

    private final StringBuilder code = new StringBuilder();
    private final List<String> added = new ArrayList<>();
    private final List<String> removed = new ArrayList<>();
    private int lines;

    private Fences() {}

    static String render(CodeBlock block, VueScripts scripts) {
        String language = block.language();
        String text = block.code().text();
        if (language.endsWith(VUE_SUFFIX)) {
            language = language.substring(0, language.length() - VUE_SUFFIX.length());
            text = scripts.interpolate(text, block.place());
        }
        Fences fence = new Fences();
        if (text.contains(MARK)) {
            text.lines().forEach(fence::add);
            text = fence.code.toString();
        }
        String info = block.info();
        int open = info.indexOf('[');
        String label = open >= 0 && info.lastIndexOf(']') > open ? info.substring(open + 1, info.lastIndexOf(']')) : "";
        return Markup.labelled(
                Markup.escape(label),
                Markup.blocks(block.withInfo(language).withCode(text).toMarkdown(), fence.changes()));
    }

    /** A mark counts only in the comment that ends its line. Alone on a line, it applies to the next. */
    private void add(String line) {
        int first = line.indexOf(MARK);
        int last = first < 0 ? -1 : line.indexOf(']', line.lastIndexOf(MARK));
        String closer = last < 0 ? "" : line.substring(last + 1).strip();
        String before = line.substring(0, Math.max(0, first)).stripTrailing();
        if (last < 0
                || !COMMENT_CLOSERS.contains(closer)
                || COMMENT_OPENERS.stream().noneMatch(before::contains)) {
            append(line);
            return;
        }
        String marks = line.substring(first, last + 1);
        note(marks, "++", added);
        note(marks, "--", removed);
        String rest = COMMENT_OPENERS.stream()
                .filter(before::endsWith)
                .findFirst()
                .map(opener ->
                        before.substring(0, before.length() - opener.length()).stripTrailing())
                .orElse((before + " " + closer).stripTrailing());
        if (!rest.isEmpty()) {
            append(rest);
        }
    }

    private void note(String marks, String sign, List<String> ranges) {
        Matcher mark = Pattern.compile(Pattern.quote(MARK + sign) + "(?::(\\d{1,6}))?]")
                .matcher(marks);
        if (mark.find()) {
            int count = mark.group(1) == null ? 1 : Integer.parseInt(mark.group(1));
            ranges.add((lines + 1) + (count > 1 ? "-" + (lines + count) : ""));
        }
    }

    private void append(String line) {
        code.append(line).append('\n');
        lines++;
    }

    /** The site shows these by colour. Without them, a sample would read as if its old and new lines both belonged. */
    private String changes() {
        return ((removed.isEmpty() ? "" : "Lines to remove: " + String.join(", ", removed) + ". ")
                        + (added.isEmpty() ? "" : "Lines to add: " + String.join(", ", added) + "."))
                .strip();
    }
}
