package io.github.llmstxt.publish.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.config.DiscoverySettings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.core.source.TextDecoder;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.html.DiscoveryTags;
import io.github.llmstxt.publish.Folders;
import io.github.llmstxt.publish.Publication;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pointers to our files that go into other people's: robots.txt, ai.txt, _headers and built pages. */
public final class Discovery {
    private final List<Publication> variants;
    private final DiscoverySettings settings;
    private final StoredFiles stored;
    private final SiteUrl root;

    /** {@code stored} has the output folder's present files, by their paths within it. */
    public Discovery(List<Publication> variants, StoredFiles stored) {
        Publication current = variants.get(0);
        SiteUrl url = current.site().url();
        this.variants = variants;
        this.settings = current.settings().discovery();
        this.stored = stored;
        this.root = url.withBasePath(
                url.basePath() + "../".repeat(current.variantFolder().segments().size()));
    }

    /** {@code ours} and the result have paths within the output folder, which {@code folder} names in messages. */
    public List<OutputFile> files(List<OutputFile> ours, RepoPath folder) {
        List<OutputFile> files = new ArrayList<>();
        Function<String, List<String>> policy =
                theirs -> CrawlerPolicy.lines(settings, root.resolve(FileNames.INDEX), theirs);
        withBlock("robots.txt", settings.robots(), policy, folder).ifPresent(files::add);
        withBlock("ai.txt", settings.aiTxt(), policy, folder).ifPresent(files::add);
        withBlock("_headers", settings.headers(), theirs -> headers(ours), folder)
                .ifPresent(files::add);
        Set<RepoPath> indexes = ours.stream()
                .filter(file -> file.role() == OutputFile.Role.INDEX)
                .map(OutputFile::path)
                .collect(Collectors.toSet());
        for (Publication variant : variants) {
            if (settings.htmlLinks() && variant.settings().html().isPresent()) {
                variant.articles()
                        .values()
                        .forEach(article ->
                                builtPage(variant, article.page(), indexes).ifPresent(files::add));
            }
        }
        return files;
    }

    /** A block that is no longer wanted is taken out again. */
    private Optional<OutputFile> withBlock(
            String name, boolean wanted, Function<String, List<String>> lines, RepoPath folder) {
        RepoPath path = RepoPath.of(name);
        byte[] bytes = stored.read(path).orElse(new byte[0]);
        if (!wanted && !MarkedBlock.isIn(new String(bytes, UTF_8))) {
            return Optional.empty();
        }
        RepoPath shown = folder.resolve(name);
        String text = TextDecoder.exactUtf8(bytes)
                .orElseThrow(() -> new InputException(
                        shown.value(),
                        1,
                        "this file is not UTF-8, so adding to it would damage it. Save it as UTF-8."));
        List<String> block = wanted ? lines.apply(MarkedBlock.set(text, List.of(), shown)) : List.of();
        return Optional.of(
                new OutputFile(path, OutputFile.Role.SHARED, FileBody.of(MarkedBlock.set(text, block, shown))));
    }

    /** The rules for single pages come last, because some hosts read only the first hundred. */
    private List<String> headers(List<OutputFile> ours) {
        List<String> lines = new ArrayList<>();
        String base = Urls.encodePath(root.basePath());
        lines.addAll(List.of(base + "*", "  Link: <" + base + FileNames.INDEX + ">; rel=\"describedby\""));
        if (ours.stream().anyMatch(file -> file.path().extension().equals("md"))) {
            lines.addAll(List.of(base + "*.md", "  Content-Type: text/markdown; charset=utf-8"));
        }
        ours.stream()
                .filter(file -> file.path().extension().equals("txt"))
                .forEach(file -> lines.addAll(List.of(
                        base + Urls.encodePath(file.path().value()), "  Content-Type: text/plain; charset=utf-8")));
        for (Publication variant : variants) {
            for (Route route : variant.linksToMarkdown() ? variant.articles().keySet() : Set.<Route>of()) {
                String prefix = variant.site().url().basePath();
                if (route.fragment().isEmpty()) {
                    lines.add(Urls.encodePath(prefix + route.path()));
                    lines.add("  Link: <" + Urls.encodePath(prefix + route.markdownPath())
                            + ">; rel=\"alternate\"; type=\"text/markdown\"");
                }
            }
        }
        return lines;
    }

    private Optional<OutputFile> builtPage(Publication variant, Page page, Set<RepoPath> indexes) {
        String route = page.route().path();
        RepoPath top = variant.variantFolder();
        String index = Folders.above(page.route()).stream()
                .map(folder -> top.resolve(folder + FileNames.INDEX))
                .filter(indexes::contains)
                .reduce((general, specific) -> specific)
                .map(RepoPath::value)
                .orElse(FileNames.INDEX);
        Optional<String> markdown = Optional.of(variant.markdownUrl(page)).filter(url -> variant.linksToMarkdown());
        return Stream.of(route, route + "/index.html", route + ".html")
                .map(top::resolve)
                .filter(path -> page.route().fragment().isEmpty()
                        && path.extension().equals("html")
                        && html(path).isPresent())
                .findFirst()
                .map(path -> new OutputFile(
                        path,
                        OutputFile.Role.SHARED,
                        sink -> sink.accept(
                                DiscoveryTags.add(html(path).orElseThrow(), root.resolve(index), markdown))));
    }

    private Optional<String> html(RepoPath path) {
        return stored.read(path).flatMap(TextDecoder::exactUtf8);
    }
}
