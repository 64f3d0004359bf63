package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.framework.app.project.App;

/** Picks the router of an app's framework. */
public final class Routers {
    private Routers() {}

    public static Routing read(App app) {
        Routing routing = new Routing();
        switch (app.kind()) {
            case NEXT -> {
                new NextRouter(app, routing).read();
                new NextRules(app, routing).read();
            }
            case SVELTEKIT -> new SvelteKitRouter(app, routing).read();
            case ASTRO -> new PagesFolder(app, routing).readAstro();
            case GATSBY -> new PagesFolder(app, routing).readGatsby();
            case NUXT -> new NuxtRouter(app, routing).read();
            case REACT_ROUTER, REMIX -> new ReactRouter(app, routing).read();
            case TANSTACK -> new TanStackRouter(app, routing).read();
            default -> routing.addOther(RoutePattern.EVERYTHING, app.root());
        }
        boolean hasLocaleSegment = routing.pages().stream()
                .anyMatch(route -> route.pattern().localeParameter().isPresent());
        Middleware.of(app)
                .ifPresent(middleware -> middleware
                        .answers(hasLocaleSegment)
                        .forEach(path -> routing.addOther(path, middleware.file())));
        // A config that cannot be read may rewrite or redirect any path.
        if (app.config().isUnknown()) {
            routing.addOther(RoutePattern.EVERYTHING, app.configFile());
        }
        return routing;
    }
}
