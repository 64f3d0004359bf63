package io.github.llmstxt.framework.sphinx.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.python.Expressions;
import io.github.llmstxt.language.python.Library;
import io.github.llmstxt.language.python.Library.Origin;
import io.github.llmstxt.language.python.PythonObject;
import io.github.llmstxt.language.python.PythonObject.Kind;
import io.github.llmstxt.language.rst.Extension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page that autosummary generates for an object, as {@code sphinx/ext/autosummary/generate.py} does. */
final class StubPages {
    private final Library library;
    private final Conf config;
    private final LoadContext context;
    private final Data conf;

    StubPages(Library library, Conf config, LoadContext context) {
        this.library = library;
        this.config = config;
        this.context = context;
        this.conf = config.values();
    }

    /** Empty where the directive has no {@code :toctree:}, or Sphinx does not look for it. */
    Optional<Extension.NewDocument> of(Subject subject, Extension.Call call) {
        String folder = call.options().get("toctree");
        boolean inClassDocstring = call.place().file().extension().equals("py")
                && !call.scope().type().isEmpty();
        if (folder == null || inClassDocstring) {
            return Optional.empty();
        }
        String name = conf.get("autosummary_filename_map")
                .get(subject.fullName())
                .text()
                .orElse(subject.fullName());
        String suffix =
                config.suffixes().contains(".rst") ? ".rst" : config.suffixes().get(0);
        RepoPath file = call.document().sibling(folder).resolve(name + suffix);
        Data generates = conf.get("autosummary_generate");
        if (context.repository().isFile(file)
                && (generates.isFalse()
                        || conf.get("autosummary_generate_overwrite").isFalse())) {
            return Optional.of(
                    new Extension.NewDocument(file, context.repository().text(file)));
        }
        if (generates.isFalse() || !file.isWithin(config.sourceFolder())) {
            return Optional.empty();
        }
        Map<String, List<String>> lists = memberLists(subject, call.options().containsKey("recursive"));
        String standard = standard(subject, lists);
        return Optional.of(new Extension.NewDocument(
                file,
                template(subject, call)
                        .flatMap(template -> new StubTemplate(context, template, variables(subject, lists)).render())
                        .orElse(standard)));
    }

    private Optional<RepoPath> template(Subject subject, Extension.Call call) {
        String named = call.options().getOrDefault("template", "");
        List<String> names = named.isEmpty()
                ? List.of(
                        "autosummary/" + subject.type(library) + ".rst",
                        subject.is(Kind.MODULE) || subject.type(library).equals("class") ? "" : "autosummary/base.rst")
                : List.of(named, "autosummary/" + named + ".rst");
        return names.stream()
                .flatMap(name -> conf.get("templates_path").texts().stream()
                        .map(folder -> config.file().sibling(folder).resolve(name)))
                .filter(context.repository()::isFile)
                .findFirst();
    }

    /** The names of an object's members, under the names that templates know. */
    private Map<String, List<String>> memberLists(Subject subject, boolean isRecursive) {
        Map<String, List<String>> lists = new HashMap<>();
        Optional<Set<String>> exports =
                conf.get("autosummary_ignore_module_all").isFalse()
                        ? library.exports(subject.object())
                        : Optional.empty();
        boolean hasMembers = subject.is(Kind.MODULE) || subject.is(Kind.CLASS);
        for (Library.Member member : hasMembers ? library.members(subject.object()) : List.<Library.Member>of()) {
            String name = member.name();
            boolean belongs = exports.map(names -> names.contains(name))
                    .orElse(member.origin() != Origin.IMPORTED
                            || conf.get("autosummary_imported_members").isTrue());
            String list = belongs
                    ? library.member(subject.object(), name).map(this::listOf).orElse("")
                    : "";
            if (!list.isEmpty()) {
                boolean isPublic = !name.startsWith("_") || name.equals("__init__");
                Stream.of(
                                "members",
                                "all_" + list,
                                isPublic ? list : "",
                                member.origin() == Origin.INHERITED ? "inherited_members" : "")
                        .forEach(key -> lists.computeIfAbsent(key, unused -> new ArrayList<>())
                                .add(name));
            }
        }
        lists.values().forEach(Collections::sort);
        if (isRecursive && subject.is(Kind.MODULE)) {
            lists.put(
                    "modules",
                    library.submodules(subject.module()).stream()
                            .map(Expressions::lastName)
                            .filter(name -> !name.startsWith("_"))
                            .toList());
        }
        return lists;
    }

    private String listOf(PythonObject member) {
        return switch (member.kind()) {
            case CLASS -> library.isException(member) ? "exceptions" : "classes";
            case FUNCTION -> "functions";
            case METHOD -> "methods";
            case PROPERTY -> "attributes";
            case ATTRIBUTE, DATA ->
                member.docstring().isEmpty() && (member.is(Kind.DATA) || member.isInstanceAttribute())
                        ? ""
                        : "attributes";
            case MODULE, FOREIGN -> "";
        };
    }

    private Map<String, Data> variables(Subject subject, Map<String, List<String>> lists) {
        Map<String, Data> variables =
                new HashMap<>(conf.get("autosummary_context").entries());
        lists.forEach((name, members) ->
                variables.put(name, Data.of(members.stream().map(Data::of).toList())));
        variables.put("fullname", Data.of(subject.fullName()));
        variables.put("module", Data.of(subject.module()));
        variables.put("objname", Data.of(subject.path()));
        variables.put("name", Data.of(subject.name()));
        variables.put("class", Data.of(Expressions.parentName(subject.path())));
        variables.put("objtype", Data.of(subject.type(library)));
        variables.put("underline", Data.of("=".repeat(subject.fullName().length())));
        return variables;
    }

    /** What Sphinx's own templates give. */
    private String standard(Subject subject, Map<String, List<String>> lists) {
        String type = subject.type(library);
        StringBuilder page = new StringBuilder(title(subject.fullName()));
        if (subject.is(Kind.MODULE)) {
            page.append(".. automodule:: " + subject.module() + "\n\n");
            for (String list : List.of("attributes", "functions", "classes", "exceptions")) {
                page.append(summary(list, "", lists, ""));
            }
            return page.append(summary("modules", subject.module() + ".", lists, "   :toctree:\n   :recursive:\n"))
                    .toString();
        }
        page.append(".. currentmodule:: " + subject.module() + "\n\n.. auto" + type + ":: " + subject.path() + "\n\n");
        if (type.equals("class")) {
            page.append(
                    lists.getOrDefault("methods", List.of()).contains("__init__")
                            ? "   .. automethod:: __init__\n\n"
                            : "");
            page.append(summary("methods", "~" + subject.path() + ".", lists, ""))
                    .append(summary("attributes", "~" + subject.path() + ".", lists, ""));
        }
        return page.toString();
    }

    /** A page's title, from a name whose underscores are no markup. */
    static String title(String name) {
        String escaped = escape(name);
        return escaped + "\n" + "=".repeat(Math.max(escaped.length(), 4)) + "\n\n";
    }

    static String escape(String plain) {
        return plain.replaceAll("[_*`|\\\\]", "\\\\$0");
    }

    private static String summary(String list, String prefix, Map<String, List<String>> lists, String options) {
        List<String> names = lists.getOrDefault(list, List.of());
        return names.isEmpty()
                ? ""
                : names.stream()
                        .map(name -> "   " + prefix + name + "\n")
                        .collect(Collectors.joining(
                                "",
                                ".. rubric:: " + Names.humanize(list) + "\n\n.. autosummary::\n" + options + "\n",
                                "\n"));
    }
}
