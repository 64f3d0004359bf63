package io.github.llmstxt.core.site;

/** Why a page appears nowhere in the output. */
public enum Omission {
    DRAFT("draft"),
    UNLISTED("unlisted"),
    NOINDEX("noindex"),
    REDIRECT("redirect"),
    /** Also the forms that sign a visitor in or up. */
    NEEDS_LOGIN("behind a login"),
    NOT_FOUND_PAGE("404 page"),
    /** A tag list, an archive, a search page, or a landing page made of code. */
    NO_CONTENT("no content of its own"),
    LISTING("only lists other pages"),
    /** A plan, a to-do list or the like, in a repository with no site. */
    WORKING_NOTE("working note"),
    BLOG_POST("blog post"),
    OTHER_VERSION("other version"),
    TRANSLATION("translation"),
    OTHER_VARIANT("other variant"),
    EXCLUDED("excluded by the config"),
    EXCLUDED_BY_FRONT_MATTER("excluded by its front matter"),
    SHADOWED("another page has its URL");

    private final String reason;

    Omission(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
