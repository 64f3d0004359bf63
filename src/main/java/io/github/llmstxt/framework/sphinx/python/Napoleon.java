package io.github.llmstxt.framework.sphinx.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.python.Docstring;
import io.github.llmstxt.language.python.Expressions;
import io.github.llmstxt.language.python.docstring.DocstringStyle;
import io.github.llmstxt.language.python.docstring.Section;
import io.github.llmstxt.language.python.docstring.Topic;
import io.github.llmstxt.language.rst.Extension;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a docstring into plain reStructuredText, as {@code sphinx/ext/napoleon} and numpydoc do for their styles. */
final class Napoleon {
    private static final Pattern META_FIELD = Pattern.compile("(?m)^:meta [^:\\n]*+:.*+$");
    private static final Pattern NOTE = Pattern.compile("(?m)^\\.\\. \\[(?<label>\\w++)]");
    private static final Pattern NOTE_OR_USE = Pattern.compile("(?m)(?<=^\\.\\. )\\[\\w++]|\\[\\w++](?=_)");
    private static final Pattern BLOCK_START = Pattern.compile("\\.\\. |>>> |[-*+] |\\d+\\. |::");
    private static final Pattern RELATED = Pattern.compile("(?<names>[\\w.~, ]++)(?::(?<text>(?: .*+)?+))?+");

    private final List<DocstringStyle> styles = new ArrayList<>();
    private final boolean attributesAreTargets;

    Napoleon(Conf config) {
        Data conf = config.values();
        // To assume it does no harm, as its sections mean nothing else.
        boolean isOn = config.uses("sphinx.ext.napoleon")
                || config.uses("sphinxcontrib.napoleon")
                || conf.get("extensions").isUnknown();
        if (usesNumpydoc(config)
                || (isOn && !conf.get("napoleon_numpy_docstring").isFalse())) {
            styles.add(DocstringStyle.NUMPY);
        }
        if (isOn && !conf.get("napoleon_google_docstring").isFalse()) {
            styles.add(DocstringStyle.GOOGLE);
        }
        this.attributesAreTargets = isOn && !conf.get("napoleon_use_ivar").isTrue();
    }

    static boolean usesNumpydoc(Conf config) {
        return config.uses("numpydoc") || config.uses("numpydoc.numpydoc");
    }

    List<Extension.Part> convert(Docstring docstring, Subject subject, boolean isIndexed) {
        String text = docstring.text().contains(":meta ")
                ? META_FIELD.matcher(docstring.text()).replaceAll("")
                : docstring.text();
        List<Extension.Part> parts = new ArrayList<>();
        StringJoiner rst = new StringJoiner("\n\n");
        for (Section section : DocstringStyle.parse(withOwnNotes(text, subject.name()), docstring.line(), styles)) {
            rst.add(write(section));
            if (section instanceof Section.Listing listing
                    && listing.topic() == Topic.ATTRIBUTES
                    && attributesAreTargets
                    && isIndexed) {
                listing.items().stream()
                        .filter(item -> Expressions.isDottedName(item.name()))
                        .map(item -> subject.fullName() + "." + item.name())
                        .forEach(name -> parts.add(new Extension.Target(name, name)));
            }
        }
        if (rst.length() > 0) {
            parts.add(
                    new Extension.Text(rst.toString(), new Place(docstring.file(), docstring.line()), subject.scope()));
        }
        return parts;
    }

    /** Many docstrings on one page each have a footnote 1. */
    private static String withOwnNotes(String text, String owner) {
        if (!text.contains(".. [")) {
            return text;
        }
        Set<String> labels =
                NOTE.matcher(text).results().map(note -> note.group(1)).collect(Collectors.toSet());
        return NOTE_OR_USE.matcher(text).replaceAll(note -> {
            String label = note.group().substring(1, note.group().length() - 1);
            return labels.contains(label) ? "[" + Matcher.quoteReplacement(owner) + "-" + label + "]" : "$0";
        });
    }

    private static String write(Section section) {
        if (section instanceof Section.Listing listing) {
            return ".. rubric:: " + listing.topic().title() + "\n\n"
                    + listing.items().stream()
                            .map(item -> item(item, listing.topic()))
                            .collect(Collectors.joining("\n"));
        }
        if (!(section instanceof Section.Titled titled)) {
            return ((Section.Prose) section).text();
        }
        String name = titled.title().toLowerCase(Locale.ROOT);
        return switch (name) {
            case "see also" -> ".. seealso::\n\n" + related(titled.text()).indent(3);
            case "warnings" -> ".. warning::\n\n" + titled.text().indent(3);
            case "example", "examples", "notes", "references", "deprecated" ->
                // The empty comment keeps indented text from becoming the rubric's own.
                ".. rubric:: " + titled.title() + "\n\n..\n\n"
                        + (titled.isBareCode()
                                ? ".. code-block:: python\n\n" + titled.text().indent(3)
                                : titled.text());
            default -> ".. " + name + "::\n\n" + titled.text().indent(3);
        };
    }

    private static String item(Section.Item item, Topic topic) {
        String type = item.type().isEmpty() || item.type().contains("`")
                ? item.type()
                : topic == Topic.RAISES && Expressions.isDottedName(item.type())
                        ? ":py:exc:`" + item.type() + "`"
                        : "``" + item.type() + "``";
        String name = item.name().isEmpty() || item.name().contains("`")
                ? item.name()
                : "``" + item.name().replace("\\", "") + "``";
        String lead = name.isEmpty() || type.isEmpty() ? name + type : name + " (" + type + ")";
        String text = item.description();
        boolean startsBlock = BLOCK_START.matcher(text).lookingAt()
                || text.lines().skip(1).findFirst().orElse("").startsWith(" ");
        String gap = lead.isEmpty() || text.isEmpty() ? "" : startsBlock ? "\n\n" : ": ";
        return "* " + (lead + gap + text).indent(2).strip();
    }

    /** NumPy's list of names, each with an optional remark. Other text stays as it is. */
    private static String related(String text) {
        StringJoiner items = new StringJoiner("\n");
        for (String line : text.lines().toList()) {
            Matcher related = RELATED.matcher(line);
            if (line.isBlank() || line.startsWith(" ")) {
                items.add(line.isBlank() ? "" : "  " + line.strip());
            } else if (related.matches()
                    && Stream.of(related.group("names").split(","))
                            .allMatch(name -> !name.strip().contains(" "))) {
                String remark = Objects.requireNonNullElse(related.group("text"), "");
                items.add(Stream.of(related.group("names").split(","))
                        .filter(name -> !name.isBlank())
                        .map(name -> ":py:obj:`" + name.strip() + "`")
                        .collect(Collectors.joining(", ", "* ", remark.isBlank() ? "" : ":" + remark)));
            } else if (line.startsWith(":")) {
                items.add("* " + line);
            } else {
                return text;
            }
        }
        return items.toString();
    }
}
