package io.github.llmstxt.framework.sphinx.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.python.Expressions;
import io.github.llmstxt.language.python.Library;
import io.github.llmstxt.language.python.PythonObject.Kind;
import io.github.llmstxt.language.rst.Extension;
import io.github.llmstxt.language.rst.ObjectScope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The pages that sphinx-autoapi generates for whole packages, laid out as in its {@code templates/python}. */
final class Autoapi {
    private static final List<String> DEFAULT_OPTIONS = List.of(
            "members",
            "undoc-members",
            "private-members",
            "show-inheritance",
            "show-module-summary",
            "special-members",
            "imported-members");

    /** With {@code autoapi_own_page_level}, the objects of that type and of those before it have pages. */
    private static final List<String> PAGE_LEVELS =
            List.of("module", "exception", "class", "function", "method", "property", "data", "attribute");

    private final Library library;
    private final Conf config;
    private final Repository repository;
    private final List<RepoPath> folders;
    private final Data conf;
    private final String root;
    private final Map<String, String> directiveOptions = new TreeMap<>();

    Autoapi(Library library, Conf config, Repository repository, List<RepoPath> folders) {
        this.library = library;
        this.config = config;
        this.repository = repository;
        this.folders = config.values().get("autoapi_generate_api_docs").isFalse() ? List.of() : folders;
        this.conf = config.values();
        this.root = conf.get("autoapi_root").text().orElse("autoapi");
        Data chosen = conf.get("autoapi_options");
        (chosen.isSequence() ? chosen.texts() : DEFAULT_OPTIONS).forEach(option -> directiveOptions.put(option, ""));
        directiveOptions.put("members", "");
        directiveOptions.put(
                "member-order", conf.get("autoapi_member_order").text().orElse("bysource"));
        directiveOptions.put(
                "class-doc-from",
                conf.get("autoapi_python_class_content").text().orElse("class"));
    }

    /** The folders of {@code autoapi_dirs}; none if the extension is off. */
    static List<RepoPath> folders(LoadContext context, Conf config, ConfPaths paths) {
        if (!config.uses("autoapi.extension")) {
            return List.of();
        }
        Data written = config.values().get("autoapi_dirs");
        List<RepoPath> literal = written.texts().stream()
                .map(config.sourceFolder()::resolve)
                .filter(context.repository()::isFolder)
                .toList();
        List<RepoPath> folders = literal.isEmpty() ? paths.assignedTo("autoapi_dirs") : literal;
        if (folders.isEmpty()) {
            context.report(
                    SourceRule.UNKNOWN_SETTING.at(
                            config.file().value(),
                            config.values().lineOf("autoapi_dirs"),
                            "`autoapi_dirs` names no folder that can be found, so autoapi's pages are missing. Write it as a list of paths, or pass --html."));
        }
        return folders;
    }

    /** The folders from which those modules are imported. */
    static List<RepoPath> roots(Repository repository, Conf config, List<RepoPath> folders) {
        return folders.stream()
                .map(folder -> isPackage(repository, config, folder) ? folder.parent() : folder)
                .toList();
    }

    private static boolean isPackage(Repository repository, Conf config, RepoPath folder) {
        return repository.firstFile(folder, "__init__.py", "__init__.pyi").isPresent()
                || config.values().get("autoapi_python_use_implicit_namespaces").isTrue();
    }

    Optional<String> navigationEntry() {
        return folders.isEmpty() || conf.get("autoapi_add_toctree_entry").isFalse()
                ? Optional.empty()
                : Optional.of(root + "/index");
    }

    List<Extension.NewDocument> documents() {
        SortedMap<String, Subject> modules = modules();
        List<Extension.NewDocument> documents = new ArrayList<>();
        Map<String, List<String>> children = new HashMap<>();
        for (String name : modules.keySet()) {
            String parent = Expressions.parentName(name);
            children.computeIfAbsent(modules.containsKey(parent) ? parent : "", unused -> new ArrayList<>())
                    .add(pageOf(name, ""));
        }
        navigationEntry()
                .ifPresent(index -> documents.add(document(
                        index,
                        StubPages.title("API Reference") + toctree(children.getOrDefault("", List.of()), false))));
        modules.forEach((name, module) -> {
            List<String> below = children.getOrDefault(name, List.of());
            addPage(module, below.isEmpty() ? "" : "Submodules\n----------\n\n" + toctree(below, false), documents);
        });
        return documents;
    }

    private SortedMap<String, Subject> modules() {
        Data ignore = conf.get("autoapi_ignore");
        List<Glob> ignored = (ignore.isSequence() ? ignore.texts() : List.of("*migrations*"))
                .stream().map(Glob::fnmatch).toList();
        SortedMap<String, Subject> modules = new TreeMap<>();
        for (RepoPath folder : folders) {
            RepoPath base = isPackage(repository, config, folder) ? folder.parent() : folder;
            for (RepoPath file : repository.walk(folder, subfolder -> isPackage(repository, config, subfolder))) {
                String name = file.sibling(file.stem().equals("__init__") ? "" : file.stem())
                        .relativeTo(base)
                        .replace('/', '.');
                if (file.extension().matches("pyi?")
                        && ignored.stream().noneMatch(glob -> glob.matches("/" + file.value()))) {
                    Subject.ofModule(library, name).ifPresent(module -> modules.put(name, module));
                }
            }
        }
        // A module that is not shown takes those below it along.
        Set<String> hidden = new HashSet<>();
        modules.forEach((name, module) -> {
            boolean isPrivate = module.name().startsWith("_")
                    && !directiveOptions.containsKey(
                            module.name().endsWith("__") ? "special-members" : "private-members");
            if (isPrivate
                    || hidden.contains(Expressions.parentName(name))
                    || (module.docstring().isEmpty() && !directiveOptions.containsKey("undoc-members"))) {
                hidden.add(name);
            }
        });
        modules.keySet().removeAll(hidden);
        return modules;
    }

    private void addPage(Subject subject, String submodules, List<Extension.NewDocument> documents) {
        boolean isModule = subject.is(Kind.MODULE);
        Extension.Call call = new Extension.Call(
                "",
                List.of(),
                directiveOptions,
                List.of(),
                new Place(config.file(), 1),
                config.file(),
                ObjectScope.NONE);
        // Only a class that is written inside this one is sure not to hold it in turn.
        List<Subject> members = isModule
                        || (subject.is(Kind.CLASS)
                                && subject.path().chars().filter(c -> c == '.').count() < 2)
                ? new Members(library, new Options(call, config, true), subject, true).shown()
                : List.of();
        int level =
                PAGE_LEVELS.indexOf(conf.get("autoapi_own_page_level").text().orElse("module"));
        StringBuilder summaries = new StringBuilder();
        StringBuilder contents = new StringBuilder();
        List<String> pages = new ArrayList<>();
        for (Subject member : members) {
            if (PAGE_LEVELS.indexOf(member.type(library)) <= level) {
                pages.add(pageOf(member.module(), member.path()));
                summaries.append("   ~").append(member.fullName()).append('\n');
                addPage(member, "", documents);
            } else {
                contents.append(directive(member, true));
            }
        }
        String kind = library.isPackage(subject.fullName()) ? "Package" : "Module";
        String text = StubPages.title(subject.fullName())
                + directive(subject, false)
                + submodules
                + (members.isEmpty() || !isModule ? "" : kind + " Contents\n----------------\n\n")
                + (pages.isEmpty() ? "" : ".. autoapisummary::\n\n" + summaries + "\n" + toctree(pages, true))
                + contents;
        documents.add(document(pageOf(subject.module(), subject.path()), text));
    }

    private String directive(Subject subject, boolean withMembers) {
        StringBuilder directive = new StringBuilder(".. autoapi" + subject.type(library) + ":: " + subject.module()
                + (subject.path().isEmpty() ? "" : "::" + subject.path()) + "\n");
        directiveOptions.forEach((name, value) ->
                directive.append(withMembers || !name.endsWith("members") ? "   :" + name + ": " + value + "\n" : ""));
        return directive.append('\n').toString();
    }

    private String pageOf(String module, String path) {
        return root + "/" + module.replace('.', '/') + "/"
                + (path.isEmpty() ? "index" : path.equals("index") ? ".index" : path);
    }

    private static String toctree(List<String> pages, boolean isHidden) {
        return pages.stream()
                .map(page -> "   /" + page + "\n")
                .collect(Collectors.joining("", ".. toctree::\n" + (isHidden ? "   :hidden:\n\n" : "\n"), "\n"));
    }

    private Extension.NewDocument document(String name, String text) {
        return new Extension.NewDocument(config.sourceFolder().resolve(name + ".rst"), text);
    }
}
