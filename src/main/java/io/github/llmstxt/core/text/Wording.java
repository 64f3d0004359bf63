package io.github.llmstxt.core.text;

/** Numbers and sizes as every report words them. */
public final class Wording {
    private Wording() {}

    /** {@code 1 page}, {@code 1,200 pages}. */
    public static String count(long amount, String noun) {
        return number(amount) + " " + noun + (amount == 1 ? "" : "s");
    }

    /** With a comma between thousands, whatever the locale. */
    public static String number(long amount) {
        StringBuilder digits = new StringBuilder(Long.toString(Math.abs(amount)));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return (amount < 0 ? "-" : "") + digits;
    }

    /** {@code 4,000 characters (about 1,000 tokens)}. */
    public static String size(long characters) {
        return count(characters, "character") + " (about " + count(estimatedTokens(characters), "token") + ")";
    }

    /** A rough count for English text, at four characters a token. */
    public static long estimatedTokens(long characters) {
        return (characters + 3) / 4;
    }
}
