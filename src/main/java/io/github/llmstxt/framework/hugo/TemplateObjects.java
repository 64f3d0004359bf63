package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.gotemplate.GoCollections;
import io.github.llmstxt.language.gotemplate.GoHost;
import io.github.llmstxt.language.gotemplate.GoTemplate;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Inserts;
import io.github.llmstxt.language.template.Node;
import io.github.llmstxt.language.template.Shortcode;
import io.github.llmstxt.language.template.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The site, its pages and a shortcode, as templates see them. Each is a mapping, tagged with its kind. Follows
 * {@code resources/page/page.go} and {@code hugolib/shortcode.go}.
 */
final class TemplateObjects implements GoHost {
    private static final String SITE = "hugo site";
    private static final String PAGE = "hugo page";
    private static final String SHORTCODE = "hugo shortcode";
    private static final String FILE = "hugo file";
    private static final String SCRATCH = "hugo scratch";

    private final HugoSite site;
    private final HugoPage page;
    private final Inserts inserts;
    private final PageContext context;
    private final References references;
    private final FileShortcodes files;
    private final Place place;
    private final Map<String, Data> scratch = new HashMap<>();

    /** {@code place} is where the shortcode is used. */
    TemplateObjects(
            HugoSite site, HugoPage page, Inserts inserts, References references, FileShortcodes files, Place place) {
        this.site = site;
        this.page = page;
        this.inserts = inserts;
        this.context = inserts.context();
        this.references = references;
        this.files = files;
        this.place = place;
    }

    Data shortcode(Shortcode code, String inner) {
        Arguments arguments = code.arguments();
        boolean isNamed = !arguments.named().isEmpty();
        return object(
                SHORTCODE,
                Map.of(
                        "Name", Data.of(code.name()),
                        "Position", Data.of(code.place().file().value()),
                        "Inner", Data.of(inner),
                        "InnerDeindent", Data.of(inner),
                        "IsNamedParams", Data.of(isNamed),
                        "Params", isNamed ? Data.of(arguments.named()) : Data.of(arguments.positional())));
    }

    @Override
    public boolean isObject(String name) {
        return name.equals("site") || name.equals("hugo") || name.equals("page");
    }

    @Override
    public Optional<List<Node>> partial(String name) {
        return site.templates().partial(name).map(ShortcodeTemplates.Template::nodes);
    }

    /** The functions that depend on the site. */
    @Override
    public Optional<Data> function(String name, Arguments arguments) {
        String path = arguments.text(0);
        return Optional.ofNullable(
                switch (name) {
                    case "site", "hugo" -> siteObject();
                    case "page" -> pageObject(page);
                    case "relURL", "absURL" -> url(path);
                    case "relLangURL", "absLangURL" ->
                        url(
                                Urls.hasScheme(path)
                                        ? path
                                        : site.inLanguage(
                                                "/" + path, page.file().language()));
                    case "ref", "relref" -> Data.of(references.ref(arguments.text(1), Optional.empty(), place));
                    case "markdownify" -> Data.of(inserts.markdown(Passage.at(path, place)));
                    case "urlize" -> Data.of(Permalinks.safePath(path).toLowerCase(Locale.ROOT));
                    case "getenv", "os.Getenv" ->
                        Data.of(context.settings().env().getOrDefault(path, ""));
                    case "i18n", "T" -> translation(path);
                    case "readFile", "os.ReadFile" ->
                        file(path)
                                .map(file -> Data.of(context.repository().text(file)))
                                .orElse(new Data.Unknown(path, 0));
                    // A file that is not there may be one that the build makes.
                    case "fileExists", "os.FileExists" ->
                        file(path).isPresent() ? Data.of(true) : new Data.Unknown(path, 0);
                    case "highlight", "transform.Highlight" ->
                        Data.of(inserts.code(arguments.text(1), Lines.trim(path)));
                    default -> null;
                });
    }

    @Override
    public Data member(Data owner, String name, List<Data> given) {
        if (!(owner instanceof Data.Tagged object)) {
            if (owner.isSequence()) {
                return GoCollections.ordered(owner, name);
            }
            return owner.text().isPresent() || !given.isEmpty()
                    ? new Data.Unknown(name, 0)
                    : GoCollections.index(owner, Data.of(name));
        }
        Arguments arguments = new Arguments(given, Map.of());
        if (object.name().equals(SCRATCH)) {
            return scratch(Values.text(object), name, arguments);
        }
        String key = arguments.text(0).toLowerCase(Locale.ROOT);
        return switch (name) {
            case "Scratch", "Store" -> new Data.Tagged(SCRATCH, Data.of(object.name()), 0);
            case "Get" ->
                GoCollections.index(object.get("Params"), arguments.get(0)).or(Data.of(""));
            case "Site" -> siteObject();
            case "Page" -> object.name().equals(PAGE) ? object : pageObject(page);
            case "Param" ->
                Values.at(object.get("Params"), key).or(Values.at(page.config().get("params"), key));
            case "GetPage" ->
                references
                        .find(arguments.text(0), page.file().language())
                        .map(this::pageObject)
                        .orElse(Data.ABSENT);
            case "RenderString" -> Data.of(inserts.markdown(Passage.at(arguments.text(given.size() - 1), place)));
            case "RenderShortcodes", "Content" ->
                pageOf(object)
                        // While its shortcodes run, a page has no content yet.
                        .map(other ->
                                other.file().equals(page.file()) ? Passage.at("", place) : files.page(other, place))
                        .map(text -> Data.of(name.equals("Content") ? inserts.markdown(text) : text.text()))
                        .orElse(new Data.Unknown(name, 0));
            case "Pages", "RegularPages", "Sections" ->
                pageOf(object).map(section -> children(section, name)).orElse(new Data.Unknown(name, 0));
            default -> object.get(name).or(new Data.Unknown(name, 0));
        };
    }

    private Optional<HugoPage> pageOf(Data.Tagged object) {
        return site.tree(page.file().language())
                .at(RepoPath.of(Values.text(object.get("Path"))))
                .filter(found -> object.name().equals(PAGE));
    }

    private Data children(HugoPage section, String list) {
        String unwanted = list.equals("Sections") ? "page" : list.equals("RegularPages") ? "section" : "";
        return Data.of(site.tree(page.file().language()).children(section).stream()
                .filter(child -> !child.file().kind().equals(unwanted) && site.isListed(child))
                .map(this::pageObject)
                .toList());
    }

    /** A shortcode's own notes start empty, but any template may have written to the page's and the site's. */
    private Data scratch(String owner, String method, Arguments arguments) {
        String key = owner + " " + arguments.text(0);
        Data stored = scratch.getOrDefault(key, owner.equals(SHORTCODE) ? Data.ABSENT : new Data.Unknown(key, 0));
        Data given = arguments.get(1);
        switch (method) {
            case "Get" -> {
                return stored;
            }
            case "Set" -> scratch.put(key, given);
            case "Add" ->
                scratch.put(
                        key,
                        stored.isAbsent()
                                ? given
                                : stored.isSequence()
                                        ? GoCollections.appended(
                                                stored, given.isSequence() ? given.items() : List.of(given))
                                        : new Data.Unknown(key, 0));
            default -> throw new GoTemplate.Unsupported();
        }
        return Data.of("");
    }

    private Data siteObject() {
        return object(
                SITE,
                Map.of(
                        "Title", Data.of(page.config().title()),
                        "BaseURL", Data.of(context.site().url().toString()),
                        "Params", page.config().get("params").or(Data.of(Map.of())),
                        "Data", site.data(),
                        "Environment", Data.of(page.config().environment()),
                        "IsProduction", Data.of(page.config().environment().equals("production"))));
    }

    private Data pageObject(HugoPage target) {
        Data url = Data.of(references.url(target));
        return object(
                PAGE,
                Map.ofEntries(
                        Map.entry("Title", Data.of(target.title())),
                        Map.entry("LinkTitle", Data.of(target.linkTitle())),
                        Map.entry(
                                "Description",
                                Data.of(Values.text(target.fields().get("description")))),
                        Map.entry("Weight", target.fields().get("weight").or(Values.number(0))),
                        Map.entry("Params", target.params()),
                        Map.entry("Path", Data.of(target.file().path())),
                        Map.entry("Section", Data.of(target.file().section())),
                        Map.entry("Lang", Data.of(target.file().language())),
                        Map.entry("File", fileObject(target.file())),
                        Map.entry("Permalink", url),
                        Map.entry("RelPermalink", url)));
    }

    private static Data fileObject(ContentFile file) {
        String folder = file.folder().isRoot() ? "" : file.folder().value() + "/";
        return object(
                FILE,
                Map.of(
                        "Dir",
                        Data.of(folder),
                        "Path",
                        Data.of(folder + file.source().name()),
                        "ContentBaseName",
                        Data.of(file.place().name())));
    }

    private static Data object(String kind, Map<String, Data> members) {
        return new Data.Tagged(kind, Data.of(new TreeMap<>(members)), 0);
    }

    private Data url(String path) {
        return Data.of(
                Urls.hasScheme(path) ? path : context.site().url() + (path.startsWith("/") ? path.substring(1) : path));
    }

    private Data translation(String id) {
        Data entry = site.translations().get(page.file().language()).get(id);
        Data text = entry.get("other").or(entry);
        return text.text().filter(phrase -> !phrase.contains("{{")).isPresent() ? text : new Data.Unknown(id, 0);
    }

    private Optional<RepoPath> file(String path) {
        return Stream.concat(
                        Stream.of(site.root()), site.contentFolders(page.file().source()).stream())
                .map(folder -> folder.resolve(path))
                .filter(context.repository()::isFile)
                .findFirst();
    }
}
