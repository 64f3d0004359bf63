package io.github.llmstxt.core.config;

/** How indexes are kept small enough for an agent's context. */
public record BudgetSettings(
        @Key(value = "The most characters in one index.", fallback = "50000")
        int characters,

        @Key(
                value = "Past that, `split` into an index per section, or `shorten` descriptions first.",
                fallback = "split")
        Overflow overflow,

        @Key("Whether each top-level folder gets an index of its own, whatever its size.")
        boolean indexPerFolder,

        @Key("Whether to leave out pages that only list other pages.")
        boolean dropListings,

        @Key("Whether each entry lists its page's H2 and H3 headings.")
        boolean headings) {

    public enum Overflow {
        SPLIT,
        SHORTEN
    }
}
