package io.github.llmstxt.remote.github;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.kohsuke.github.PagedIterable;
import org.kohsuke.github.PagedIterator;

/** What was read of a list that GitHub gives in pages. */
record Listing<T>(List<T> items, boolean isWhole) {
    /** The wanted items of the first page, and of each further one for as long as {@code mayGoOn} holds. */
    static <T> Listing<T> of(PagedIterable<T> list, Predicate<T> wanted, BooleanSupplier mayGoOn) {
        return Api.call(() -> {
            List<T> items = new ArrayList<>();
            PagedIterator<T> pages = list.withPageSize(Api.PAGE_SIZE).iterator();
            // Asking whether there is a next page fetches it.
            while (pages.hasNext()) {
                List<T> page = pages.nextPage();
                page.stream().filter(wanted).forEach(items::add);
                if (page.size() == Api.PAGE_SIZE && !mayGoOn.getAsBoolean()) {
                    return new Listing<>(items, false);
                }
            }
            return new Listing<>(items, true);
        });
    }
}
