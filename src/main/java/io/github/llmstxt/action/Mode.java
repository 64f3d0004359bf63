package io.github.llmstxt.action;

/** What the Action does about drift. */
enum Mode {
    AUTO,
    COMMIT,
    PR,
    COMMENT,
    CHECK,
    WRITE,
    AUDIT
}
