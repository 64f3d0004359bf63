package io.github.llmstxt.check.validate;

import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.TextDecoder;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.IndexFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** An index on disk, and the nested ones in its folder or below. It uses no network. */
final class DiskSource implements TargetSource {
    private final String name;
    private final Path file;
    private final Path folder;
    private final Optional<SiteUrl> site;
    private final Findings findings;
    private final Set<Path> given = new HashSet<>();

    /** {@code name} is the path as the user wrote it, of the file or of its folder. */
    DiskSource(String name, Path path, Optional<SiteUrl> site, Findings findings) {
        boolean isFolder = Files.isDirectory(path);
        this.name = isFolder ? Path.of(name, FileNames.INDEX).normalize().toString() : name;
        this.file = isFolder ? path.resolve(FileNames.INDEX) : path;
        this.folder = isFolder ? path : path.resolve("..").normalize();
        this.site = site;
        this.findings = findings;
    }

    @Override
    public Target root() {
        if (!Files.exists(file)) {
            throw new InputException(
                    name, 1, "this file does not exist. Name an llms.txt, its folder, or a URL with its `https://`.");
        }
        given.add(file);
        return read(name, file);
    }

    @Override
    public Optional<Target> nested(Target parent, IndexFile.Link link) {
        return candidates(parent, link.url()).stream()
                .filter(path -> !path.isForbidden() && path.value().indexOf('\0') < 0)
                .filter(path -> isInFolder(folder.resolve(path.value())))
                .findFirst()
                .filter(path -> given.add(folder.resolve(path.value())))
                .map(path -> read(Path.of(name).resolveSibling(path.value()).toString(), folder.resolve(path.value())));
    }

    /** Without the site's URL, any tail of the link's path that has a folder may be the path below ours. */
    private List<RepoPath> candidates(Target parent, String link) {
        String path = Urls.decode(link.substring(0, Urls.pathEnd(link)));
        if (!Urls.hasScheme(link) && !link.startsWith("/")) {
            return List.of(below(parent.file().orElseThrow()).sibling(path));
        }
        if (site.isPresent()) {
            String url = link.startsWith("/") ? site.get().origin() + link : link;
            return site.get().routeOf(url).map(route -> RepoPath.of(route.path())).stream()
                    .toList();
        }
        List<String> segments = RepoPath.of(path).segments();
        return IntStream.range(0, segments.size() - 1)
                .mapToObj(start -> RepoPath.of(String.join("/", segments.subList(start, segments.size()))))
                .toList();
    }

    /** A link is someone else's text, so no symlink may lead it out of the folder. */
    private boolean isInFolder(Path path) {
        try {
            return Files.isRegularFile(path) && path.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException e) {
            return false;
        }
    }

    private RepoPath below(Path path) {
        return RepoPath.of(folder.relativize(path).toString());
    }

    private Target read(String shownName, Path path) {
        Optional<String> url = site.map(home -> home.resolve(below(path).value()));
        return new Target(
                shownName, TextDecoder.decode(bytes(shownName, path), shownName, findings), url, Optional.of(path));
    }

    /** Reads a stream, so that a pipe will do as well as a file. */
    static byte[] bytes(String name, Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(Limit.RESPONSE_SIZE.value() + 1);
            Limit.RESPONSE_SIZE.check(bytes.length, name, 1);
            return bytes;
        } catch (IOException e) {
            throw new InputException(name, 1, "this file cannot be read. Check its path and its permissions.");
        }
    }
}
