package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value in a JSON or YAML file. Its lookups follow {@code $ref}s, into other files too. */
public final class RefNode {
    private final Data data;
    private final RepoPath file;
    private final String id;
    private final References references;

    RefNode(Data data, RepoPath file, String id, References references) {
        this.data = data;
        this.file = file;
        this.id = id;
        this.references = references;
    }

    /** The value as written, with any {@code $ref} below it still in place. */
    public Data data() {
        return data;
    }

    public RepoPath file() {
        return file;
    }

    public int line() {
        return data.line();
    }

    public boolean has(String key) {
        return !data.get(key).isAbsent();
    }

    public RefNode get(String key) {
        return child(data.get(key));
    }

    /** A member's text, or the empty string. */
    public String text(String key) {
        return get(key).data.text().orElse("");
    }

    public boolean isTrue(String key) {
        return data.get(key).isTrue();
    }

    public List<RefNode> items() {
        return data.items().stream().map(this::child).toList();
    }

    Map<String, RefNode> entries() {
        Map<String, RefNode> entries = new LinkedHashMap<>();
        data.entries().forEach((key, value) -> entries.put(key, child(value)));
        return entries;
    }

    RefNode or(RefNode fallback) {
        return data.isAbsent() ? fallback : this;
    }

    /** The file and pointer by which this value was reached; empty if it is written in place. */
    String id() {
        return id;
    }

    /** The last step of that pointer, or the file's name. */
    String name() {
        return id.endsWith("#") ? file.stem() : id.substring(id.lastIndexOf('/') + 1);
    }

    /** A value that counts as written in this one's file. */
    public RefNode child(Data value) {
        return references.resolve(value, file);
    }

    /** The keys beside a {@code $ref} beat its target's. */
    RefNode with(Map<String, Data> siblings) {
        if (!data.isMapping()) {
            return this;
        }
        boolean reshaped = siblings.containsKey("properties");
        return new RefNode(data.overriddenBy(Data.of(siblings)), file, reshaped ? "" : id, references);
    }
}
