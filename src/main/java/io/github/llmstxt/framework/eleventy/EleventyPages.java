package io.github.llmstxt.framework.eleventy;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Dates;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.script.Script;
import io.github.llmstxt.language.template.Syntax;
import io.github.llmstxt.language.template.Values;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a site's templates, and works out the data and route of each. Follows {@code TemplatePermalink.js}. */
final class EleventyPages {
    private static final Pattern DATE_IN_NAME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)-(.*)");

    private final LoadContext context;
    private final EleventyConfig config;
    private final DataCascade cascade;
    private final Extensions extensions;
    private final RepoPath input;

    EleventyPages(LoadContext context, EleventyConfig config, DataCascade cascade, Extensions extensions) {
        this.context = context;
        this.config = config;
        this.cascade = cascade;
        this.extensions = extensions;
        this.input = config.input();
    }

    /** A template whose permalink is {@code false} is no page. */
    List<EleventyPage> read() {
        Predicate<RepoPath> ignored = ignored();
        Set<String> formats = config.formats();
        List<RepoPath> files = context.repository().walk(input, ignored.negate()).stream()
                .filter(file -> formats.contains(file.extension()) && !ignored.test(file))
                .toList();
        return context
                .readPages(files, file -> new SourceFile(file.path(), file.frontMatter(), "", file.bodyLine()))
                .stream()
                .flatMap(file -> page(file).stream())
                .toList();
    }

    private Predicate<RepoPath> ignored() {
        List<String> patterns = new ArrayList<>();
        boolean usesGitIgnore = config.calls("setUseGitIgnore").stream()
                .noneMatch(call -> call.argument(0).isFalse());
        List<RepoPath> lists =
                new ArrayList<>(List.of(config.root().resolve(".eleventyignore"), input.resolve(".eleventyignore")));
        lists.addAll(usesGitIgnore ? List.of(config.root().resolve(".gitignore")) : List.of());
        for (RepoPath list : lists.stream().filter(context.repository()::isFile).toList()) {
            context.repository()
                    .text(list)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("!"))
                    .forEach(line -> patterns.add(list.sibling(line).value()));
        }
        config.calls("ignores.add")
                .forEach(call -> call.argument(0)
                        .text()
                        .ifPresent(glob ->
                                patterns.add(Script.path(glob, config.root()).value())));
        Predicate<String> matches = Glob.anyOf(patterns);
        List<RepoPath> reserved = List.of(config.includes(), config.layouts(), config.data(), config.output());
        return path -> reserved.contains(path) || path.name().startsWith(".") || matches.test(path.value());
    }

    private Optional<EleventyPage> page(SourceFile file) {
        RepoPath source = file.path();
        Data own = cascade.of(file);
        Optional<Syntax> syntax = config.syntax(source.extension(), own.get("templateEngineOverride"));
        Map<String, Data> data = new LinkedHashMap<>(own.entries());
        data.put("page", pageVariable(source, own));
        own.get("pagination")
                .get("alias")
                .text()
                .ifPresent(alias -> data.put(alias, new Data.Unknown("pagination", 0)));
        Map<String, Data> computed =
                new LinkedHashMap<>(own.get("eleventyComputed").entries());
        Data rule = Optional.ofNullable(computed.remove("permalink")).orElse(own.get("permalink"));
        computed.forEach((key, value) -> data.put(key, compute(value, data, syntax)));
        Data permalink = compute(rule, data, syntax);
        // A computed permalink often hands back the plain one, which is a template of its own.
        permalink = rule.text().isPresent() ? permalink : compute(permalink.or(own.get("permalink")), data, syntax);
        if (permalink.isFalse() || Values.text(permalink).strip().equals("false")) {
            return Optional.empty();
        }
        Optional<Route> route = permalink.isUnknown()
                ? givenRoute(source)
                : Optional.of(route(source, Values.text(permalink).strip()));
        route.ifPresent(known ->
                data.merge("page", Data.of(Map.of("url", Data.of("/" + known.path()))), Data::overriddenBy));
        return Optional.of(new EleventyPage(source, Data.of(data), route, syntax));
    }

    private Optional<Route> givenRoute(RepoPath source) {
        return Optional.ofNullable(context.settings().overrides().get(source.relativeTo(context.settingsFolder())))
                .flatMap(Settings.PageOverride::url)
                .map(Route::of);
    }

    private Data pageVariable(RepoPath source, Data own) {
        RepoPath path = RepoPath.of(source.relativeTo(input));
        Matcher dated = DATE_IN_NAME.matcher(path.value());
        Data date = own.get("date").or(dated.find() ? Data.of(dated.group(1)) : Data.ABSENT);
        String name = withoutDate(path.stem());
        Map<String, Data> page = new LinkedHashMap<>();
        page.put(
                "fileSlug",
                Data.of(name.equals("index") ? withoutDate(path.parent().name()) : name));
        page.put("filePathStem", Data.of("/" + path.sibling(name).value()));
        page.put("inputPath", Data.of("./" + source.relativeTo(config.root())));
        page.put("outputFileExtension", Data.of("html"));
        page.put(
                "date",
                Dates.parse(Values.text(date), ZoneOffset.UTC).isPresent()
                        ? date
                        : new Data.Unknown("the file's date", 0));
        return Data.of(page);
    }

    private static String withoutDate(String name) {
        Matcher dated = DATE_IN_NAME.matcher(name);
        return dated.find() ? dated.group(2) : name;
    }

    private Data compute(Data value, Map<String, Data> data, Optional<Syntax> syntax) {
        if (config.script().isFunction(value)) {
            return call(value, data);
        }
        if (value.isMapping()) {
            Map<String, Data> members = new LinkedHashMap<>();
            value.entries().forEach((key, member) -> members.put(key, compute(member, data, syntax)));
            return Data.of(members);
        }
        if (!Values.text(value).contains("{")) {
            return value;
        }
        return extensions.renderValue(
                Values.text(value),
                syntax.orElse(Syntax.LIQUID_JS),
                Values.with(cascade.globals(), data),
                config.file());
    }

    /** Global data can be large, so a function gets it only once it has shown that it needs it. */
    private Data call(Data function, Map<String, Data> data) {
        Map<String, Data> local = new LinkedHashMap<>(data);
        Stream.concat(cascade.globals().entries().keySet().stream(), Stream.of("collections"))
                .forEach(key -> local.putIfAbsent(key, new Data.Unknown(key, 0)));
        Data result = config.script().call(function, Data.of(local));
        if (!result.isUnknown()) {
            return result;
        }
        local.putAll(Values.with(cascade.globals(), data).entries());
        return config.script().call(function, Data.of(local));
    }

    private Route route(RepoPath source, String permalink) {
        if (!permalink.isEmpty()) {
            String path = "/" + permalink;
            return Route.of(path.endsWith("/index.html") ? path.substring(0, path.lastIndexOf('/') + 1) : path);
        }
        RepoPath path = RepoPath.of(source.relativeTo(input));
        boolean isIndex =
                path.stem().equals("index") || path.stem().equals(path.parent().name());
        return Route.of((isIndex ? path.parent() : path.sibling(path.stem())).value() + "/");
    }
}
