package io.github.llmstxt.core.finding;

import java.util.Optional;

/** A kind of finding. Its id is public: users name it in the config, so it never changes. */
public interface Rule {
    String id();

    /** The level unless the config sets another. */
    Severity severity();

    /** One sentence for the rule reference: what the rule finds and how to mend it. */
    String summary();

    /** A finding of this rule. The message says what is wrong, then the fix. Line 0 means the whole file. */
    default Finding at(String pathOrUrl, int line, String message) {
        return new Finding(id(), severity(), pathOrUrl, Math.max(1, line), message, Optional.empty());
    }
}
