package io.github.llmstxt.framework.app.page;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.script.Rendering;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether a page turns its visitors away, judged by what it and its layouts call and show. */
final class Access {
    private static final Set<String> REDIRECTS = Set.of(
            "redirect",
            "permanentRedirect",
            "navigateTo",
            "navigate",
            "goto",
            "push",
            "replace",
            "Navigate",
            "Redirect");
    private static final Pattern GUARD = Pattern.compile(
            "(?:Auth|Admin|Login)(?:Guard|Gate|Required)|Require(?:Auth|Login|Admin)|(?:Protected|Private)(?:Route|Page|Layout)?"
                    + "|RedirectToSignIn|redirectToSignIn|protect|unauthorized|withPageAuthRequired|withAuthenticationRequired");
    private static final Pattern LOGIN =
            Pattern.compile("(?i)(?:^|[/_-])(?:log-?in|sign[-_]?in|auth|connexion)(?:$|[/?#])");
    private static final Pattern AUTH_MIDDLEWARE = Pattern.compile("(?i)auth(?:enticated)?|admin|protected");
    private static final Pattern REFRESH = Pattern.compile("(?i)\\s*0\\s*;\\s*url\\s*=\\s*(?<target>\\S+)");

    private Access() {}

    static boolean isTelling(String name) {
        return REDIRECTS.contains(name)
                || name.equals("notFound")
                || GUARD.matcher(name).matches();
    }

    static boolean needsLogin(Rendering.Note note) {
        Data middleware =
                note.name().equals("definePageMeta") ? note.argument(0).get("middleware") : Data.ABSENT;
        return GUARD.matcher(note.name()).matches()
                || Stream.concat(middleware.text().stream(), middleware.texts().stream())
                        .anyMatch(AUTH_MIDDLEWARE.asMatchPredicate())
                || (!note.isCertain() && target(note).filter(Access::isLogin).isPresent());
    }

    static boolean isLogin(String target) {
        return LOGIN.matcher(target).find();
    }

    /** Where the note sends the visitor. SvelteKit's first argument is the status. */
    static Optional<String> target(Rendering.Note note) {
        Data first = note.argument(0);
        if (note.name().equals("meta")) {
            Matcher refresh = REFRESH.matcher(first.get("content").text().orElse(""));
            return refresh.matches() ? Optional.of(refresh.group("target")) : Optional.empty();
        }
        if (note.name().equals("definePageMeta")) {
            return first.get("redirect").nonBlankText();
        }
        Data target = first.isMapping()
                ? first.get("to").or(first.get("href"))
                : first instanceof Data.Numeric ? note.argument(1) : first;
        return REDIRECTS.contains(note.name()) ? target.nonBlankText() : Optional.empty();
    }
}
