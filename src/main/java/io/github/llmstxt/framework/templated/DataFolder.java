package io.github.llmstxt.framework.templated;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.template.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A folder of data files, as one mapping by folder and file name. A file is parsed when it is first used. Follows
 * Jekyll's {@code readers/data_reader.rb}.
 */
public final class DataFolder {
    /** What some generator takes for data. Any other file, such as a README, is no member. */
    private static final Set<String> EXTENSIONS =
            Set.of("json", "json5", "yml", "yaml", "toml", "csv", "tsv", "xml", "js", "cjs", "mjs", "ts");

    private DataFolder() {}

    /** JSON, YAML, TOML and CSV files. */
    public static Data of(Repository repository, RepoPath folder) {
        return of(repository, folder, file -> read(repository, file));
    }

    public static Data of(Repository repository, RepoPath folder, Function<RepoPath, Data> reader) {
        return Values.lazyMapping(() -> {
            Map<String, Supplier<Data>> members = new LinkedHashMap<>();
            for (RepoPath child : repository.list(folder)) {
                if (repository.isFolder(child)) {
                    members.merge(child.name(), () -> of(repository, child, reader), DataFolder::merged);
                } else if (EXTENSIONS.contains(child.extension())) {
                    members.merge(child.stem(), () -> reader.apply(child), DataFolder::merged);
                }
            }
            return members;
        });
    }

    private static Supplier<Data> merged(Supplier<Data> first, Supplier<Data> second) {
        return () -> first.get().overriddenBy(second.get());
    }

    /** The members that may hold a navigation. */
    public static List<Data> navigationFiles(Data folder) {
        return folder.entries().keySet().stream()
                .filter(DataNavigation::isNavigationName)
                .map(folder::get)
                .toList();
    }

    public static Data read(Repository repository, RepoPath file) {
        return switch (file.extension()) {
            case "json", "yml", "yaml", "toml" -> repository.data(file);
            case "csv" -> table(repository.text(file), ',');
            case "tsv" -> table(repository.text(file), '\t');
            default -> new Data.Unknown(file.toString(), 0);
        };
    }

    private static Data table(String text, char separator) {
        List<List<String>> rows = rows(text.endsWith("\n") ? text : text + "\n", separator);
        List<Data> records = new ArrayList<>();
        for (int row = 1; row < rows.size(); row++) {
            Map<String, Data> cells = new LinkedHashMap<>();
            for (int column = 0;
                    column < Math.min(rows.get(0).size(), rows.get(row).size());
                    column++) {
                cells.put(rows.get(0).get(column), Data.of(rows.get(row).get(column)));
            }
            records.add(Data.of(cells));
        }
        return Data.of(records);
    }

    private static List<List<String>> rows(String text, char separator) {
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"') {
                cell.append(!quoted && text.startsWith("\"", at - 1) ? "\"" : "");
                quoted = !quoted;
            } else if (quoted || (c != separator && c != '\n')) {
                cell.append(c);
            } else {
                row.add(cell.toString());
                cell.setLength(0);
                if (c == '\n') {
                    rows.add(row);
                    row = new ArrayList<>();
                }
            }
        }
        return rows;
    }
}
