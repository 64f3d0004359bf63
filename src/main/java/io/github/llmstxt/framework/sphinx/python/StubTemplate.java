package io.github.llmstxt.framework.sphinx.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Host;
import io.github.llmstxt.language.template.Node;
import io.github.llmstxt.language.template.Renderer;
import io.github.llmstxt.language.template.Syntax;
import io.github.llmstxt.language.template.Values;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A project's own Jinja template for autosummary's pages. */
final class StubTemplate implements Host {
    private static final Pattern TRANSLATED = Pattern.compile("\\b_\\((?<text>'[^']*+'|\"[^\"]*+\")\\)");

    private static final Pattern LOOP_TAG = Pattern.compile("\\{%-? *+(?:for |endfor)[^%]*+%}");

    private final LoadContext context;
    private final RepoPath file;
    private final Map<String, Data> variables;
    private boolean isComplete = true;

    StubTemplate(LoadContext context, RepoPath file, Map<String, Data> variables) {
        this.context = context;
        this.file = file;
        this.variables = variables;
    }

    /** Empty, after a finding, if the template needs what only a build has. */
    Optional<String> render() {
        String template = TRANSLATED
                .matcher(context.repository().text(file))
                .replaceAll("${text}")
                .replaceAll("\\.(?=(?:starts|ends)with\\()", " | ");
        isComplete = !template.matches("(?s).*\\{%-? *extends .*");

        String page = new Renderer(Syntax.NUNJUCKS, this).render(withPlainLoops(template), file, 1, Map.of());
        if (!isComplete) {
            context.report(
                    SourceRule.NEEDS_BUILD.at(
                            file.value(),
                            1,
                            "Only Sphinx can run this template, so its pages have the standard layout. Build the site and pass --html."));
        }
        return isComplete ? Optional.of(page) : Optional.empty();
    }

    /** Jinja's {@code for a in b if c} is a loop around a condition. Nunjucks lacks it. */
    private static String withPlainLoops(String template) {
        Deque<Boolean> hasCondition = new ArrayDeque<>();
        return LOOP_TAG.matcher(template).replaceAll(tag -> {
            if (tag.group().contains("endfor")) {
                return Boolean.TRUE.equals(hasCondition.poll())
                        ? Matcher.quoteReplacement(tag.group().replace("endfor", "endif %}{% endfor"))
                        : "$0";
            }
            hasCondition.push(tag.group().contains(" if "));
            return Matcher.quoteReplacement(tag.group().replaceFirst(" if ", " %}{% if "));
        });
    }

    @Override
    public Data variable(String name) {
        return variables.getOrDefault(name, Data.ABSENT);
    }

    @Override
    public Optional<Data> filter(String name, Data input, Arguments arguments) {
        String text = Values.text(input);
        String rule = arguments.first(0, "line").orElse("=").substring(0, 1);
        return switch (name) {
            case "escape", "e" -> Optional.of(Data.of(StubPages.escape(text)));
            // Methods of Python's strings, which are rewritten as filters.
            case "startswith" ->
                Optional.of(Data.of(arguments.get(0).texts().stream().anyMatch(text::startsWith)));
            case "endswith" ->
                Optional.of(Data.of(arguments.get(0).texts().stream().anyMatch(text::endsWith)));
            case "underline" -> Optional.of(Data.of(text + "\n" + rule.repeat(text.length())));
            default -> Optional.empty();
        };
    }

    @Override
    public String tag(Node.Tag tag, Renderer renderer) {
        return unknown(tag.written(), new Place(file, tag.line()));
    }

    @Override
    public String unknown(String written, Place place) {
        undecided(written, place);
        return "";
    }

    @Override
    public void undecided(String written, Place place) {
        isComplete = false;
    }
}
