package io.github.llmstxt.language.markdown.mdx;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.Scope;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** MDX: Markdown with JSX, imports, exports and expressions, and no indented code. */
public final class Mdx {
    /** Gives the text of one of the site's {@code .astro} components, or empty if only a build can. */
    @FunctionalInterface
    public interface Templates {
        Optional<String> render(RepoPath file, Element element);
    }

    private Mdx() {}

    /**
     * A dialect to add a generator's own syntax to. Imported Markdown files are inlined with their props, constants
     * and front matter values are substituted, and {@code ?raw} imports give a file's text.
     *
     * @param root the site's folder
     * @param aliases prefixes of imports, such as {@code @site/} or {@code /}, and the folders that they stand for
     * @param before passes that must see the text before its imports are read
     */
    public static Dialect.Builder builder(RepoPath root, Map<String, RepoPath> aliases, Dialect.Pass... before) {
        return builder(root, aliases, (file, element) -> Optional.empty(), List.of(before));
    }

    /** The same for Astro. */
    public static Dialect.Builder builder(
            RepoPath root, Map<String, RepoPath> aliases, Templates templates, List<Dialect.Pass> before) {
        Dialect.Builder dialect = Dialect.builder().jsx().indentation(Indentation.FREE);
        before.forEach(dialect::pass);
        Function<Conversion, Modules> modules =
                conversion -> conversion.state(Modules.class, () -> new Modules(conversion, root, aliases, templates));
        return dialect.pass((text, conversion) -> modules.apply(conversion).load(text))
                .evaluator((expression, place, conversion) ->
                        modules.apply(conversion).evaluate(expression, place))
                .with(AttributeLists::addHeadingIdsTo)
                .inline('{', at -> Expressions.substitute(at, modules.apply(at.conversion())));
    }

    /** Converts another MDX file in an element's place, with that element's attributes and content as its props. */
    public static String partial(RepoPath file, Element element) {
        Conversion conversion = element.conversion();
        return Children.into(
                element, props -> conversion.include(file, scopeWith(props, conversion.scope()), element.place()));
    }

    /** Props are also variables of their own, which is how Mintlify's snippets use them. */
    private static Scope scopeWith(Map<String, Data> props, Scope outer) {
        Scope scope = outer.copy().set("props", Data.of(props));
        props.forEach(scope::set);
        return scope;
    }
}
