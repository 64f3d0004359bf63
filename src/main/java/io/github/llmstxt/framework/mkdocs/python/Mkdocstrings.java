package io.github.llmstxt.framework.mkdocs.python;

import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.python.Definition;
import io.github.llmstxt.language.python.Definition.ClassDef;
import io.github.llmstxt.language.python.Definition.FunctionDef;
import io.github.llmstxt.language.python.Docstring;
import io.github.llmstxt.language.python.Expressions;
import io.github.llmstxt.language.python.Library;
import io.github.llmstxt.language.python.PythonObject.Kind;
import io.github.llmstxt.language.python.Signature;
import io.github.llmstxt.language.python.docstring.DocstringStyle;
import io.github.llmstxt.language.python.docstring.Section;
import io.github.llmstxt.language.python.docstring.Topic;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes what one instruction shows: for each object a heading, its declaration as code, and its docstring. */
final class Mkdocstrings {
    /** The decorators that change how a thing is used. */
    private static final Set<String> TELLING_DECORATORS = Set.of(
            "abstractmethod",
            "asynccontextmanager",
            "cached_property",
            "classmethod",
            "contextmanager",
            "dataclass",
            "deprecated",
            "final",
            "property",
            "staticmethod");

    private final Library library;
    private final Instruction instruction;
    private final Conversion conversion;

    Mkdocstrings(Library library, Instruction instruction, Conversion conversion) {
        this.library = library;
        this.instruction = instruction;
        this.conversion = conversion;
    }

    String write() {
        Selection selection = new Selection(library, instruction);
        String name = instruction.name();
        if (selection.entries().isEmpty()) {
            return ApiReference.missing(
                    name, instruction.writtenLevel(), library.describeMissing(name), conversion, instruction.place());
        }
        return Markup.blocks(Stream.concat(
                        selection.entries().stream().map(this::entry),
                        selection.missing().stream().map(what -> conversion.needsBuild(what, instruction.place())))
                .toArray(String[]::new));
    }

    private String entry(Selection.Entry entry) {
        boolean showsRoot = instruction.isOn("show_root_heading");
        boolean hasHeading = showsRoot || entry.depth() > 0;
        int level = instruction.headingLevel() + entry.depth() - (showsRoot ? 0 : 1);
        Optional<FunctionDef> constructor =
                instruction.isOn("merge_init_into_class") && entry.object().is(Kind.CLASS)
                        ? library.constructor(entry.object())
                        : Optional.empty();
        String declaration = instruction.isOff("show_signature") ? "" : declaration(entry, constructor);
        DocstringWriter writer = new DocstringWriter(conversion, entry.id(), level);
        String markdown = Markup.blocks(
                hasHeading ? Markup.heading(level, title(entry)) : "",
                declaration.isEmpty() ? "" : Markup.fence("python", declaration),
                docstring(entry.docstring(), writer),
                entry.object().definition() instanceof FunctionDef function
                        ? annotatedParameters(function, writer)
                        : "",
                constructor
                        .map(function -> Markup.blocks(
                                docstring(merged(function.docstring()), writer), annotatedParameters(function, writer)))
                        .orElse(""));
        conversion
                .context()
                .countExpansion(
                        markdown.length(),
                        instruction.place().file(),
                        instruction.place().line());
        return markdown;
    }

    private String title(Selection.Entry entry) {
        Optional<String> custom =
                instruction.options().get("heading").nonBlankText().filter(text -> entry.depth() == 0);
        boolean isFull = entry.depth() == 0
                ? !instruction.isOff("show_root_full_path")
                : instruction.isOn("show_object_full_path")
                        || entry.object().is(Kind.MODULE)
                        || (entry.depth() == 1 && instruction.isOn("show_root_members_full_path"));
        return custom.map(Markup::escape).orElse(Markup.code(isFull ? entry.id() : entry.title()));
    }

    private String declaration(Selection.Entry entry, Optional<FunctionDef> constructor) {
        Definition definition = entry.object().definition();
        if (definition instanceof FunctionDef function) {
            return function(entry.name(), function);
        }
        if (definition instanceof ClassDef type) {
            String bases = type.bases().isEmpty() || instruction.isOff("show_bases")
                    ? ""
                    : "(" + String.join(", ", type.bases()) + ")";
            return decorators(type) + "class " + entry.name() + type.typeParameters() + bases
                    + constructor
                            .map(function -> ":\n"
                                    + function(function.name(), function)
                                            .indent(4)
                                            .stripTrailing())
                            .orElse("");
        }
        String facts = entry.object().typeAndValue(!instruction.isOff("show_attribute_values"));
        boolean isNamedByHeading = entry.depth() > 0 || instruction.isOn("show_root_heading");
        return entry.object().is(Kind.MODULE) || (facts.isEmpty() && isNamedByHeading) ? "" : entry.name() + facts;
    }

    private String function(String name, FunctionDef function) {
        String start = decorators(function) + (function.isAsync() ? "async def " : "def ") + name;
        StringJoiner lines = new StringJoiner("\n");
        if (!instruction.isOff("show_overloads")) {
            function.overloads().forEach(overload -> lines.add("@overload\n" + start + overload.text()));
        }
        if (lines.length() == 0 || !(function.isDecorated("overload") || instruction.isOn("overloads_only"))) {
            lines.add(start + function.signature().text());
        }
        return lines.toString();
    }

    private static String decorators(Definition definition) {
        return definition.decorators().stream()
                .filter(decorator -> TELLING_DECORATORS.contains(Expressions.lastName(decorator)))
                .map(decorator -> "@" + decorator + "\n")
                .collect(Collectors.joining());
    }

    private Docstring merged(Docstring ofConstructor) {
        boolean hasSummary =
                ofConstructor.text().lines().skip(1).findFirst().orElse("").isEmpty();
        return hasSummary
                        && instruction
                                .options()
                                .get("docstring_options")
                                .get("ignore_init_summary")
                                .isTrue()
                ? ofConstructor.from(1)
                : ofConstructor;
    }

    private String docstring(Docstring docstring, DocstringWriter writer) {
        List<DocstringStyle> styles =
                switch (instruction.options().get("docstring_style").text().orElse("google")) {
                    case "numpy" -> List.of(DocstringStyle.NUMPY);
                    case "sphinx", "restructured-text" -> List.of(DocstringStyle.FIELDS);
                    case "auto" ->
                        List.of(DocstringStyle.FIELDS, DocstringStyle.NUMPY, DocstringStyle.GOOGLE_WITH_NOTICES);
                    default -> List.of(DocstringStyle.GOOGLE_WITH_NOTICES);
                };
        return Markup.blocks(DocstringStyle.parse(docstring.text(), docstring.line(), styles).stream()
                .filter(section -> !instruction.isOff("show_docstring_" + optionName(section)))
                .map(section -> writer.section(section, docstring.file()))
                .toArray(String[]::new));
    }

    private static String optionName(Section section) {
        if (section instanceof Section.Listing listing) {
            Topic topic = listing.topic();
            return (topic == Topic.KEYWORD_ARGUMENTS
                            ? Topic.OTHER_PARAMETERS
                            : topic == Topic.METHODS ? Topic.FUNCTIONS : topic)
                    .name()
                    .toLowerCase(Locale.ROOT);
        }
        return section instanceof Section.Titled titled ? titled.title().toLowerCase(Locale.ROOT) : "description";
    }

    /** What {@code Doc("...")} says of the parameters. */
    private String annotatedParameters(FunctionDef function, DocstringWriter writer) {
        List<Signature.Parameter> described = function.signature().parameters().stream()
                .filter(parameter -> !parameter.docstring().isEmpty())
                .toList();
        if (described.isEmpty() || instruction.isOff("show_docstring_parameters")) {
            return "";
        }
        List<Section.Item> items = described.stream()
                .map(parameter -> new Section.Item(
                        parameter.name(),
                        "",
                        parameter.docstring().text(),
                        parameter.docstring().line()))
                .toList();
        return writer.section(
                new Section.Listing(Topic.PARAMETERS, items),
                described.get(0).docstring().file());
    }
}
