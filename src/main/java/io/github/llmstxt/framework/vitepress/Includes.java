package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.markdown.CodeBlock;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Excerpts;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * {@code <!--@include: file-->}, which works anywhere in a page's text, and {@code <<< file}, which shows code. Follows
 * VitePress's {@code processIncludes.ts} and {@code plugins/snippet.ts}.
 */
record Includes(RepoPath sourceFolder) {
    private static final String KEYWORD = "@include:";
    private static final Pattern INCLUDE = Pattern.compile("<!--\\s{0,9}@include:(?<target>[^\\n>]{1,500}?)-->");
    private static final Pattern RANGE = Pattern.compile("\\d{0,9},\\d{0,9}");

    /** {@code #region} and {@code #endregion} in the comments of any language. */
    private static final Pattern REGION_MARK =
            Pattern.compile("(?i)^\\s*+(?://|--|::|@?rem|<!--|/\\*|\\(\\*|#(?:pragma)?)"
                    + "\\s*+#?\\s*+(?<end>end ?)?region\\b\\s*+\"?(?<name>(?:[\\w.]|-(?!->))*+)");

    /** A file as an include names it: {@code path#region{options}}. */
    private record Target(String path, String region, String options) {
        static Target parse(String written) {
            String rest = written.strip();
            int brace = rest.endsWith("}") ? rest.lastIndexOf('{') : -1;
            String options = brace < 0
                    ? ""
                    : rest.substring(brace + 1, rest.length() - 1).strip();
            rest = brace < 0 ? rest : rest.substring(0, brace).strip();
            int hash = rest.lastIndexOf('#');
            return hash <= rest.lastIndexOf('/')
                    ? new Target(rest, "", options)
                    : new Target(rest.substring(0, hash), rest.substring(hash + 1), options);
        }
    }

    Passage splice(Passage page, Conversion conversion) {
        String text = page.text();
        if (!text.contains(KEYWORD)) {
            return page;
        }
        Passage.Builder spliced = Passage.builder();
        int copied = 0;
        int line = 0;
        for (Matcher include = INCLUDE.matcher(text); include.find(); ) {
            int includeLine = line + Lines.count(text, copied, include.start());
            spliced.append(page.fromLine(line, text.substring(copied, include.start())));
            boolean isInSpan = Lines.at(text, include.start() - 1) == '`';
            Place place = page.placeOfLine(includeLine);
            Target target = Target.parse(include.group("target"));
            boolean isExample = isInSpan && !conversion.context().repository().isFile(fileOf(target, place));
            spliced.append((isExample ? Optional.<Passage>empty() : included(target, place, conversion))
                    .orElseGet(() -> Passage.at(include.group(), place)));
            copied = include.end();
            line = includeLine + Lines.count(text, include.start(), copied);
        }
        return spliced.append(page.fromLine(line, text.substring(copied))).build(page.place());
    }

    /** The code that a {@code <<<} line names, with its language and label as a fence would have them. */
    Optional<CodeBlock> snippet(String written, Place place, Conversion conversion) {
        int bracket = written.endsWith("]")
                ? written.indexOf(
                        '[', written.lastIndexOf('/') < written.lastIndexOf(" [") ? written.lastIndexOf('/') + 1 : 0)
                : -1;
        Target target = Target.parse(bracket < 0 ? written : written.substring(0, bracket));
        RepoPath file = fileOf(target, place);
        String language = Stream.of(target.options().split("[\\s,]+"))
                .filter(word -> !word.isEmpty() && Character.isLetter(word.charAt(0)))
                .findFirst()
                .orElse(file.extension());
        String info = language + " " + (bracket < 0 ? "[" + file.name() + "]" : written.substring(bracket));
        return conversion
                .read(file, place)
                .flatMap(text -> part(Passage.of(text, file, 1), target, place, conversion))
                .map(code -> target.region().isEmpty()
                        ? code.text()
                        : Lines.dedent(Excerpts.withoutMarks(code, REGION_MARK).text()))
                .map(code -> new CodeBlock("```", info, Passage.at(code.stripTrailing() + "\n", place), place));
    }

    private Optional<Passage> included(Target target, Place place, Conversion conversion) {
        RepoPath file = fileOf(target, place);
        boolean hasRange = RANGE.matcher(target.options()).matches();
        return conversion
                .context()
                .include(file, target.region() + target.options(), place.file(), place.line(), text -> {
                    // With a range and no region, line 1 is the first line of the front matter.
                    boolean isWhole = !file.extension().equals("md")
                            || (hasRange && target.region().isEmpty());
                    return part(
                                    isWhole ? Passage.of(text, file, 1) : Passage.of(SourceFile.parse(file, text)),
                                    target,
                                    place,
                                    conversion)
                            .map(part -> hasRange
                                    ? Excerpts.lines(part, target.options().replace(',', ':'))
                                    : part)
                            .map(part -> splice(part.withText(part.text().stripTrailing()), conversion));
                })
                .flatMap(Function.identity());
    }

    private static Optional<Passage> part(Passage file, Target target, Place place, Conversion conversion) {
        Optional<Passage> part = target.region().isEmpty() ? Optional.of(file) : named(file, target.region());
        if (part.isEmpty()) {
            conversion.report(
                    SourceRule.MISSING_INCLUDE,
                    place,
                    file.place().file() + " has no region or heading `" + target.region() + "`. Correct its name.");
        }
        return part;
    }

    private RepoPath fileOf(Target target, Place place) {
        return target.path().startsWith("@")
                ? sourceFolder.resolve(target.path().substring(1))
                : place.file().sibling(target.path());
    }

    /** The regions of that name, joined; else the text under the heading with that anchor. */
    private static Optional<Passage> named(Passage file, String name) {
        List<Passage> regions = Excerpts.regions(file, REGION_MARK, name);
        if (regions.isEmpty()) {
            return Excerpts.section(
                            file,
                            true,
                            title -> title.contains("{#" + name + "}")
                                    || Names.slug(title).equals(Names.slug(name)))
                    .map(section -> Excerpts.lines(section, "2:"));
        }
        Passage.Builder joined = Passage.builder();
        regions.forEach(joined::append);
        return Optional.of(joined.build(file.place()));
    }
}
