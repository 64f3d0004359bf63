package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An item of a navigation as it is written: in the config, or in a navigation plugin's file. */
sealed interface NavSpec {
    /** Whatever the folder holds that nothing else names. */
    NavSpec REST = new Wildcard("*");

    /** A page, a folder or a link, written at that line of that file. */
    record Target(Optional<String> label, String path, RepoPath file, int line) implements NavSpec {}

    record Section(String label, List<NavSpec> children) implements NavSpec {}

    record Wildcard(String glob) implements NavSpec {}

    static List<NavSpec> parse(Data nav, RepoPath file) {
        List<NavSpec> items = new ArrayList<>();
        for (Data item : nav.isSequence() ? nav.items() : List.of(nav)) {
            Optional<String> text = item.get("glob").text().or(item::text);
            if (text.isPresent()) {
                items.add(of(Optional.empty(), text.get(), file, item.line()));
                continue;
            }
            item.entries().forEach((label, value) -> {
                // Unquoted, the monorepo plugin's `!include path` reads as a YAML tag.
                String tag = value instanceof Data.Tagged tagged ? tagged.name() + " " : "";
                items.add(value.text()
                        .map(path -> of(Optional.of(label), tag + path, file, item.lineOf(label)))
                        .orElseGet(() -> new Section(label, parse(value, file))));
            });
        }
        return items;
    }

    static NavSpec of(Optional<String> label, String text, RepoPath file, int line) {
        NavSpec item;
        if (text.equals("...") || text.startsWith("... ") || text.startsWith("...|")) {
            String filter = text.substring(text.lastIndexOf('|') + 1).strip();
            boolean unfiltered = filter.equals("...") || filter.equals("flat");
            item = unfiltered ? REST : new Wildcard(filter.replaceFirst("^glob=", ""));
        } else if (text.contains("*") && !Urls.hasScheme(text)) {
            item = new Wildcard(text);
        } else {
            return new Target(label.filter(name -> !name.isBlank()), text, file, line);
        }
        return label.isPresent() ? new Section(label.get(), List.of(item)) : item;
    }
}
