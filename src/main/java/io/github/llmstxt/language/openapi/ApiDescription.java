package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** An OpenAPI 3 or Swagger 2 file. */
public final class ApiDescription {
    private static final Set<String> METHODS =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace", "query");

    private final RefNode root;
    private final List<Operation> operations = new ArrayList<>();
    private final Map<Edition, Chapter> chapters = new ConcurrentHashMap<>();

    private ApiDescription(RefNode root) {
        this.root = root;
    }

    public static ApiDescription read(References references, RepoPath file) {
        RefNode root = references.open(file);
        if (!root.has("openapi") && !root.has("swagger")) {
            throw new InputException(
                    file.value(),
                    1,
                    "this is no OpenAPI description. Give it an `openapi` or `swagger` version, or name another file.");
        }
        return of(root);
    }

    static ApiDescription of(RefNode root) {
        ApiDescription api = new ApiDescription(root);
        api.addOperations(api.root.get("paths"), false);
        api.addOperations(api.root.get("webhooks").or(api.root.get("x-webhooks")), true);
        return api;
    }

    private void addOperations(RefNode paths, boolean webhook) {
        paths.entries().forEach((path, item) -> {
            for (String method : item.data().entries().keySet()) {
                if (METHODS.contains(method) && !path.startsWith("x-")) {
                    operations.add(new Operation(
                            this, method.toUpperCase(Locale.ROOT), path, webhook, item, item.get(method)));
                }
            }
        });
    }

    public RefNode root() {
        return root;
    }

    public RepoPath file() {
        return root.file();
    }

    public String title() {
        return root.get("info").data().get("title").nonBlankText().orElse("API");
    }

    /** In the file's order, webhooks last. */
    public List<Operation> operations() {
        return Collections.unmodifiableList(operations);
    }

    /** By tag: the preferred tags first, then those that the file declares, then the rest as they come. */
    public Map<String, List<Operation>> operationsByTag(List<String> preferred) {
        Map<String, List<Operation>> byTag = new LinkedHashMap<>();
        preferred.forEach(tag -> byTag.put(tag, new ArrayList<>()));
        root.get("tags").items().forEach(tag -> byTag.putIfAbsent(tag.text("name"), new ArrayList<>()));
        operations.forEach(operation ->
                byTag.computeIfAbsent(operation.tag(), tag -> new ArrayList<>()).add(operation));
        byTag.values().removeIf(List::isEmpty);
        return byTag;
    }

    /** What to call a tag's group of endpoints. */
    public String label(String tag) {
        return root.get("tags").items().stream()
                .filter(declared -> declared.text("name").equals(tag))
                .flatMap(declared ->
                        declared.data().get("x-group").or(declared.data().get("x-displayName")).nonBlankText().stream())
                .findFirst()
                .orElse(tag.isEmpty() ? "Endpoints" : tag);
    }

    /** The index's entry for the file itself. */
    public NavNode.Link link(String url) {
        String server = Server.of(root, root).stream()
                .findFirst()
                .map(first -> " Base URL: " + first.url())
                .orElse("");
        return new NavNode.Link(
                title() + " (OpenAPI)", url, "The machine-readable description of every endpoint." + server);
    }

    /** The fields of one named schema, for a page that is about it. */
    public Optional<Content> schemaContent(String name, Dialect dialect) {
        RefNode schema = root.get("components")
                .get("schemas")
                .or(root.get("definitions"))
                .get(name);
        return schema.data().isAbsent()
                ? Optional.empty()
                : Optional.of(
                        context -> new ShapeWriter(context, new Prose(context, dialect), Map.of()).describe(schema));
    }

    Map<String, RefNode> securitySchemes() {
        return root.get("components")
                .get("securitySchemes")
                .or(root.get("securityDefinitions"))
                .entries();
    }

    Chapter chapter(PageContext context) {
        return chapters.computeIfAbsent(context.page().edition(), edition -> Chapter.of(this, context.site(), edition));
    }
}
