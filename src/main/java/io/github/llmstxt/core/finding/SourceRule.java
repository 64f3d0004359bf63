package io.github.llmstxt.core.finding;

/** What can be wrong with a site's sources, whatever its generator. */
public enum SourceRule implements RuleConstant {
    BAD_INPUT(Severity.ERROR, "A config or source cannot be read. The message names the fix."),
    LEGACY_ENCODING(Severity.WARNING, "A file is not Unicode and was read as Windows-1252. Save it as UTF-8."),
    UNSAFE_PATH(Severity.WARNING, "A symlink or include leads out of the repository or into `.git`, and is not read."),
    MISSING_INCLUDE(Severity.WARNING, "An included file, region or partial does not exist. Correct its path."),
    CYCLIC_INCLUDE(Severity.WARNING, "A file includes itself, directly or through others. Remove one include."),
    NEEDS_BUILD(Severity.WARNING, "Text that only the site's build can give is missing. Build it and pass `--html`."),
    UNKNOWN_ROUTE(Severity.WARNING, "A page's URL depends on code. Set the named config key, or pass `--html`."),
    UNKNOWN_SETTING(Severity.WARNING, "A value in the site's config depends on code. Set the named config key."),
    MISSING_PAGE(Severity.WARNING, "The navigation or the config names a page that does not exist."),
    BROKEN_LINK(Severity.WARNING, "A page links to a source file that does not exist. Correct the link."),
    UNKNOWN_ASSET_URL(Severity.INFO, "The build names this image or file, so its URL is unknown. Set `source-url`."),
    NOT_SERVED(Severity.INFO, "The site needs one more step before it serves the files. The message names it.");

    private final Terms terms;

    SourceRule(Severity severity, String summary) {
        this.terms = new Terms(severity, summary);
    }

    @Override
    public Terms terms() {
        return terms;
    }
}
