package io.github.llmstxt.language.markdown;

import java.util.Locale;

/** GitHub's alerts with a title after the marker, which GitHub itself does not read. */
public final class TitledAlerts {
    /** As Hugo and VitePress have them. One with no title stays as it is written. */
    public static final BlockRule RULE = BlockRule.of(">", "> ?\\[!(\\w+)](?:[+-] *| +)(.*)", TitledAlerts::render);

    private TitledAlerts() {}

    /** For a rule whose first group is the type, and whose second is the title. */
    public static String render(Block quote) {
        return Markup.alert(
                quote.group(1).toLowerCase(Locale.ROOT),
                quote.inline(quote.group(2).strip()),
                quote.conversion().convert(quote.takeQuoted()));
    }
}
