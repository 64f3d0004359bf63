package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.scripted.Hero;
import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.Block;
import io.github.llmstxt.language.markdown.BlockRule;
import io.github.llmstxt.language.markdown.ColonContainer;
import io.github.llmstxt.language.markdown.Component;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.TitledAlerts;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** VitePress's Markdown: containers, includes, snippets and Vue's templates. Follows {@code markdown/markdown.ts}. */
final class VitePressDialect {
    private static final String CONTENT_SLOT = "<!-- @content -->";

    private VitePressDialect() {}

    static Dialect of(Repository repository, RepoPath root, RepoPath sourceFolder) {
        Includes includes = new Includes(sourceFolder);
        Function<Conversion, VueScripts> scripts =
                conversion -> conversion.state(VueScripts.class, () -> new VueScripts(conversion, root, sourceFolder));
        return Dialect.builder()
                .pass(includes::splice)
                .pass(Hero::prepend)
                .pass((text, conversion) -> scripts.apply(conversion).load(text))
                .evaluator((expression, place, conversion) ->
                        scripts.apply(conversion).evaluate(expression, place))
                .block(ColonContainer.rule(container -> container(container, scripts.apply(container.conversion()))))
                .block(BlockRule.of(
                        "<", "<<<\\s*(\\S.*)", block -> snippet(block, includes, scripts.apply(block.conversion()))))
                .block(TitledAlerts.RULE)
                .block(BlockRule.of("[", "(?i)\\[\\[toc]]", block -> ""))
                .inline('{', at -> scripts.apply(at.conversion()).interpolate(at))
                .with(AttributeLists::addTo)
                .fence((block, conversion) -> Optional.of(Fences.render(block, scripts.apply(conversion))))
                .component("div", Component.block(element -> content(element, scripts.apply(element.conversion()))))
                .component("span", Component.inline(element -> content(element, scripts.apply(element.conversion()))))
                .with(dialect -> VueComponents.addTo(dialect, repository, root))
                .component("template", Component.flow(VitePressDialect::template))
                .component("ClientOnly", Component.UNWRAP)
                .component("VPTeamMembers", Component.block(VitePressDialect::team))
                .build();
    }

    /** A template's page, with the {@code params} and {@code content} of one of its routes. */
    static Content filled(Dialect dialect, Map<String, Data> values) {
        Dialect withParams = dialect.toBuilder()
                .pass((text, conversion) -> {
                    conversion.scope().set("$params", values.getOrDefault("params", Data.ABSENT));
                    return text;
                })
                .build();
        return context -> {
            Passage template = Passage.of(context.source());
            Data content = values.getOrDefault("content", Data.ABSENT);
            if (content.isUnknown()) {
                context.report(
                        SourceRule.NEEDS_BUILD.at(
                                context.page().source().value(),
                                1,
                                "The content of this template depends on code, so it is left out. Build the site and pass --html."));
            }
            return withParams.convert(
                    template.withText(
                            template.text().replace(CONTENT_SLOT, content.text().orElse(""))),
                    context);
        };
    }

    private static String container(ColonContainer container, VueScripts scripts) {
        return switch (container.name()) {
            case "code-group", "raw" -> container.content();
            case "tabs" -> container.conversion().convert(withTabLabels(container.body()));
            case "tab" -> Markup.labelled(container.title(), container.content());
            case "v-pre" -> scripts.verbatim(container::content);
            default -> container.asAlert();
        };
    }

    /** The widespread tabs plugin starts each tab with a line of {@code == label}. */
    private static Passage withTabLabels(Passage tabs) {
        String text = tabs.text();
        Passage.Builder labelled = Passage.builder();
        int index = 0;
        for (LineScanner line = LineScanner.of(text, Indentation.COMMONMARK); line.next(); index++) {
            String written = text.substring(line.start(), line.end());
            boolean isLabel = !line.isCode() && written.startsWith("== ");
            labelled.append(
                    (isLabel ? "\n**" + written.substring(2).strip() + "**\n" : written) + "\n",
                    tabs.placeOfLine(index));
        }
        return labelled.build(tabs.place());
    }

    private static String content(Element element, VueScripts scripts) {
        return element.flag("v-pre") ? scripts.verbatim(element::content) : element.content();
    }

    /** A component shows its slots apart, so their words must not run together. */
    private static String template(Element template) {
        boolean isSlot = template.properties().keySet().stream()
                .anyMatch(name -> name.startsWith("#") || name.startsWith("v-slot"));
        return isSlot && !template.standsAlone() ? template.content() + " " : template.content();
    }

    private static String snippet(Block block, Includes includes, VueScripts scripts) {
        return includes.snippet(block.group(1), block.place(), block.conversion())
                .map(code -> Fences.render(code, scripts))
                .orElse("");
    }

    private static String team(Element team) {
        Data members = team.data("members");
        if (!members.isSequence()) {
            return team.conversion().needsBuild("<" + team.name() + ">", team.place());
        }
        return members.items().stream()
                .map(member -> Stream.of("name", "title", "org")
                        .flatMap(key -> member.get(key).nonBlankText().stream())
                        .collect(Collectors.joining(", ")))
                .map(member -> Markup.item("-", Markup.escape(member)))
                .collect(Collectors.joining("\n"));
    }
}
