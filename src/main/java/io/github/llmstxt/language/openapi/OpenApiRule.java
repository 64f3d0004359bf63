package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.finding.RuleConstant;
import io.github.llmstxt.core.finding.Severity;

/** What can be wrong with an OpenAPI description. */
public enum OpenApiRule implements RuleConstant {
    REMOTE_REF("A `$ref` or an API description is a URL, which is not fetched. Commit a copy and name that."),
    BROKEN_REF("A `$ref` names a file or a value that does not exist, or only itself. Correct it."),
    UNDOCUMENTED_PARAMETER(
            "An endpoint's parameter has no description, or is in its path but not declared. Describe it."),
    MISSING_SUCCESS_RESPONSE("An endpoint lists no 2xx or 3xx response. Add the one that it gives on success.");

    private final String summary;

    OpenApiRule(String summary) {
        this.summary = summary;
    }

    @Override
    public Terms terms() {
        return new Terms(Severity.WARNING, summary);
    }
}
