package io.github.llmstxt.framework.mintlify;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.openapi.ApiDescription;
import io.github.llmstxt.language.openapi.OpenApiRule;
import io.github.llmstxt.language.openapi.RefNode;
import io.github.llmstxt.language.openapi.References;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The site's OpenAPI files, each read once and only if a page needs it. */
final class ApiCatalog {
    private static final Pattern VERSION_KEY =
            Pattern.compile("^[\"']?(openapi|swagger)[\"']?:|\"(openapi|swagger)\"\\s*:\\s*\"\\d", Pattern.MULTILINE);

    private final LoadContext context;
    private final References references;
    private final List<RepoPath> dataFiles;
    private final Map<RepoPath, Optional<ApiDescription>> known = new HashMap<>();

    /** The descriptions that the config names by URL, which may hold whatever no file does. */
    private final Map<String, Place> remote = new LinkedHashMap<>();

    ApiCatalog(LoadContext context, References references, List<RepoPath> dataFiles, RefNode config) {
        Data named = config.get("api").data().get("openapi").or(config.data().get("openapi"));
        for (Data item : named.isSequence() ? named.items() : List.of(named)) {
            item.get("source")
                    .or(item)
                    .text()
                    .filter(Urls::hasScheme)
                    .ifPresent(url -> remote.put(url, new Place(config.file(), item.line())));
        }
        this.context = context;
        this.references = references;
        this.dataFiles = dataFiles;
    }

    /** The file that the navigation names. One that cannot be had is a finding at {@code place}. */
    Optional<ApiDescription> named(String path, Place place) {
        RepoPath file = context.root().resolve(path);
        if (Urls.hasScheme(path)) {
            reportRemote(path, place);
        } else if (!context.repository().isFile(file)) {
            context.report(SourceRule.MISSING_PAGE.at(
                    place.file().value(),
                    place.line(),
                    "The OpenAPI file " + path + " does not exist. Correct its path."));
        } else {
            return known.computeIfAbsent(file, key -> Optional.of(ApiDescription.read(references, file)));
        }
        return Optional.empty();
    }

    /**
     * Looks for something in the file that a page names, by its path or by part of it, and then in every other.
     *
     * @param wanted how the page names it, for the finding
     */
    <T> Optional<T> search(String file, Function<ApiDescription, Optional<T>> lookup, String wanted, Place place) {
        RepoPath exact = context.root().resolve(file);
        Optional<T> found = dataFiles.stream()
                .sorted(Comparator.comparing((RepoPath candidate) -> !candidate.equals(exact))
                        .thenComparing(candidate -> !candidate.value().contains(file))
                        .thenComparing(candidate -> candidate.segments().size()))
                .map(candidate ->
                        known.computeIfAbsent(candidate, this::readIfApi).flatMap(lookup))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(Function.identity());
        if (found.isEmpty() && Urls.hasScheme(file)) {
            reportRemote(file, place);
        } else if (found.isEmpty() && file.isEmpty() && !remote.isEmpty()) {
            remote.forEach(this::reportRemote);
        } else if (found.isEmpty()) {
            context.report(SourceRule.MISSING_INCLUDE.at(
                    place.file().value(),
                    place.line(),
                    "No OpenAPI file in the repository has `" + wanted + "`. Correct it, or commit the file."));
        }
        return found;
    }

    private Optional<ApiDescription> readIfApi(RepoPath file) {
        if (!VERSION_KEY.matcher(context.repository().text(file)).find()) {
            return Optional.empty();
        }
        try {
            return Optional.of(ApiDescription.read(references, file));
        } catch (InputException unreadable) {
            // Mintlify skips such a file too, so it must not stop a site that does not depend on it.
            context.report(unreadable.toFinding().withSeverity(Severity.WARNING));
            return Optional.empty();
        }
    }

    private void reportRemote(String url, Place place) {
        context.report(OpenApiRule.REMOTE_REF.at(
                place.file().value(),
                place.line(),
                url + " is not fetched, so what it says of its endpoints is missing. Commit a copy and name that."));
    }
}
