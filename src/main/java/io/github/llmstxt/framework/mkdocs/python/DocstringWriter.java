package io.github.llmstxt.framework.mkdocs.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.markdown.Scope;
import io.github.llmstxt.language.python.docstring.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Converts the docstring of one object, which is written in the site's Markdown. */
final class DocstringWriter {
    private static final String SUBJECT = "subject of the docstring";
    private static final Pattern HEADING = Pattern.compile("(?<level>#{1,6}) (?<text>.*)");
    private static final Pattern NOTICE = Pattern.compile(
            "(?i)(?<type>attention|caution|danger|deprecated|error|hint|important|note|tip|warning)s?(?:: (?<title>.*))?");

    private final Conversion conversion;
    private final String subject;
    private final int headingLevel;

    /** A docstring's headings go below the one of that level. */
    DocstringWriter(Conversion conversion, String subject, int headingLevel) {
        this.conversion = conversion;
        this.subject = subject;
        this.headingLevel = headingLevel;
    }

    /** The dotted name of the object whose docstring is being converted, if one is. */
    static Optional<String> subject(Conversion conversion) {
        return conversion.scope().get(SUBJECT).text();
    }

    String section(Section section, RepoPath file) {
        if (section instanceof Section.Listing listing) {
            return Markup.labelled(
                    listing.topic().title(),
                    listing.items().stream().map(item -> item(item, file)).collect(Collectors.joining("\n")));
        }
        if (section instanceof Section.Titled titled) {
            String body = titled.isBareCode()
                    ? Markup.fence("python", titled.text())
                    : text(titled.text(), file, titled.line());
            Matcher notice = NOTICE.matcher(titled.title());
            Place place = new Place(file, titled.line());
            return notice.matches()
                    ? Markup.alert(
                            notice.group("type").toLowerCase(Locale.ROOT),
                            conversion.convertInline(Objects.requireNonNullElse(notice.group("title"), ""), place),
                            body)
                    : Markup.labelled(conversion.convertInline(titled.title(), place), body);
        }
        Section.Prose prose = (Section.Prose) section;
        return text(prose.text(), file, prose.line());
    }

    private String item(Section.Item item, RepoPath file) {
        String description = text(item.description(), file, item.line());
        String type = item.type().replace("`", "");
        return item.name().isEmpty()
                ? Markup.field(type, List.of(), description)
                : Markup.field(
                        item.name().replace("`", ""),
                        type.isEmpty() ? List.of() : List.of(Markup.code(type)),
                        description);
    }

    String text(String text, RepoPath file, int line) {
        if (text.isEmpty()) {
            return "";
        }
        Passage passage = Passage.of(text + "\n", file, line);
        return withLowerHeadings(conversion.convertFile(
                text.contains(">>>") ? withFencedSessions(passage) : passage,
                new Scope().set(SUBJECT, Data.of(subject))));
    }

    /** To Markdown, a bare {@code >>>} starts three quotations, and the code in them is prose. */
    private Passage withFencedSessions(Passage passage) {
        String text = passage.text();
        Passage.Builder fenced = Passage.builder();
        LineScanner lines = LineScanner.of(text, conversion.dialect());
        int copied = 0;
        int copiedLines = 0;
        while (lines.next()) {
            int start = lines.start();
            if (start >= copied && !lines.isCode() && text.startsWith(">>> ", Lines.skipSpaces(text, start))) {
                int end = start;
                while (end < text.length() && !Lines.isBlank(text, end)) {
                    end = Lines.next(text, end);
                }
                int indent = Lines.indent(text, start);
                fenced.append(passage.fromLine(copiedLines, text.substring(copied, start)))
                        .append(
                                Markup.fence("pycon", Lines.dedent(text, start, end, indent))
                                        .indent(indent),
                                passage.place());
                copiedLines += Lines.count(text, copied, end);
                copied = end;
            }
        }
        return fenced.append(passage.fromLine(copiedLines, text.substring(copied)))
                .build(passage.place());
    }

    private String withLowerHeadings(String markdown) {
        if (!markdown.contains("# ") && !markdown.contains("\n--") && !markdown.contains("\n==")) {
            return markdown;
        }
        List<String> shifted = new ArrayList<>();
        boolean followsText = false;
        for (LineScanner lines = LineScanner.plain(markdown); lines.next(); ) {
            String line = markdown.substring(lines.start(), lines.end());
            Matcher heading = HEADING.matcher(line);
            boolean isText = !lines.isCode() && lines.depth() == 0 && !line.isBlank();
            if (isText && followsText && line.matches("={2,} *|-{2,} *")) {
                shifted.add(Markup.heading(
                        headingLevel + (line.startsWith("=") ? 1 : 2), shifted.remove(shifted.size() - 1)));
                followsText = false;
            } else {
                shifted.add(
                        isText && heading.matches()
                                ? Markup.heading(
                                        headingLevel + heading.group("level").length(), heading.group("text"))
                                : line);
                followsText = isText && !heading.matches();
            }
        }
        return String.join("\n", shifted);
    }
}
