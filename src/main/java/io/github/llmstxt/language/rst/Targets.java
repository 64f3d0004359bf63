package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The hyperlink targets of one document. A destination that ends in an underscore names another target. */
final class Targets {
    private static final int LONGEST_CHAIN = 32;

    private final Map<String, String> explicit = new HashMap<>();
    private final Map<String, String> implicit = new HashMap<>();
    private final List<String> anonymous = new ArrayList<>();

    /** Names match whatever their case and spacing. */
    static String normalize(String name) {
        return InlineText.oneLine(name).toLowerCase(Locale.ROOT);
    }

    /** The HTML id that docutils makes of a name. */
    static String id(String name) {
        StringBuilder ascii = new StringBuilder();
        for (char c : Normalizer.normalize(name, Normalizer.Form.NFKD).toCharArray()) {
            if (c < 0x80 && (!ascii.isEmpty() || Character.isLetter(c))) {
                ascii.append(c);
            }
        }
        return Names.slug(ascii.toString());
    }

    /** The HTML id that Sphinx makes for an object of some kind. Unlike docutils it keeps case, dots and underscores. */
    static String objectId(String kind, String name) {
        return (kind + "-" + name).replaceAll("[^\\w.]+", "-").replaceFirst("-$", "");
    }

    /** A destination as written, less the spaces that wrapping put in a URL. */
    static String destination(String written) {
        String link = written.strip();
        if (link.endsWith("_") && !link.endsWith("\\_") && !Urls.isHttp(link)) {
            return link.replace("`", "");
        }
        String url = link.replace("\\ ", "%20").replace(" ", "").replace("\\", "");
        boolean email = url.indexOf('@') > 0 && url.indexOf('/') < 0 && !Urls.hasScheme(url);
        return email ? "mailto:" + url : url;
    }

    /** An empty name makes the target anonymous. */
    void add(String name, String destination) {
        if (name.isEmpty()) {
            anonymous.add(destination);
        } else {
            explicit.putIfAbsent(normalize(name), destination);
        }
    }

    /** A heading or an embedded link, which yields to an explicit target of its name. */
    void addImplicit(String name, String destination) {
        implicit.putIfAbsent(normalize(name), destination);
    }

    Optional<String> named(String name) {
        return follow(name + "_");
    }

    Optional<String> anonymous(int index) {
        return index < anonymous.size() ? follow(anonymous.get(index)) : Optional.empty();
    }

    Optional<String> follow(String destination) {
        String link = destination;
        for (int step = 0; link != null && step < LONGEST_CHAIN; step++) {
            if (!link.endsWith("_") || Urls.isHttp(link)) {
                return Optional.of(link);
            }
            String name = normalize(link.substring(0, link.length() - 1));
            link = explicit.getOrDefault(name, implicit.get(name));
        }
        return Optional.empty();
    }
}
