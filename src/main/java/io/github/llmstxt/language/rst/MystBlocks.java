package io.github.llmstxt.language.rst;

import io.github.llmstxt.language.markdown.BlockRule;
import io.github.llmstxt.language.markdown.ColonContainer;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.language.markdown.LineCounter;
import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.language.markdown.LineScanner.Kind;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds in MyST what an {@link Outline} needs: headings, labels and directives. The rest counts as paragraphs. */
final class MystBlocks {
    static final String HEADING_STYLE = "markdown";
    static final Pattern DIRECTIVE = Pattern.compile("\\s*\\{(?<name>[\\w:.+-]+)}(?<argument>.*)");

    private static final String LABEL = "\\((?<label>[^()]+)\\)=";
    private static final Pattern TARGET = Pattern.compile(LABEL + "|\\{#(?<id>[\\w:.-]+)[^{}]*}");
    private static final Pattern ROLE = Pattern.compile("\\{([\\w:+-]+)}`([^`]+)`");
    private static final Pattern HEADING_MARKS = Pattern.compile("^#+\\s*| (?:#+|\\{#[^{}]*})$");

    /** Only says where MyST's own blocks are. The rule for a colon stands for a definition and for a field. */
    private static final Dialect STRUCTURE = Dialect.builder()
            .with(MystBlocks::addUnseenLines)
            .block(ColonContainer.rule(container -> ""))
            .block(BlockRule.of(":", ":[^:].*", block -> "").indenting())
            .build();

    private final SourceLines source;
    private final String text;
    private final LineScanner line;
    private final LineCounter counter;
    private final List<Block> blocks = new ArrayList<>();
    private boolean hasLine;

    private MystBlocks(SourceLines source) {
        this.source = source;
        this.text = source.joined();
        this.line = LineScanner.of(text, STRUCTURE);
        this.counter = new LineCounter(text);
    }

    /** Adds the rules for labels, cell breaks and comments, which show nothing. */
    static void addUnseenLines(Dialect.Builder dialect) {
        dialect.block(BlockRule.of("+%", "\\+{3,}(?: .*)?|%.*", block -> "")).block(BlockRule.of("(", LABEL, label -> {
            label.conversion().noteId(Targets.id(label.group("label")));
            return "";
        }));
    }

    static List<Block> of(SourceLines source) {
        MystBlocks reader = new MystBlocks(source);
        reader.advance();
        while (reader.hasLine) {
            reader.read();
        }
        return reader.blocks;
    }

    private boolean advance() {
        hasLine = line.next();
        return hasLine;
    }

    private void read() {
        String written = text.substring(line.content(), line.end()).stripTrailing();
        int index = counter.indexAt(line.start());
        if (line.kind() == Kind.FENCE_OPEN || (line.kind() == Kind.DIALECT && written.matches(":{3,}+ *\\{.*"))) {
            fenced(written, index);
            return;
        }
        Matcher target = TARGET.matcher(written);
        int number = source.firstLine() + index;
        if (line.isCode() || written.isEmpty() || written.startsWith("%")) {
            advance();
        } else if (written.startsWith("<!--")) {
            int close = text.indexOf("-->", line.content());
            line.skipTo(close < 0 ? text.length() : close);
            advance();
        } else if (target.matches()) {
            blocks.add(new Block.Target(target.group(written.startsWith("(") ? "label" : "id"), ""));
            advance();
        } else if (line.kind() == Kind.HEADING && Lines.isFirstOnLine(text, line.content())) {
            blocks.add(new Block.Heading(HEADING_MARKS.matcher(written).replaceAll(""), HEADING_STYLE, number));
            advance();
        } else if (advance() && line.kind() == Kind.UNDERLINE) {
            blocks.add(new Block.Heading(written, HEADING_STYLE, number));
            advance();
        } else {
            blocks.add(new Block.Paragraph(written, number));
        }
    }

    /** Reads a block between backticks, tildes or colons, through its closing line or the end of what holds it. */
    private void fenced(String opener, int index) {
        int marks = Lines.runEnd(opener, 0);
        boolean hasColons = opener.startsWith(":");
        int depth = line.depth();
        int margin = line.content() - line.start();
        Predicate<String> colonCloser = new ColonContainer.Closer(marks);
        List<String> body = new ArrayList<>();
        while (advance() && (hasColons ? line.depth() >= depth : line.kind() == Kind.FENCED)) {
            int from = line.start();
            while (from < line.start() + margin && " \t>".indexOf(Lines.at(text, from)) >= 0) {
                from++;
            }
            String inner = text.substring(from, line.end());
            if (hasColons && !line.isCode() && colonCloser.test(inner.stripTrailing())) {
                advance();
                break;
            }
            body.addAll(List.of(inner.split("\n", -1)));
        }
        Matcher directive = DIRECTIVE.matcher(opener.substring(marks));
        SourceLines lines = new SourceLines(source.file(), source.firstLine() + index + 1, body);
        blocks.add(
                directive.matches()
                        ? directive(directive.group("name"), directive.group("argument"), lines)
                        : new Block.Literal("", ""));
    }

    /** The options come first in a directive's text, as {@code :key: value} lines or as YAML between dashes. */
    static Directive directive(String name, String argument, SourceLines text) {
        int end = 0;
        List<String> options = new ArrayList<>();
        if (text.get(0).startsWith("---")) {
            for (end = 1; end < text.size() && !text.get(end).startsWith("---"); end++) {
                options.add(
                        text.get(end).startsWith(" ")
                                ? text.get(end)
                                : ":" + text.get(end).stripTrailing());
            }
            end++;
        } else {
            for (; Markers.fieldNameEnd(text.get(end).strip()) > 0; end++) {
                options.add(text.get(end).strip());
            }
        }
        Map<String, String> values = Directive.options(new SourceLines(text.file(), text.firstLine(), options));
        values.replaceAll((key, value) -> value.replaceFirst("^[|>]-? ", "").replaceFirst("^([\"'])(.*)\\1$", "$2"));
        values.values().removeIf("false"::equals);
        SourceLines head = new SourceLines(text.file(), text.firstLine() - 1, List.of(argument.strip()));
        return new Directive(name.toLowerCase(Locale.ROOT), head, values, text.from(end));
    }

    static String plainText(String heading) {
        return Document.plainText(ROLE.matcher(heading)
                .replaceAll(
                        role -> Matcher.quoteReplacement(Markup.code(Roles.plainText(role.group(1), role.group(2))))));
    }
}
