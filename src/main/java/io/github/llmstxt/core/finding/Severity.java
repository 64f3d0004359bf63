package io.github.llmstxt.core.finding;

import java.util.Locale;

/** How much a finding matters, least first. */
public enum Severity {
    INFO,
    WARNING,
    ERROR;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
