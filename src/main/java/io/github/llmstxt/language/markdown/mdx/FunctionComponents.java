package io.github.llmstxt.language.markdown.mdx;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.markdown.Scope;
import io.github.llmstxt.language.script.Script;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Renders the components that are functions in a page or in the site's scripts. */
final class FunctionComponents {
    /** Each call adds to the limit on steps, so calls count as this many characters against the page's limit. */
    private static final int CALL_COST = 1024;

    private final Script script;
    private boolean hasGivenUp;

    FunctionComponents(Script script) {
        this.script = script;
    }

    /** What the function returns, where that can be known and keeps the element's content. */
    Optional<String> render(Supplier<Data> function, Scope scope, Element element) {
        Conversion conversion = element.conversion();
        Place place = element.place();
        conversion.context().countExpansion(CALL_COST, place.file(), place.line());
        String markdown = Children.into(element, props -> {
            Data result = resultOf(function, props);
            boolean keepsContent =
                    !props.containsKey("children") || result.text().orElse("").contains(Element.CONTENT_MARK);
            return keepsContent
                    ? conversion.within(
                            scope,
                            () -> Expressions.render(result, place, conversion).orElse(""))
                    : "";
        });
        return Optional.of(markdown).filter(text -> !text.isEmpty());
    }

    /** A component too heavy to follow is no fault of the page. It needs a build, as do those after it. */
    private Data resultOf(Supplier<Data> function, Map<String, Data> props) {
        try {
            return hasGivenUp ? Data.ABSENT : script.call(function.get(), Data.of(props));
        } catch (InputException pastALimit) {
            hasGivenUp = true;
            script.resetLimits();
            return Data.ABSENT;
        }
    }
}
