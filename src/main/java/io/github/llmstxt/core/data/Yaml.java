package io.github.llmstxt.core.data;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML as {@link Data}. No object is ever constructed from a tag. */
public final class Yaml {
    private static final Resolver RESOLVER = new Resolver();
    private static final Set<String> TRUE_WORDS = Set.of("true", "yes", "on");
    private static final Set<Tag> PLAIN_TAGS =
            Set.of(Tag.STR, Tag.MAP, Tag.SEQ, Tag.NULL, Tag.BOOL, Tag.INT, Tag.FLOAT, Tag.TIMESTAMP, Tag.MERGE);

    /** The start of a line on which a no-break space indents, or follows the key's colon. */
    private static final Pattern NO_BREAK_SPACE = Pattern.compile("[ -]*+(?:[\\w.-]++:)?\\u00A0");

    private final String path;
    private final int firstLine;
    private final boolean uniqueKeys;
    private long values;

    private Yaml(String path, int firstLine, boolean uniqueKeys) {
        this.uniqueKeys = uniqueKeys;
        this.path = path;
        this.firstLine = firstLine;
    }

    /** The first document of {@code text}, which starts at {@code firstLine} of the file. */
    public static Data parse(String text, String path, int firstLine) {
        return new Yaml(path, firstLine, false).read(text);
    }

    /** A whole file in which a repeated key is an error, where generators would keep the last one. */
    public static Data parseWithUniqueKeys(String text, String path) {
        return new Yaml(path, 1, true).read(text);
    }

    private Data read(String text) {
        LoaderOptions options = new LoaderOptions();
        // This class counts what aliases expand to, which is the real cost, and reports it with a line.
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        options.setNestingDepthLimit(Limit.NESTING.value() + 1);
        options.setCodePointLimit(Limit.FILE_SIZE.value());
        options.setTagInspector(tag -> true);
        try {
            Composer composer = new Composer(new ParserImpl(new StreamReader(text), options), RESOLVER, options);
            Data data = composer.checkNode() ? convert(composer.getNode(), 0) : Data.ABSENT;
            if (data instanceof Data.Text) {
                // A lone key with such a space is valid, but as one string.
                refuseNoBreakSpace(text, data.line() - firstLine);
            }
            return data;
        } catch (ReaderException e) {
            int line = (int) text.substring(0, text.indexOf(e.getCodePoint()) + 1)
                    .lines()
                    .count();
            throw new InputException(
                    path,
                    firstLine + line - 1,
                    String.format(
                            Locale.ROOT,
                            "invalid YAML: the control character U+%04X is not allowed. Delete it.",
                            e.getCodePoint()));
        } catch (MarkedYAMLException e) {
            boolean ranOff = e.getContextMark() != null
                    && String.valueOf(e.getProblem()).matches("(?s).*(stream end|end of stream).*");
            var mark = ranOff ? e.getContextMark() : e.getProblemMark();
            int lastLine = (int) Math.max(0, text.lines().count() - 1);
            int line = mark == null ? 0 : Math.min(mark.getLine(), lastLine);
            // The parser notices only on the next line.
            refuseNoBreakSpace(
                    text,
                    e.getContextMark() == null
                            ? Math.max(0, line - 1)
                            : e.getContextMark().getLine());
            refuseNoBreakSpace(text, line);
            throw invalid(path, firstLine + line, e.getProblem());
        } catch (YAMLException e) {
            if (String.valueOf(e.getMessage()).startsWith("Nesting Depth")) {
                throw Limit.NESTING.exceeded(path, firstLine);
            }
            throw invalid(path, firstLine, e.getMessage());
        }
    }

    private void refuseNoBreakSpace(String text, int lineIndex) {
        if (NO_BREAK_SPACE
                .matcher(text.lines().skip(lineIndex).findFirst().orElse(""))
                .lookingAt()) {
            throw new InputException(
                    path,
                    firstLine + lineIndex,
                    "invalid YAML: this line has a no-break space (U+00A0) before its key or after its colon. Type an ordinary space there.");
        }
    }

    private static InputException invalid(String path, int line, @Nullable String problem) {
        return new InputException(
                path,
                line,
                "invalid YAML: " + problem + ". Indent with spaces, close brackets and quotes, and quote any value"
                        + " that holds ': ' or starts with a symbol.");
    }

    private Data convert(Node node, int depth) {
        int line = firstLine + node.getStartMark().getLine();
        Limit.NESTING.check(depth, path, line);
        Limit.YAML_VALUES.check(++values, path, line);
        Data value;
        if (node instanceof MappingNode mapping) {
            value = mapping(mapping, line, depth);
        } else if (node instanceof SequenceNode sequence) {
            List<Data> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(convert(item, depth + 1));
            }
            value = new Data.Sequence(Collections.unmodifiableList(items), line);
        } else {
            value = node instanceof ScalarNode scalar ? scalar(scalar, line) : Data.ABSENT;
        }
        Tag tag = node.getTag();
        return PLAIN_TAGS.contains(tag)
                ? value
                : new Data.Tagged(tag.getValue().replace(Tag.PREFIX, "!!"), value, line);
    }

    private Data mapping(MappingNode node, int line, int depth) {
        Map<String, Data> members = new LinkedHashMap<>();
        Map<String, Integer> keyLines = new HashMap<>();
        for (NodeTuple pair : node.getValue()) {
            Data value = convert(pair.getValueNode(), depth + 1);
            if (pair.getKeyNode().getTag().equals(Tag.MERGE)) {
                for (Data merged : value.isSequence() ? value.items() : List.of(value)) {
                    merged.entries().forEach(members::putIfAbsent);
                }
            } else if (nameOf(pair.getKeyNode()) instanceof ScalarNode key) {
                members.put(key.getValue(), value);
                int keyLine = firstLine + key.getStartMark().getLine();
                Integer earlier = keyLines.put(key.getValue(), keyLine);
                if (uniqueKeys && earlier != null) {
                    throw new InputException(
                            path,
                            keyLine,
                            "`" + key.getValue() + "` is already set on line " + earlier + ". Merge the two.");
                }
            }
        }
        return new Data.Mapping(Collections.unmodifiableMap(members), keyLines, line);
    }

    /** A list as a key is MkDocs's {@code !ENV [NAME, default]}, and the variable is unset. */
    private static Node nameOf(Node key) {
        return key instanceof SequenceNode list
                        && !list.getValue().isEmpty()
                        && key.getTag().getValue().equals("!ENV")
                ? list.getValue().get(list.getValue().size() - 1)
                : key;
    }

    private static Data scalar(ScalarNode node, int line) {
        String spelling = node.getValue();
        Tag tag = node.getTag();
        if (tag.equals(Tag.NULL)) {
            return Data.ABSENT;
        }
        if (tag.equals(Tag.BOOL)) {
            return new Data.Flag(TRUE_WORDS.contains(spelling.toLowerCase(Locale.ROOT)), spelling, line);
        }
        if (tag.equals(Tag.INT) || tag.equals(Tag.FLOAT)) {
            try {
                return new Data.Numeric(Double.parseDouble(spelling.replace("_", "")), spelling, line);
            } catch (NumberFormatException sexagesimalOrHex) {
                return new Data.Text(spelling, line);
            }
        }
        return new Data.Text(spelling, line);
    }
}
