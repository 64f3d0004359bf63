package io.github.llmstxt.framework.app.project;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.app.page.AppImports;
import io.github.llmstxt.language.script.PageScope;
import io.github.llmstxt.language.script.Script;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an app's scripts. Code that cannot be read or evaluated gives an unknown, so it never stops a run. */
public final class AppCode {
    public static final Set<String> SCRIPTS = Set.of("js", "jsx", "ts", "tsx", "mjs", "mts", "cjs");

    private static final Set<String> OTHER_TEXT =
            Set.of("cts", "astro", "svelte", "vue", "html", "md", "mdx", "svx", "mdoc", "json", "jsonc", "yaml", "yml");
    private static final Pattern ASTRO_SCRIPT = Pattern.compile("(?s)\\A\\s*+---(?<code>.*?)\\n---");
    private static final Pattern SCRIPT_TAG = Pattern.compile("(?s)<script\\b[^>]*+>(?<code>.*?)</script>");
    private static final Pattern IMPORT = Pattern.compile("\\b(?:from|import)\\s*+['\"](?<source>[^'\"\\n]++)['\"]");
    private static final Set<String> NOT_CODE = Set.of("public", "static", "dist", "build", "out", "tests", "test");

    private final Repository repository;
    private final RepoPath root;
    private final Map<String, String> env;
    private final Map<String, RepoPath> aliases;
    private final Script blank;

    private AppCode(Repository repository, RepoPath root, Map<String, String> env, Map<String, RepoPath> aliases) {
        this.repository = repository;
        this.root = root;
        this.env = env;
        this.aliases = aliases;
        this.blank = new Script(repository, root, env, aliases);
    }

    static AppCode of(Repository repository, RepoPath root, Map<String, String> env) {
        return new AppCode(repository, root, env, AppImports.aliases(repository, root));
    }

    public String text(RepoPath file) {
        return repository.textOrEmpty(file);
    }

    /** The text as a string in JavaScript. */
    public static String quoted(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'";
    }

    /** The same code, where importing a package gives a small script of ours that stands in for it. */
    public AppCode withPackage(String name, String script) {
        RepoPath file = root.resolve(".stand-ins/" + Names.slug(name) + ".js");
        return withAlias(name, file).withFile(file, script);
    }

    public AppCode withAlias(String prefix, RepoPath target) {
        Map<String, RepoPath> more = new TreeMap<>(aliases);
        more.put(prefix, target);
        return new AppCode(repository, root, env, more);
    }

    /** The same code, with a file that the build would write. */
    public AppCode withFile(RepoPath file, String script) {
        Supplier<byte[]> bytes = () -> script.getBytes(StandardCharsets.UTF_8);
        return new AppCode(repository.with(Map.of(file, bytes), Set.of()), root, env, aliases);
    }

    public Data evaluate(Function<Script, Data> reader) {
        try {
            return reader.apply(blank.afresh());
        } catch (InputException e) {
            return new Data.Unknown("code that cannot be read (" + e.getMessage() + ")", 0);
        }
    }

    public Data defaultExport(RepoPath file) {
        return evaluate(script -> script.defaultExport(file));
    }

    public Data export(RepoPath file, String name) {
        return text(file).contains(name) ? evaluate(script -> script.export(file, name)) : Data.ABSENT;
    }

    /** What an exported function returns; absent if the file exports nothing of that name. */
    public Data call(RepoPath file, String name, Data argument) {
        if (!text(file).contains(name)) {
            return Data.ABSENT;
        }
        if (!SCRIPTS.contains(file.extension())) {
            return inScope(file, scope -> scope.evaluate(name + "({})", 1));
        }
        return evaluate(script -> {
            Data function = script.export(file, name);
            return script.isFunction(function) ? script.call(function, argument) : function;
        });
    }

    /** The file's top-level variables, exported or not. */
    public Data declarations(RepoPath file) {
        return inScope(file, PageScope::declarations);
    }

    /** An expression's value at the top level of a file. */
    public Data valueIn(RepoPath file, String expression, int line) {
        return inScope(file, scope -> scope.evaluate(expression, line));
    }

    /** The first script in the app's folder with one of these paths, which lack the extension. */
    public Optional<RepoPath> script(String... stems) {
        return Stream.of(stems)
                .flatMap(stem -> SCRIPTS.stream().sorted().map(extension -> root.resolve(stem + "." + extension)))
                .filter(repository::isFile)
                .findFirst();
    }

    /** The app's own scripts, less tests and what a build wrote. */
    public Stream<RepoPath> scripts() {
        return repository
                .walk(root, folder -> !folder.name().startsWith(".") && !NOT_CODE.contains(folder.name()))
                .stream()
                .filter(file -> SCRIPTS.contains(file.extension()));
    }

    /** The file, then the repository's code and text that it imports, at most that many imports away. */
    public List<RepoPath> withImports(RepoPath file, int depth) {
        Script script = blank.afresh();
        Set<RepoPath> found = new LinkedHashSet<>(List.of(file));
        List<RepoPath> newest = List.of(file);
        for (int level = 0; level < depth; level++) {
            List<RepoPath> next = new ArrayList<>();
            for (RepoPath importer : newest) {
                PageScope scope = script.scope(importer, Map.of());
                Matcher clause = IMPORT.matcher(text(importer));
                while (clause.find()) {
                    scope.fileOf(new PageScope.Import(clause.group("source"), "*", 1))
                            .filter(AppCode::isText)
                            .filter(found::add)
                            .ifPresent(next::add);
                }
            }
            newest = next;
        }
        return List.copyOf(found);
    }

    /** Images, fonts and the like are imported too. */
    private static boolean isText(RepoPath file) {
        return SCRIPTS.contains(file.extension()) || OTHER_TEXT.contains(file.extension());
    }

    /** The place that an import's path names, which need not exist. */
    public Optional<RepoPath> locate(RepoPath importer, String path) {
        if (path.startsWith(".")) {
            return Optional.of(importer.sibling(path));
        }
        return aliases.keySet().stream()
                .filter(path::startsWith)
                .max(Comparator.comparingInt(String::length))
                .map(prefix -> aliases.getOrDefault(prefix, root).resolve(path.substring(prefix.length())));
    }

    private Data inScope(RepoPath file, Function<PageScope, Data> reader) {
        return evaluate(script -> {
            PageScope scope = script.scope(file, Map.of());
            String text = text(file);
            if (SCRIPTS.contains(file.extension())) {
                scope.run(text, 1);
            } else {
                Matcher block = (file.extension().equals("astro") ? ASTRO_SCRIPT : SCRIPT_TAG).matcher(text);
                while (block.find()) {
                    scope.run(block.group("code"), SourceFile.lineAt(text, block.start("code")));
                }
            }
            return reader.apply(scope);
        });
    }
}
