package io.github.llmstxt.check.audit;

import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.WebUrls;
import java.util.regex.Pattern;

/** Tells a demand for a login from a page that is about logging in. */
final class LoginWalls {
    private static final Pattern SIGN_ON = Pattern.compile(
            "[/.](?:log-?in|sign[-_]?in|sso|sso-api|oauth2?|authorize|saml2?|auth)(?:[/.?]|$)",
            Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_FORM_TEXT = 400;

    private LoginWalls() {}

    static boolean isWall(Reply reply) {
        if (reply.status() == 401 || reply.status() == 407) {
            return true;
        }
        String end = reply.finalUrl();
        boolean sentToSignOn = SIGN_ON.matcher(end).find()
                && !SIGN_ON.matcher(WebUrls.path(reply.url())).find();
        // A sign-on page gets a query that says where to return; a page that merely moved gets none.
        return (reply.wasRedirected() && sentToSignOn && end.contains("?"))
                || (reply.isHtml() && reply.text().contains("password") && isLoginForm(reply));
    }

    private static boolean isLoginForm(Reply reply) {
        FetchedPage page = new FetchedPage(reply);
        return !page.select("input[type=password]").isEmpty() && page.mainText().length() < LONGEST_FORM_TEXT;
    }
}
