package io.github.llmstxt.framework.app.project;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The site's URL as the app's own config or code states it.
 *
 * @param key the setting that holds it, or empty
 */
public record StatedUrl(Optional<String> url, RepoPath file, int line, String key) {
    private static final Pattern METADATA_BASE =
            Pattern.compile("\\bmetadataBase\\s*+:\\s*+(?<value>[^\\n]*?)\\s*+,?\\s*?\\n");
    private static final Pattern URL_VARIABLE =
            Pattern.compile("(?i)(?:site|base|canonical)_?(?:url|origin)|site|origin|domain");
    /** The demos of Nuxt's templates, whose address is often left in the config. */
    private static final Pattern TEMPLATE_HOST = Pattern.compile("template\\.nuxt\\.dev");

    private static final Pattern HEAD_TAG = Pattern.compile("<(?:link|meta)\\s[^<>]*+>");
    private static final Pattern NAMES_THIS_PAGE = Pattern.compile("=[\"'](?:canonical|og:url)[\"']");
    private static final Pattern TAG_URL =
            Pattern.compile("\\b(?:href|content)=(?:[\"'](?<text>http[^\"'{$%]++)[\"']|\\{(?<code>[^{}]++)})");

    /** The first that is stated, else the place where it belongs. The root files are the layouts and the home page. */
    public static StatedUrl of(App app, List<RepoPath> rootFiles) {
        List<Supplier<Stream<StatedUrl>>> places = List.of(
                () -> inConfig(app),
                () -> rootFiles.stream().flatMap(file -> metadataBase(app, file)),
                () -> app.code().script("next-sitemap.config", "next-sitemap").stream()
                        .map(file -> at(file, app.code().defaultExport(file), "siteUrl")),
                () -> rootFiles.stream().flatMap(file -> inHead(app, file)),
                () -> inCrawlerRoutes(app),
                () -> Stream.of(app.serving().folder(), app.root()).map(folder -> cname(app, folder)));
        return places.stream()
                .flatMap(Supplier::get)
                .filter(StatedUrl::isPublic)
                .findFirst()
                .orElseGet(() -> new StatedUrl(
                        Optional.empty(), app.configFile(), 1, app.kind() == AppKind.ASTRO ? "site" : ""));
    }

    /** A variable that is not set leaves a host such as {@code undefined}. */
    private boolean isPublic() {
        return url.filter(text ->
                        !SiteUrl.isLocal(text) && !TEMPLATE_HOST.matcher(text).find())
                .flatMap(SiteUrl::parse)
                .filter(parsed ->
                        parsed.origin().contains(".") && !parsed.origin().contains("undefined"))
                .isPresent();
    }

    private static StatedUrl at(RepoPath file, Data settings, String key) {
        String[] names = key.split("\\.", -1);
        Data parent = settings;
        for (int depth = 0; depth < names.length - 1; depth++) {
            parent = parent.get(names[depth]);
        }
        String name = names[names.length - 1];
        return new StatedUrl(parent.get(name).nonBlankText(), file, Math.max(1, parent.lineOf(name)), key);
    }

    private static Stream<StatedUrl> inConfig(App app) {
        List<String> keys = switch (app.kind()) {
            case ASTRO -> List.of("site");
            case NUXT ->
                List.of("site.url", "i18n.baseUrl", "sitemap.hostname", "runtimeConfig.public.siteUrl", "llms.domain");
            case GATSBY -> List.of("siteMetadata.siteUrl");
            case SVELTEKIT -> List.of("kit.prerender.origin");
            default -> List.of();
        };
        return keys.stream().map(key -> at(app.configFile(), app.config(), key));
    }

    private static Stream<StatedUrl> metadataBase(App app, RepoPath file) {
        if (app.kind() != AppKind.NEXT || !AppCode.SCRIPTS.contains(file.extension())) {
            return Stream.empty();
        }
        AppCode code = app.code();
        Data metadata = code.export(file, "metadata").or(code.call(file, "generateMetadata", Data.of(Map.of())));
        String text = code.text(file);
        Matcher written = METADATA_BASE.matcher(text);
        boolean isWrittenHere = written.find();
        int line = SourceFile.lineAt(
                text, Math.max(0, text.indexOf(text.contains("metadataBase") ? "metadataBase" : "etadata")));
        Optional<String> base = metadata.get("metadataBase")
                .text()
                .or(() -> isWrittenHere
                        ? code.valueIn(file, written.group("value"), line).text()
                        : Optional.empty());
        return Stream.of(
                new StatedUrl(base, file, line, "metadataBase"),
                new StatedUrl(origin(metadata.get("alternates").get("canonical")), file, line, "alternates.canonical"),
                new StatedUrl(origin(metadata.get("openGraph").get("url")), file, line, "openGraph.url"));
    }

    /** Only an HTML template's link is sure to name the home page, and so to show the base path. */
    private static Stream<StatedUrl> inHead(App app, RepoPath file) {
        String text = app.code().text(file);
        List<StatedUrl> found = new ArrayList<>();
        Matcher tag = HEAD_TAG.matcher(text);
        while (tag.find()) {
            Matcher value = TAG_URL.matcher(tag.group());
            if (NAMES_THIS_PAGE.matcher(tag.group()).find() && value.find()) {
                int line = SourceFile.lineAt(text, tag.start());
                Data url = value.group("text") == null
                        ? app.code().valueIn(file, value.group("code"), line)
                        : Data.of(value.group("text").replaceFirst("index\\.html$", ""));
                found.add(new StatedUrl(file.extension().equals("html") ? url.text() : origin(url), file, line, ""));
            }
        }
        return found.stream();
    }

    /** The scripts that make {@code sitemap.xml} and {@code robots.txt} have to know the site's origin. */
    private static Stream<StatedUrl> inCrawlerRoutes(App app) {
        return Stream.of("app/", "src/app/", "src/pages/", "src/routes/", "server/routes/")
                .flatMap(folder -> Stream.of("sitemap", "robots").flatMap(name -> {
                    String served = folder + name + (name.equals("robots") ? ".txt" : ".xml");
                    return app.code().script(folder + name, served, served + "/route", served + "/+server").stream();
                }))
                .flatMap(file -> {
                    Data result = app.code().defaultExport(file);
                    Stream<Data> variables = app.code().declarations(file).entries().entrySet().stream()
                            .filter(variable ->
                                    URL_VARIABLE.matcher(variable.getKey()).matches())
                            .map(Map.Entry::getValue);
                    int lines = (int) app.code().text(file).lines().count();
                    return Stream.concat(Stream.of(result.get(0).get("url"), result.get("sitemap")), variables)
                            .map(url -> new StatedUrl(
                                    origin(url), file, url.line() > lines ? 1 : Math.max(1, url.line()), ""));
                });
    }

    private static StatedUrl cname(App app, RepoPath folder) {
        RepoPath file = folder.resolve("CNAME");
        Optional<String> host = app.code().text(file).strip().lines().findFirst();
        return new StatedUrl(host.map(name -> "https://" + name.strip()), file, 1, "");
    }

    private static Optional<String> origin(Data url) {
        return url.text().flatMap(SiteUrl::parse).map(SiteUrl::origin);
    }
}
