package io.github.llmstxt.check.audit;

import io.github.llmstxt.core.text.Wording;
import java.util.List;

/** A list of any length in a few words. */
final class Listing {
    private static final int SHOWN = 3;

    private Listing() {}

    /** {@code a, b, c and 4 more}. */
    static String of(List<String> items) {
        String first = String.join(", ", items.subList(0, Math.min(SHOWN, items.size())));
        return items.size() <= SHOWN ? first : first + " and " + Wording.number(items.size() - SHOWN) + " more";
    }
}
