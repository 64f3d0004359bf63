package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.template.Values;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A Hugo site's merged production config. Hugo ignores the case of keys, so here they are all in lower case. Follows
 * {@code config/allconfig/load.go}.
 *
 * @param file where a missing setting should be added
 */
record HugoConfig(Data values, RepoPath file, String environment) {
    private static final List<String> EXTENSIONS = List.of("toml", "yaml", "yml", "json");
    private static final Set<String> ROOT_NAMES = Set.of("hugo", "config");

    /** The files that hold the root of the config, strongest last. */
    static List<RepoPath> rootFiles(Repository repository, RepoPath root) {
        return Stream.of(root, root.resolve("config/_default"))
                .flatMap(folder -> Stream.of("hugo.", "config.")
                        .flatMap(stem -> EXTENSIONS.stream().map(extension -> folder.resolve(stem + extension)))
                        .filter(repository::isFile)
                        .limit(1))
                .toList();
    }

    static HugoConfig read(LoadContext context) {
        Repository repository = context.repository();
        RepoPath root = context.root();
        Map<String, String> env = context.settings().env();
        String environment = env.getOrDefault("HUGO_ENVIRONMENT", "production");
        List<RepoPath> rootFiles = rootFiles(repository, root);
        Data values = Data.of(Map.of());
        for (RepoPath file : rootFiles) {
            values = values.overriddenBy(lowerCased(repository.data(file)));
        }
        for (String folder : List.of("_default", environment)) {
            for (RepoPath file : repository.walk(root.resolve("config/" + folder))) {
                if (EXTENSIONS.contains(file.extension()) && !rootFiles.contains(file)) {
                    values = values.overriddenBy(placed(file, lowerCased(repository.data(file))));
                }
            }
        }
        values = values.overriddenBy(buildFlags(repository, root)).overriddenBy(overrides(env));
        return new HugoConfig(values, rootFiles.isEmpty() ? root : rootFiles.get(0), environment);
    }

    /** {@code params.toml} holds the {@code params} key, and {@code menus.de.toml} a language's {@code menus}. */
    private static Data placed(RepoPath file, Data content) {
        String[] name = file.stem().toLowerCase(Locale.ROOT).split("\\.", 2);
        String key = name[0].equals("menu") ? "menus" : name[0];
        boolean wrapped = content.entries().size() == 1 && content.entries().containsKey(name[0]);
        Data value = ROOT_NAMES.contains(key) ? content : under(key, wrapped ? content.get(name[0]) : content);
        return name.length == 1 ? value : under("languages", under(name[1], key.equals("languages") ? content : value));
    }

    private static Data under(String key, Data value) {
        return Data.of(Map.of(key, value));
    }

    /** The flags of the production build, where Netlify's config states them. */
    private static Data buildFlags(Repository repository, RepoPath root) {
        Data netlify =
                repository.firstFile(root, "netlify.toml").map(repository::data).orElse(Data.ABSENT);
        String command = Values.at(netlify, "context.production.command")
                .or(Values.at(netlify, "build.command"))
                .text()
                .orElse("");
        Map<String, Data> flags = new LinkedHashMap<>();
        boolean inHugo = false;
        for (String word : command.split("\\s+", -1)) {
            inHugo = word.equals("hugo") || (inHugo && !word.equals("&&") && !word.equals(";"));
            switch (inHugo ? word : "") {
                case "-D", "--buildDrafts" -> flags.put("builddrafts", Data.of(true));
                case "-F", "--buildFuture" -> flags.put("buildfuture", Data.of(true));
                case "-E", "--buildExpired" -> flags.put("buildexpired", Data.of(true));
                default -> {}
            }
        }
        return Data.of(flags);
    }

    /** {@code HUGO_BASEURL} sets {@code baseURL}, and {@code HUGO_PARAMS_VERSION} sets {@code params.version}. */
    private static Data overrides(Map<String, String> env) {
        Data overrides = Data.ABSENT;
        for (Map.Entry<String, String> variable : new TreeMap<>(env).entrySet()) {
            String[] keys = variable.getKey().toLowerCase(Locale.ROOT).split("_", -1);
            if (keys.length > 1 && keys[0].equals("hugo")) {
                Data value = Data.of(variable.getValue());
                for (int i = keys.length - 1; i > 0; i--) {
                    value = under(keys[i], value);
                }
                overrides = overrides.overriddenBy(value);
            }
        }
        return overrides;
    }

    static Data lowerCased(Data data) {
        if (data.isSequence()) {
            return Data.of(data.items().stream().map(HugoConfig::lowerCased).toList());
        }
        if (!data.isMapping()) {
            return data;
        }
        Map<String, Data> members = new LinkedHashMap<>();
        data.entries().forEach((key, value) -> members.put(key.toLowerCase(Locale.ROOT), lowerCased(value)));
        return new Data.Mapping(members, Map.of(), data.line());
    }

    /** Hugo takes the text {@code "true"} for the flag. */
    /** As Go's {@code strconv.ParseBool} reads it. */
    static boolean isOn(Data flag) {
        return flag.saysTrue() || flag.text().orElse("").matches("[1tT]");
    }

    Data get(String key) {
        return values.get(key);
    }

    boolean isOn(String key) {
        return isOn(get(key));
    }

    String title() {
        return Values.text(get("title"));
    }

    String description() {
        return Values.text(get("params").get("description").or(get("description")));
    }

    String defaultLanguage() {
        List<String> languages = languages();
        return get("defaultcontentlanguage")
                .nonBlankText()
                .map(code -> code.toLowerCase(Locale.ROOT))
                .orElse(languages.isEmpty() || languages.contains("en") ? "en" : languages.get(0));
    }

    /** Every configured language by weight, disabled ones too. */
    List<String> languages() {
        Data languages = get("languages");
        return languages.entries().keySet().stream()
                .filter(code -> languages.get(code).isMapping())
                .sorted(Comparator.comparingInt(
                        code -> Values.asInt(languages.get(code).get("weight"), Integer.MAX_VALUE)))
                .toList();
    }

    /** The config as a site of that language sees it. */
    HugoConfig in(String language) {
        return new HugoConfig(values.overriddenBy(get("languages").get(language)), file, environment);
    }

    /** Whether the language is built, and served from the default language's host. */
    boolean serves(String language) {
        Data own = get("languages").get(language);
        boolean disabled = isOn(own.get("disabled"))
                || get("disablelanguages").texts().stream().anyMatch(language::equalsIgnoreCase);
        boolean known = language.equals(defaultLanguage())
                || (own.isMapping() && own.get("baseurl").isAbsent());
        return known && !disabled;
    }

    /** What the routes of the language start with. */
    String prefix(String language) {
        boolean ownHost = !get("languages").get(language).get("baseurl").isAbsent();
        boolean bare = ownHost || (language.equals(defaultLanguage()) && !isOn("defaultcontentlanguageinsubdir"));
        return dimensionPrefix("role") + dimensionPrefix("version") + (bare ? "" : language + "/");
    }

    private String dimensionPrefix(String dimension) {
        Optional<String> name = get("defaultcontent" + dimension).nonBlankText();
        return name.isPresent() && isOn("defaultcontent" + dimension + "insubdir") ? name.get() + "/" : "";
    }
}
