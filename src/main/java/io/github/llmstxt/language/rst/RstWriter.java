package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Converts reStructuredText's blocks for one page. */
final class RstWriter implements SyntaxWriter {
    private final PageWriter page;
    private final InlineWriter inline;
    private List<String> headingStyles = new ArrayList<>();
    private final Map<String, Integer> footnotes = new HashMap<>();

    /** Sphinx takes the first heading for the title even below a logo or a notice. */
    private String title = "";

    private boolean liftsTitle;
    private boolean ignoring;
    private int depth;
    private int levelAbove;

    /** The level of the last heading. A page in another syntax is taken to be in one of its sections. */
    private int level = 2;

    RstWriter(PageWriter page) {
        this.page = page;
        this.inline = new InlineWriter(page);
    }

    String document(SourceLines lines) {
        liftsTitle = true;
        level = 0;
        List<Block> blocks = new ArrayList<>(BlockParser.parse(lines));
        // Fields that come before any text are the document's metadata.
        for (Iterator<Block> leading = blocks.iterator(); leading.hasNext(); ) {
            Block block = leading.next();
            if (block instanceof Block.Field) {
                leading.remove();
            } else if (!(block instanceof Block.Comment
                    || block instanceof Block.Target
                    || block instanceof Block.Substitution)) {
                break;
            }
        }
        String body = write(blocks, lines);
        return Markup.blocks(title, body);
    }

    @Override
    public Syntax syntax() {
        return Syntax.RST;
    }

    @Override
    public String blocks(SourceLines lines) {
        return write(BlockParser.parse(lines), lines);
    }

    /** Text with heading styles of its own, such as a docstring. Its headings go below the current one. */
    String nested(SourceLines lines) {
        List<String> outerStyles = headingStyles;
        int outerAbove = levelAbove;
        headingStyles = new ArrayList<>();
        levelAbove = level;
        String markdown = blocks(lines);
        headingStyles = outerStyles;
        level = levelAbove;
        levelAbove = outerAbove;
        return markdown;
    }

    @Override
    public String inline(String text, Place place) {
        return inline.write(text, place);
    }

    private String write(List<Block> blocks, SourceLines source) {
        Limit.NESTING.check(++depth, source.file().value(), source.firstLine());
        StringBuilder markdown = new StringBuilder();
        String previous = "";
        int number = 0;
        for (Block block : blocks) {
            number = block instanceof Block.Item item && item.number() != Block.Item.BULLET
                    ? item.number() == Block.Item.NEXT ? number + 1 : item.number()
                    : 0;
            // Ignored blocks are converted too, to keep the count of anonymous links and footnotes.
            String written = block instanceof Block.Item item
                    ? Markup.item(item.number() == Block.Item.BULLET ? "-" : number + ".", blocks(item.body()))
                    : write(block, source.file());
            if (!written.isEmpty() && !ignoring) {
                page.context.landmarks().text();
                markdown.append(previous.isEmpty() ? "" : isTight(previous, written) ? "\n" : "\n\n")
                        .append(written);
                previous = written;
            }
        }
        depth--;
        return markdown.toString();
    }

    private static boolean isTight(String previous, String next) {
        boolean bullets = previous.startsWith("- ") && next.startsWith("- ");
        boolean numbers = previous.matches("\\d+\\. .*") && next.matches("(?s)\\d+\\. .*");
        return (bullets && !previous.contains("\n\n")) || numbers;
    }

    private String write(Block block, RepoPath file) {
        if (block instanceof Block.Paragraph paragraph) {
            return Markup.escapeStart(inline(paragraph.text(), new Place(file, paragraph.line())));
        } else if (block instanceof Directive directive) {
            return new Directives(page, this).write(directive);
        } else if (block instanceof Block.Heading heading) {
            return heading(heading, file);
        } else if (block instanceof Block.Literal literal) {
            return page.code(literal.language(), literal.code());
        } else if (block instanceof Block.Quote quote) {
            return quote(quote.body());
        } else if (block instanceof Block.LineBlock verses) {
            return Directives.lineBlock(verses.lines(), this);
        } else if (block instanceof Block.Definition definition) {
            return Markup.card(inline(definition.term(), definition.body().place()), "", blocks(definition.body()));
        } else if (block instanceof Block.Field field) {
            return Fields.write(field.name(), field.body(), this);
        } else if (block instanceof Block.Table table) {
            return TableDirectives.write(table, this);
        } else if (block instanceof Block.Footnote footnote) {
            String label = InlineWriter.footnoteLabel(footnote.label(), footnotes);
            return "[^" + label + "]: " + blocks(footnote.body()).replaceAll("\n(?=.)", "\n    ");
        } else if (block instanceof Block.Target target && target.link().isEmpty()) {
            page.context.landmarks().id(Targets.id(target.name()));
        } else if (block instanceof Block.Comment comment) {
            ignoring = comment.text().equals("llms-txt-ignore-start")
                    || (ignoring && !comment.text().equals("llms-txt-ignore-end"));
        }
        return block instanceof Block.Transition ? "---" : "";
    }

    private String heading(Block.Heading heading, RepoPath file) {
        if (!headingStyles.contains(heading.style())) {
            headingStyles.add(heading.style());
        }
        level = levelAbove + headingStyles.indexOf(heading.style()) + 1;
        String written = Markup.heading(level, inline(heading.text(), new Place(file, heading.line())));
        page.context.landmarks().heading(written, file, heading.line());
        if (liftsTitle && title.isEmpty()) {
            title = written;
            return "";
        }
        return written;
    }

    /** Authors indent lists and tables out of habit; only prose is meant as a quotation. */
    private String quote(SourceLines body) {
        List<Block> blocks = BlockParser.parse(body);
        String written = write(blocks, body);
        return !blocks.isEmpty() && blocks.get(0) instanceof Block.Paragraph ? Markup.quote(written) : written;
    }
}
