package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A generator that adds nothing. The variable {@code built} is unknown, and what is unknown shows as {@code ?}. */
final class TestHost implements Host {
    private final Data variables;
    private boolean metUnknown;

    TestHost(Data variables) {
        this.variables = variables;
    }

    String render(Syntax syntax, String template) {
        return new Renderer(syntax, this).render(template, RepoPath.of("a.md"), 1, Map.of());
    }

    /** Empty if a page would get a finding that its text needs a build. */
    Optional<String> renderIfKnown(Syntax syntax, String template) {
        return Optional.of(render(syntax, template)).filter(text -> !metUnknown);
    }

    @Override
    public Data variable(String name) {
        return name.equals("built") ? new Data.Unknown(name, 0) : variables.get(name);
    }

    @Override
    public Optional<Data> filter(String name, Data input, Arguments arguments) {
        return Optional.empty();
    }

    @Override
    public String tag(Node.Tag tag, Renderer renderer) {
        return "[" + tag.name() + renderer.render(tag.children().orElse(List.of())) + "]";
    }

    @Override
    public String unknown(String written, Place place) {
        metUnknown = true;
        return "?";
    }

    @Override
    public void undecided(String written, Place place) {
        metUnknown = true;
    }
}
