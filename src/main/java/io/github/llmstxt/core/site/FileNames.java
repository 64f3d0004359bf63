package io.github.llmstxt.core.site;

/** The names of the files that the tool writes. */
public final class FileNames {
    public static final String INDEX = "llms.txt";
    public static final String FULL_TEXT = "llms-full.txt";
    public static final String SMALL_TEXT = "llms-small.txt";
    public static final String CONTEXT = "llms-ctx.txt";
    public static final String FULL_CONTEXT = "llms-ctx-full.txt";
    public static final String SECTION_BUNDLE = "section.md";
    public static final String MANIFEST = ".llmstxt-manifest.json";

    private FileNames() {}
}
