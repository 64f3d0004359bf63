package io.github.llmstxt.framework.mkdocs.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A {@code :::} line and the YAML below it, as mkdocstrings' {@code extension.py} reads them.
 *
 * @param writtenLevel the number of {@code #} before the colons
 * @param options the block's own, over the site's
 * @param rest indented text that follows the YAML
 */
record Instruction(
        String name, int writtenLevel, boolean isPython, Data options, List<Filter> filters, String rest, Place place) {
    static final Pattern OPENER = Pattern.compile("(?<hashes>#{0,6}+) *+::: ?(?<name>[\\w.:/-].*)");

    private static final Pattern END_OF_YAML = Pattern.compile("\\n\\n(?!options:|handler:|\\s|#)");
    private static final List<String> DEFAULT_FILTERS = List.of("!^_[^_]");

    record Filter(Pattern pattern, boolean keeps) {}

    /** Options that mkdocstrings would refuse too. */
    static final class BadOptions extends Exception {
        private final transient Finding finding;

        BadOptions(Finding cause) {
            this.finding = cause.withSeverity(Severity.WARNING)
                    .withMessage("This part of the API reference is left out: " + cause.message());
        }

        Finding finding() {
            return finding;
        }
    }

    static Instruction read(String name, int writtenLevel, Passage indented, Place place, Data plugin)
            throws BadOptions {
        String text = indented.text();
        Matcher end = END_OF_YAML.matcher("\n" + text);
        int length = end.find() ? end.start() : text.length();
        Data own;
        try {
            own = Yaml.parse(text.substring(0, length), place.file().value(), place.line() + 1);
        } catch (InputException invalid) {
            throw new BadOptions(invalid.toFinding());
        }
        String handler =
                own.get("handler").or(plugin.get("default_handler")).text().orElse("python");
        Data options = optionsIn(plugin.get("handlers").get(handler)).overriddenBy(optionsIn(own));
        return new Instruction(
                name,
                writtenLevel,
                handler.startsWith("python"),
                options,
                filters(options.get("filters"), place),
                Lines.trim(own.isMapping() || own.isAbsent() ? text.substring(length) : text),
                place);
    }

    /** Early versions had the options under two other keys. */
    private static Data optionsIn(Data settings) {
        return settings.get("selection").overriddenBy(settings.get("rendering")).overriddenBy(settings.get("options"));
    }

    private static List<Filter> filters(Data written, Place place) throws BadOptions {
        List<Filter> filters = new ArrayList<>();
        for (String filter :
                written.isAbsent() ? DEFAULT_FILTERS : written.isSequence() ? written.texts() : List.<String>of()) {
            boolean keeps = !filter.startsWith("!");
            try {
                filters.add(new Filter(
                        Pattern.compile(filter.substring(keeps ? 0 : 1).replace("(?P<", "(?<")), keeps));
            } catch (PatternSyntaxException invalid) {
                throw new BadOptions(SourceRule.BAD_INPUT.at(
                        place.file().value(),
                        place.line(),
                        "the filter " + filter + " is no regular expression. Correct it."));
            }
        }
        return filters;
    }

    boolean isOn(String option) {
        return options.get(option).isTrue();
    }

    boolean isOff(String option) {
        return options.get(option).isFalse();
    }

    int headingLevel() {
        return writtenLevel > 0
                ? writtenLevel
                : (int) options.get("heading_level").number().orElse(2);
    }

    /** Whether one of griffe's extensions is listed, with or without settings. */
    boolean hasExtension(String extension) {
        return options.get("extensions").items().stream()
                .anyMatch(item -> item.text().filter(extension::equals).isPresent()
                        || item.entries().containsKey(extension));
    }

    /** The last filter that matches decides. With none, a name is kept unless every filter is one that keeps. */
    boolean passesFilters(String member) {
        boolean keep = filters.isEmpty() || !filters.stream().allMatch(Filter::keeps);
        for (Filter filter : filters) {
            keep = filter.pattern().matcher(member).find() ? filter.keeps() : keep;
        }
        return keep;
    }
}
