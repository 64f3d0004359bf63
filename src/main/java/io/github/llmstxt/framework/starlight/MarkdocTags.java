package io.github.llmstxt.framework.starlight;

import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.markdown.ComponentKind;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Edits;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.language.markdown.Passage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites Markdoc's tags as the components that they stand for. Follows Starlight's {@code markdoc/index.mjs}. */
final class MarkdocTags {
    private static final Pattern TAG = Pattern.compile("(?<codeSpan>`{1,9}+[^`\\n]*+`++)"
            + "|\\{%\\s*+(?<closing>/?)(?<name>[\\w-]*+)(?<attributes>[^%]{0,2000}?)(?<selfClosing>/?)%}");

    private MarkdocTags() {}

    static Passage asElements(Passage page, Conversion conversion) {
        String text = page.text();
        Edits edits = new Edits(text);
        Matcher tag = TAG.matcher(text);
        int done = 0;
        for (LineScanner line = LineScanner.of(text, Indentation.FREE); line.next(); ) {
            for (int at = Math.max(done, line.content()); !line.isCode() && at < line.end(); at++) {
                if ((text.charAt(at) == '{' || text.charAt(at) == '`')
                        && tag.region(at, text.length()).lookingAt()) {
                    if (tag.group("codeSpan") == null) {
                        edits.replace(at, tag.end(), element(tag));
                    }
                    done = tag.end();
                    at = done - 1;
                }
            }
        }
        return page.withText(edits.apply());
    }

    /** An annotation such as {@code {% #id %}} has no name, and only styles its block. */
    private static String element(Matcher tag) {
        String written = tag.group("name");
        if (written.isEmpty()) {
            return tag.group("attributes").strip().startsWith("$") ? tag.group() : "";
        }
        String name = written.equals("comment")
                ? "llm-exclude"
                : ComponentKind.tagFor(written).orElse(Names.humanize(written).replace(" ", ""));
        return "<" + tag.group("closing") + name + tag.group("attributes").stripTrailing()
                + (tag.group("selfClosing").isEmpty() ? ">" : " />");
    }
}
