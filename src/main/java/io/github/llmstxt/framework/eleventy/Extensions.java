package io.github.llmstxt.framework.eleventy;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Slugs;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.script.Script;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Cursor;
import io.github.llmstxt.language.template.Host;
import io.github.llmstxt.language.template.Node;
import io.github.llmstxt.language.template.Renderer;
import io.github.llmstxt.language.template.Syntax;
import io.github.llmstxt.language.template.Values;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The filters and shortcodes that Eleventy and the site's config add to the template languages. Follows
 * {@code defaultConfig.js}.
 */
final class Extensions {

    private static final Pattern PLAIN_WORDS = Pattern.compile("[A-Za-z\\d -]*\\??");

    private static final String SLUG_SIGNS = "._~*+()'\"!:@";
    private static final Pattern UMLAUT = Pattern.compile("[äöüÄÖÜ]");

    private final Script script;
    private final String basePath;
    private final Map<String, Data> filters;
    private final Map<String, Data> shortcodes;

    Extensions(EleventyConfig config, String basePath) {
        this.script = config.script();
        this.basePath = basePath;
        this.filters = config.registered("addFilter", "addAsyncFilter", "addNunjucksFilter", "addLiquidFilter");
        this.shortcodes = config.registered(
                "addShortcode",
                "addAsyncShortcode",
                "addNunjucksShortcode",
                "addNunjucksAsyncShortcode",
                "addLiquidShortcode",
                "addPairedShortcode",
                "addPairedAsyncShortcode",
                "addPairedNunjucksShortcode",
                "addPairedLiquidShortcode");
    }

    Optional<Data> filter(String name, Data input, Arguments arguments) {
        String text = Values.text(input);
        // Sites replace the slug filters with their own, which agree with Eleventy's only on plain words.
        boolean replaced = filters.containsKey(name)
                && !(name.startsWith("slug") && PLAIN_WORDS.matcher(text).matches());
        return call(filters.get(name), Stream.concat(Stream.of(input), arguments.positional().stream()))
                .or(() -> replaced ? Optional.of(new Data.Unknown(name, 0)) : Optional.empty())
                .or(() -> Optional.ofNullable(
                        switch (name) {
                            case "url", "htmlBaseUrl" ->
                                Data.of(
                                        text.startsWith("/") && !text.startsWith("//")
                                                ? basePath + text.substring(1)
                                                : text);
                            case "inputPathToUrl" -> input;
                            case "slug" ->
                                slug(
                                        text.replace("$", "dollar")
                                                .replace("%", "percent")
                                                .replace("&", "and")
                                                .replace("<", "less")
                                                .replace(">", "greater")
                                                .replace("|", "or")
                                                .replace('’', '\'')
                                                .replace("-", " ")
                                                .replaceAll("[^\\p{L}\\d\\s" + SLUG_SIGNS + "]", ""),
                                        SLUG_SIGNS);
                            case "slugify" -> slug(text.replaceAll("['’]([st])\\b", "$1"), "");
                            default -> null;
                        }));
    }

    /** Umlauts and other scripts are transliterated by tables that only the build has. */
    private static Data slug(String text, String kept) {
        String slug = Slugs.hyphenate(Slugs.withoutAccents(text.replace("&", " and ")), kept)
                .toLowerCase(Locale.ROOT);
        boolean isAscii =
                slug.chars().allMatch(c -> c < 128) && !UMLAUT.matcher(text).find();
        return isAscii ? Data.of(slug) : new Data.Unknown("a transliteration", 0);
    }

    /** The text that a shortcode of the config gives, if it can be known. */
    Optional<String> shortcode(String name, Optional<String> content, Arguments arguments) {
        Stream<Data> named = arguments.named().isEmpty() ? Stream.empty() : Stream.of(Data.of(arguments.named()));
        Stream<Data> values = Stream.of(content.map(Data::of).stream(), arguments.positional().stream(), named)
                .flatMap(Function.identity());
        return call(shortcodes.get(name), values).flatMap(Data::text);
    }

    private Optional<Data> call(@Nullable Data function, Stream<Data> arguments) {
        return Optional.ofNullable(function)
                .filter(script::isFunction)
                .map(known -> script.call(known, arguments.toArray(Data[]::new)))
                .filter(result -> !result.isUnknown());
    }

    /** A permalink or a computed value; unknown if any part of it is. */
    Data renderValue(String template, Syntax syntax, Data variables, RepoPath file) {
        ValueHost host = new ValueHost(variables);
        String text = new Renderer(syntax, host).render(template, file, 1, Map.of());
        return host.known ? Data.of(text) : new Data.Unknown(template, 0);
    }

    private final class ValueHost implements Host {
        private final Data variables;
        private boolean known = true;

        ValueHost(Data variables) {
            this.variables = variables;
        }

        @Override
        public Data variable(String name) {
            return name.equals("collections") ? new Data.Unknown(name, 0) : variables.get(name);
        }

        @Override
        public Optional<Data> filter(String name, Data input, Arguments arguments) {
            return Extensions.this.filter(name, input, arguments);
        }

        @Override
        public String tag(Node.Tag tag, Renderer renderer) {
            Optional<String> text =
                    shortcode(tag.name(), Optional.empty(), renderer.arguments(new Cursor(tag.arguments())));
            known &= text.isPresent();
            return text.orElse("");
        }

        @Override
        public String unknown(String written, Place place) {
            known = false;
            return "";
        }

        @Override
        public void undecided(String written, Place place) {
            known = false;
        }
    }
}
