package io.github.llmstxt.language.markdown;

import java.util.regex.Pattern;

/** Takes out of a converted page what has no meaning without a terminal or the site's own navigation. */
final class Leftovers {
    private static final char ESCAPE = '\u001B';
    private static final Pattern COLOUR_CODE = Pattern.compile(ESCAPE + "\\[[\\d;:]{0,60}+[mK]");

    private static final Pattern CONTENTS = Pattern.compile("(?iu)[*_]{0,2}(?:(?:table of |page )?contents|toc"
            + "|on this page|in this (?:page|article|section)|目录|目錄|目次|목차|inhaltsverzeichnis|sommaire"
            + "|table des matières|tabla de contenidos?|содержание)[*_:：]{0,3}");

    private static final int LONGEST_LABEL = 30;

    /** A label is below every heading. */
    private static final int LABEL_LEVEL = 7;

    private Leftovers() {}

    static String withoutColourCodes(String markdown) {
        return markdown.indexOf(ESCAPE) < 0
                ? markdown
                : COLOUR_CODE.matcher(markdown).replaceAll("");
    }

    /** Drops each heading or label that announces a table of contents, if nothing is under it. */
    static String withoutEmptyContents(String body) {
        Edits edits = new Edits(body);
        int start = -1;
        int level = 0;
        for (Outline block = new Outline(body); block.next(); ) {
            boolean isHeading = block.kind() == Outline.Kind.HEADING && block.depth() == 0;
            if (start >= 0 && isHeading && block.level() <= level) {
                edits.replace(start, block.start(), "");
            }
            start = announcesContents(block) ? block.start() : -1;
            level = isHeading ? block.level() : LABEL_LEVEL;
        }
        if (start >= 0) {
            edits.replace(start, body.length(), "");
        }
        return Lines.trim(edits.apply());
    }

    private static boolean announcesContents(Outline block) {
        return block.depth() == 0
                && block.kind() != Outline.Kind.CODE
                && block.contentEnd() - block.content() <= LONGEST_LABEL
                && CONTENTS.matcher(block.inline()).matches()
                && (block.kind() == Outline.Kind.HEADING
                        || block.inline().startsWith("**")
                        || block.inline().endsWith(":"));
    }
}
