package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the published pages of one API share, so that it is written once. It follows from the order of the site's pages
 * alone, whichever page is converted first.
 *
 * @param opening the page that has the orientation block
 * @param shapeOwners for each response's shape, the first page that has it
 */
record Chapter(Optional<Route> opening, Map<String, Owner> shapeOwners) {
    record Owner(Route route, String signature) {}

    static Chapter of(ApiDescription api, Site site, Edition edition) {
        Optional<Route> opening = Optional.empty();
        Map<String, Owner> owners = new HashMap<>();
        for (Page page : site.pages()) {
            if (page.content() instanceof EndpointContent content
                    && content.operation().api().equals(api)
                    && page.omission().isEmpty()
                    && page.edition().equals(edition)) {
                Operation operation = content.operation();
                opening = opening.or(() -> Optional.of(page.route()));
                operation.responses().values().stream()
                        .flatMap(response -> operation.payload(response).stream())
                        .map(payload -> new Schema(payload.schema()).element())
                        .filter(Schema::hasMembers)
                        .forEach(shape ->
                                owners.putIfAbsent(shape.key(), new Owner(page.route(), operation.signature())));
            }
        }
        return new Chapter(opening, owners);
    }
}
