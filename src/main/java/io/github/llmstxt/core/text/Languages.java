package io.github.llmstxt.core.text;

import java.util.regex.Pattern;

/** Tells a folder that is named for a human language from one that is named for a topic. */
public final class Languages {
    private static final String CLEAR = "ar|de|en|es|fa|fr|ja|ko|nl|pt|ru|tr|vi|zh";

    /** These also stand for IT, an identifier, C#, Perl, machine learning, a country and the like. */
    private static final String DOUBTFUL =
            "bg|bn|ca|cn|cs|da|el|et|fi|he|hi|hr|hu|id|it|jp|kr|lt|lv|ml|ms|nb|no|pl|ro|sk|sl|sr|sv|ta|th|tw|uk|ur";

    private static final String REGION = "[-_](?i:han[st]|[a-z]{2}|419)";

    /** A region in lower case could be a word, as in {@code no-op}. */
    private static final Pattern SURE =
            Pattern.compile("(?:" + CLEAR + ")(?:" + REGION + ")?|(?:" + DOUBTFUL + ")[-_][A-Z]{2}");

    private static final Pattern POSSIBLE = Pattern.compile("(?:" + CLEAR + "|" + DOUBTFUL + ")(?:" + REGION + ")?");

    private Languages() {}

    /** Whether the name is a language's code, and an unlikely name for anything else. */
    public static boolean names(String name) {
        return SURE.matcher(name).matches();
    }

    public static boolean mayName(String name) {
        return POSSIBLE.matcher(name).matches();
    }

    public static boolean isEnglish(String name) {
        return name.startsWith("en") && names(name);
    }
}
