package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.language.markdown.CodeBlock;
import io.github.llmstxt.language.markdown.MarkingComments;
import io.github.llmstxt.language.markdown.Markup;

/**
 * Code blocks as VitePress shows them: under their label, and without the comments that only mark lines. Follows
 * {@code plugins/preWrapper.ts} and {@code plugins/highlight.ts}.
 */
final class Fences {
    private static final String VUE_SUFFIX = "-vue";

    private Fences() {}

    static String render(CodeBlock block, VueScripts scripts) {
        String language = block.language();
        String text = block.code().text();
        if (language.endsWith(VUE_SUFFIX)) {
            language = language.substring(0, language.length() - VUE_SUFFIX.length());
            text = scripts.interpolate(text, block.place());
        }
        String info = block.info();
        int open = info.indexOf('[');
        String label = open >= 0 && info.lastIndexOf(']') > open ? info.substring(open + 1, info.lastIndexOf(']')) : "";
        CodeBlock shown = block.withInfo(language).withCode(text);
        return Markup.labelled(
                Markup.escape(label), MarkingComments.render(shown).orElseGet(shown::toMarkdown));
    }
}
