package io.github.llmstxt.remote.github;

import io.github.llmstxt.core.finding.ServiceException;
import java.util.Locale;
import java.util.regex.Pattern;

/** A request that GitHub refused or failed, with the cause that decides what to do next. */
public final class GitHubException extends ServiceException {
    public enum Reason {
        /** The token lacks a permission. */
        DENIED,
        /** Branch protection, a ruleset, or a name that another branch is in the way of. */
        PROTECTED,
        /** The branch is no longer where the commit was built. */
        MOVED,
        PULL_REQUESTS_DISABLED,
        ALREADY_EXISTS,
        NOT_FOUND,
        /** A write got no clear answer, and may have been carried out. */
        UNCERTAIN,
        /** A run would need more files from the API than the rate limit can spare. */
        TOO_MANY_DOWNLOADS,
        OTHER
    }

    private static final Pattern PROTECTION = Pattern.compile(
            "protected (branch|ref)|rule violations|through a pull request|required status check|authorized to push");
    private static final Pattern RACE = Pattern.compile("fast.forward|cannot lock ref|reference cannot be updated");

    private final Reason reason;

    GitHubException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public boolean is(Reason candidate) {
        return reason == candidate;
    }

    /** One status covers several causes, so GitHub's words decide first. */
    static Reason classify(String method, String path, int status, String message) {
        String words = message.toLowerCase(Locale.ROOT);
        if (words.contains("not permitted to create or approve pull requests")) {
            return Reason.PULL_REQUESTS_DISABLED;
        }
        if (PROTECTION.matcher(words).find()) {
            return Reason.PROTECTED;
        }
        if (RACE.matcher(words).find() || words.contains("reference does not exist")) {
            return Reason.MOVED;
        }
        if (words.contains("already exists")) {
            return Reason.ALREADY_EXISTS;
        }
        return switch (status) {
            case 403 -> Reason.DENIED;
            case 404 -> method.equals("GET") ? Reason.NOT_FOUND : Reason.DENIED;
            // Each rule has its own wording, and nothing else is left that refuses a valid commit.
            case 409, 422 -> path.contains("/git/refs") ? Reason.PROTECTED : Reason.OTHER;
            default -> Reason.OTHER;
        };
    }
}
