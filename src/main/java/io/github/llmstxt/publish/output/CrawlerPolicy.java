package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.config.DiscoverySettings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.publish.crawlers.Crawlers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The lines of our block in robots.txt and ai.txt. */
final class CrawlerPolicy {
    private CrawlerPolicy() {}

    /** {@code theirs} is the rest of the file. */
    static List<String> lines(DiscoverySettings settings, String indexUrl, String theirs) {
        List<String> lines = new ArrayList<>(List.of("# Documentation index for AI agents: " + indexUrl));
        Map<String, Boolean> allowed = verdicts(settings);
        for (boolean allow : List.of(true, false)) {
            List<String> tokens = allowed.keySet().stream()
                    .filter(token -> Objects.equals(allowed.get(token), allow))
                    .toList();
            if (!tokens.isEmpty()) {
                lines.add("");
                tokens.forEach(token -> lines.add("User-agent: " + token));
                lines.addAll(allow ? generalExceptions(theirs) : List.of());
                lines.add(allow ? "Allow: /" : "Disallow: /");
            }
        }
        return lines;
    }

    private static Map<String, Boolean> verdicts(DiscoverySettings settings) {
        Map<String, Boolean> allowed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (boolean classes : List.of(true, false)) {
            for (boolean allow : List.of(true, false)) {
                (allow ? settings.allow() : settings.disallow())
                        .stream()
                                .filter(name -> (Crawlers.named(name).size() > 1) == classes)
                                .flatMap(CrawlerPolicy::tokens)
                                .forEach(token -> allowed.put(token, allow));
            }
        }
        return allowed;
    }

    /** New crawlers appear faster than releases, so a token that we do not know is taken as written. */
    private static Stream<String> tokens(String name) {
        if (!name.matches("[\\w.-]+")) {
            throw new InputException("`" + InlineText.oneLine(name) + "` in `discovery` is no crawler. Give one token,"
                    + " such as GPTBot, or a class: search, training or user.");
        }
        return Crawlers.named(name).isEmpty()
                ? Stream.of(name)
                : Crawlers.named(name).stream().map(crawler -> crawler.token());
    }

    /** A crawler with a group of its own ignores the one for everybody, which would open the paths closed there. */
    private static List<String> generalExceptions(String robots) {
        Set<String> exceptions = new LinkedHashSet<>();
        boolean forEverybody = false;
        boolean inAgents = false;
        for (String line : robots.replace("\uFEFF", "").lines().toList()) {
            String[] field = line.replaceFirst("#.*", "").split(":", 2);
            String name = field[0].strip().toLowerCase(Locale.ROOT);
            String value = field.length > 1 ? field[1].strip() : "";
            if (name.equals("user-agent")) {
                forEverybody = (inAgents && forEverybody) || value.equals("*");
                inAgents = true;
            } else if (name.equals("allow") || name.equals("disallow")) {
                inAgents = false;
                if (forEverybody && value.length() > 1 && !value.equals("/*")) {
                    exceptions.add(Names.humanize(name) + ": " + value);
                }
            }
        }
        return List.copyOf(exceptions);
    }
}
