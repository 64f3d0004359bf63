package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.source.OwnFolders;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Evidence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the routes, plugins and scripts with which a site's own build makes llms.txt. */
final class Makers {
    private static final List<String> ROUTE_FOLDERS =
            List.of("app", "pages", "routes", "server", "functions", "src/app", "src/pages", "src/routes");
    private static final List<String> TEMPLATE_FOLDERS = List.of("", "src", "content", "pages", "_pages", "docs");

    /** Such as {@code llms.txt/route.ts}, {@code llms.txt/+server.js}, {@code llms.txt.ts} or {@code llms[.]txt.tsx}. */
    private static final Pattern ROUTE_FILE = Pattern.compile(
            "(?:.*[/.])?\\[?llms(?<full>-full)?(?:\\.|\\[\\.])txt]?(?:/(?:route|\\+server|index|page)|\\.get)?\\.[cm]?[jt]sx?");

    private static final Pattern PERMALINK = Pattern.compile("permalink\\W{1,6}llms(?<full>-full)?\\.txt");
    /** A rewrite in a config, or a route in a server's code. */
    private static final Pattern DECLARED_ROUTE = Pattern.compile(
            "(?:\\bsource\\W{1,3}|\\b(?:get|route|path|HandleFunc)[ (]\\s*r?)['\"`]\\^?/?llms\\\\?\\.txt\\$?['\"`]");

    private static final Pattern ROUTE_TABLE =
            Pattern.compile("(?:routes|urls|app|main|server|index|web)\\.(?:[cm]?[jt]s|py|rb|php|go)");
    private static final Pattern SCRIPT_PATH = Pattern.compile("[\\w./-]+\\.(?:[cm]?[jt]s|py|sh|rb)(?![\\w.])");
    private static final Pattern LOCAL_PLUGIN =
            Pattern.compile("(?<=['\"])\\.\\.?/[\\w./-]*(?i:llm)[\\w./-]*(?=['\"])");
    private static final List<String> MODULE_ENDINGS = List.of("", ".js", ".ts", ".mjs", "/index.js", "/index.ts");
    /** The name as a path in code, not as part of a URL or a sentence. */
    private static final Pattern OUTPUT_NAME = Pattern.compile(
            "(?:['\"`]|>\\s*)(?![\\w+]+://)(?:[\\w${}./-]*[\\w}.]/)?llms(?<full>-full)?\\.txt['\"`\\s]");

    private static final Pattern WRITES = Pattern.compile(
            "writeFile|writeTextFile|outputFile|emitFile|write_text|\\.write\\(|open\\([^)]*['\"]w|>\\s*\\S*llms");
    private static final Pattern RUNS_THIS_TOOL = Pattern.compile("llmstxt(?:\\.jar)?\\W{1,4}generate");
    private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^[ \\t]*(?://|#|/?\\*).*$");

    private final Repository repository;
    private final Candidate site;
    private final RepoPath root;

    Makers(Repository repository, Candidate site) {
        this.repository = repository;
        this.site = site;
        this.root = site.root();
    }

    /** The makers of the index come first. A route in a server's code may only send a file that is committed. */
    List<Maker> find(boolean hasCommittedIndex) {
        List<Maker> makers = new ArrayList<>(routes());
        Optional.ofNullable(KnownMakers.HOSTS.get(site.framework().id()))
                .ifPresent(host ->
                        makers.add(new Maker(host.name(), new Evidence(root.resolve(host.config()), 1), true)));
        for (RepoPath config : filesIn(KnownMakers.CONFIG_FOLDERS, KnownMakers.CONFIG)) {
            makers.addAll(inConfig(config));
        }
        for (RepoPath template : filesIn(TEMPLATE_FOLDERS, Pattern.compile("llms.*\\.(?!txt$)\\w+"))) {
            firstIn(template, PERMALINK).ifPresent(makers::add);
        }
        if (!hasCommittedIndex) {
            filesIn(List.of("", "app", "src", "config", "routes", "server"), ROUTE_TABLE)
                    .forEach(table -> firstIn(table, DECLARED_ROUTE).ifPresent(makers::add));
        }
        scripts().forEach(script -> writer(script).ifPresent(makers::add));
        return makers.stream()
                .distinct()
                .sorted(Comparator.comparing(maker -> !maker.makesIndex()))
                .toList();
    }

    private List<Maker> routes() {
        List<Maker> routes = new ArrayList<>();
        for (String folder : ROUTE_FOLDERS) {
            for (RepoPath file : repository.walk(root.resolve(folder), OwnFolders::includes)) {
                if (file.value().contains("llms")) {
                    Matcher route = ROUTE_FILE.matcher(file.value());
                    if (route.matches()) {
                        routes.add(new Maker(file.value(), new Evidence(file, 1), route.group("full") == null));
                    }
                }
            }
        }
        routes.sort(Comparator.comparingInt(route -> route.name().length()));
        return routes;
    }

    private List<Maker> inConfig(RepoPath config) {
        String code = code(config);
        List<Maker> makers = new ArrayList<>();
        if (!code.contains("llm") && !code.contains("docus'") && !code.contains("docus\"")) {
            return makers;
        }
        Matcher plugin = KnownMakers.PLUGIN.matcher(code);
        if (plugin.find()) {
            makers.add(new Maker(plugin.group("name"), Evidence.at(config, code, plugin.start()), true));
        }
        LOCAL_PLUGIN
                .matcher(code)
                .results()
                .flatMap(path -> MODULE_ENDINGS.stream().map(ending -> config.sibling(path.group() + ending)))
                .filter(repository::isFile)
                .forEach(module -> writer(module).ifPresent(makers::add));
        writer(config).or(() -> firstIn(config, DECLARED_ROUTE)).ifPresent(makers::add);
        return makers;
    }

    /** The scripts that the site's package, the repository's package and its workflows run. */
    private List<RepoPath> scripts() {
        Stream<RepoPath> callers = Stream.concat(
                Stream.of(root, RepoPath.ROOT)
                        .distinct()
                        .flatMap(folder -> Stream.of("package.json", "Makefile", "netlify.toml", ".readthedocs.yaml")
                                .map(folder::resolve)),
                repository.list(RepoPath.of(".github/workflows")).stream());
        return callers.filter(repository::isFile)
                .flatMap(caller -> SCRIPT_PATH
                        .matcher(code(caller))
                        .results()
                        .map(MatchResult::group)
                        .flatMap(path -> Stream.of(caller.sibling(path), root.resolve(path), RepoPath.of(path)))
                        .filter(script -> repository.isFile(script) && isAboutSite(script, caller)))
                .distinct()
                .toList();
    }

    /** A script outside the site may write another site's index. */
    private boolean isAboutSite(RepoPath script, RepoPath caller) {
        return script.isWithin(root) || caller.isWithin(root) || code(script).contains(root.name());
    }

    private Optional<Maker> writer(RepoPath script) {
        String code = code(script);
        if (!code.contains("llms")
                || !WRITES.matcher(code).find()
                || RUNS_THIS_TOOL.matcher(code).find()) {
            return Optional.empty();
        }
        Optional<Maker> found = Optional.empty();
        for (Matcher name = OUTPUT_NAME.matcher(code); name.find(); ) {
            boolean isIndex = name.group("full") == null;
            if (found.isEmpty() || (isIndex && !found.get().makesIndex())) {
                found = Optional.of(new Maker(script.value(), Evidence.at(script, code, name.start()), isIndex));
            }
        }
        return found;
    }

    private Optional<Maker> firstIn(RepoPath file, Pattern sign) {
        String code = code(file);
        Matcher found = sign.matcher(code);
        return code.contains("llms") && found.find()
                ? Optional.of(new Maker(
                        file.value(),
                        Evidence.at(file, code, found.start()),
                        !found.group().contains("-full")))
                : Optional.empty();
    }

    private List<RepoPath> filesIn(List<String> folders, Pattern name) {
        return folders.stream()
                .flatMap(folder -> repository.list(root.resolve(folder)).stream())
                .filter(file -> name.matcher(file.name()).matches() && repository.isFile(file))
                .toList();
    }

    /** A file less the lines that are commented out. One that cannot be read shows no maker. */
    private String code(RepoPath file) {
        return COMMENT_LINE.matcher(repository.textOrEmpty(file)).replaceAll("");
    }
}
