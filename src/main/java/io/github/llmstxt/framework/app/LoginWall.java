package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.route.AppRoute;
import io.github.llmstxt.framework.app.route.Middleware;
import io.github.llmstxt.framework.app.route.Routing;
import io.github.llmstxt.framework.plain.Prose;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells the pages that are plainly for signed-in users, and the forms that sign them in, by the app's conventions. */
final class LoginWall {
    private static final Pattern AREA =
            Pattern.compile("admin|dashboard|account|my-account|profile|settings|billing|auth|oauth|onboarding|checkout"
                    + "|mein-konto|mon-compte|mi-cuenta|minha-conta|einstellungen|tableau-de-bord");
    private static final Pattern FORM = Pattern.compile(
            "(?:log|sign)-?(?:in|up|out)|register|(?:forgot|reset|update)-?password|verify-email|unauthorized"
                    + "|registrieren|connexion|iniciar-sesion");

    /** On a site that nobody signs in to, these present a firm or a person. */
    private static final Pattern AREA_IF_SIGNED_IN = Pattern.compile("profil|perfil|profilo|konto|compte|cuenta|conta");

    private static final Pattern GROUP = Pattern.compile(
            "(?:^|[/.])[(_](?:auth|authed|authenticated|protected|private|admin|dashboard|account|logged-?in)[)/.]");

    /** The editors that Sanity, Keystatic and Outstatic mount. */
    private static final Pattern EDITOR = Pattern.compile("(?:studio|keystatic|outstatic)/\\[\\[.*");

    private final App app;
    private final Predicate<String> middleware;
    private final boolean hasForm;

    /** A group that holds the home page is public, whatever its name. */
    private final Optional<RepoPath> home;

    LoginWall(App app, Routing routing) {
        this.home = routing.home().map(route -> route.file().parent());
        this.app = app;
        this.hasForm = routing.pages().stream()
                .anyMatch(route ->
                        isForm(RepoPath.of(route.pattern().lessLocale().text()).segments()));
        this.middleware = Middleware.of(app).map(Middleware::guards).orElse(path -> false);
    }

    /** The path lacks its language. Markdown named {@code settings} is about settings, so names count only for components. */
    boolean hides(AppRoute route, String path) {
        List<String> names = RepoPath.of(path).segments();
        boolean isNamedSo = !names.isEmpty()
                && (AREA.matcher(names.get(0)).matches()
                        || (hasForm && AREA_IF_SIGNED_IN.matcher(names.get(0)).matches())
                        || isForm(names));
        boolean isGrouped =
                GROUP.matcher(route.file().relativeTo(home.orElse(app.root()))).find();
        boolean isEditor = EDITOR.matcher(route.pattern().lessLocale().text()).matches();
        return ((isNamedSo || isGrouped || isEditor) && !Prose.isMarkup(route.file()))
                || (!names.isEmpty() && middleware.test(path));
    }

    private static boolean isForm(List<String> names) {
        return names.stream().limit(2).anyMatch(FORM.asMatchPredicate())
                && !names.get(0).matches("docs?|guides?|blog");
    }
}
