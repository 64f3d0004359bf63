package io.github.llmstxt.core.text;

/** Shortens plain text without cutting a word. */
public final class Sentences {
    private static final String FULL_STOPS = "。！？";
    private static final String PAUSES = " 、，；";

    private Sentences() {}

    /** At most {@code limit} characters: whole sentences where they fill a third of it, else whole words and "…". */
    public static String shorten(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        for (int end = limit - 1; end > limit / 3; end--) {
            if (endsSentence(text, end)) {
                return text.substring(0, end + 1);
            }
        }
        for (int end = limit - 1; end > 0; end--) {
            if (PAUSES.indexOf(text.charAt(end)) >= 0 || Character.isIdeographic(text.charAt(end))) {
                return text.substring(0, end).replaceFirst("[ ,;:(]+$", "") + "…";
            }
        }
        return "";
    }

    /** Cuts a list between two of its items, and says that there are more. */
    public static String shortenList(String list, String separator, int limit) {
        int cut = list.lastIndexOf(separator, limit);
        return list.length() <= limit || cut < 0
                ? shorten(list, limit)
                : list.substring(0, cut) + separator + "and more.";
    }

    private static boolean endsSentence(String text, int at) {
        char mark = text.charAt(at);
        if (FULL_STOPS.indexOf(mark) >= 0) {
            return true;
        }
        boolean beforeCapital =
                at + 2 < text.length() && text.charAt(at + 1) == ' ' && Character.isUpperCase(text.charAt(at + 2));
        boolean abbreviation = at >= 2 && text.charAt(at - 2) == '.';
        return (mark == '.' || mark == '!' || mark == '?') && beforeCapital && !abbreviation;
    }
}
