package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a document defines, with its includes read in. It is known before any text is converted. */
public final class Outline {
    /** The anchor is empty for the top of the document, and the title for a label that no heading follows. */
    record Label(String anchor, String title) {}

    final Map<String, Label> labels = new LinkedHashMap<>();
    final Map<String, String> termAnchors = new LinkedHashMap<>();
    final Map<String, String> objectAnchors = new LinkedHashMap<>();
    final Map<String, String> aliasAnchors = new LinkedHashMap<>();
    final List<Extension.NewDocument> newDocuments = new ArrayList<>();
    final Map<String, String> headingTitles = new HashMap<>();
    final Map<String, Directive> substitutions = new HashMap<>();
    final Map<String, String> baseRoles = new HashMap<>();
    final Set<String> footnotes = new HashSet<>();
    final Targets targets = new Targets();
    final Map<String, Data> metadata = new LinkedHashMap<>();
    final List<Toctree> toctrees = new ArrayList<>();
    final List<RepoPath> included = new ArrayList<>();
    final Syntax syntax;
    String title = "";
    boolean pointsElsewhere;

    Outline(Syntax syntax) {
        this.syntax = syntax;
    }

    /** The first heading as plain text, or empty. */
    public String title() {
        return title;
    }

    /** The front matter or leading fields, and what {@code meta} sets. */
    public Data metadata() {
        return Data.of(metadata);
    }

    /** Where each label leads, given that this is the outline of {@code document}. */
    public Map<String, Project.Location> labelsIn(RepoPath document) {
        Map<String, Project.Location> places = new LinkedHashMap<>();
        labels.forEach(
                (name, label) -> places.put(name, new Project.Location(document, label.anchor(), label.title())));
        return places;
    }

    public Map<String, Project.Location> termsIn(RepoPath document) {
        return located(termAnchors, document);
    }

    /** The Python objects that it describes, by their full names. */
    public Map<String, Project.Location> objectsIn(RepoPath document) {
        return located(objectAnchors, document);
    }

    /** The same, by the names that they have where the source defines them. */
    public Map<String, Project.Location> aliasesIn(RepoPath document) {
        return located(aliasAnchors, document);
    }

    private static Map<String, Project.Location> located(Map<String, String> anchors, RepoPath document) {
        Map<String, Project.Location> places = new LinkedHashMap<>();
        anchors.forEach((name, anchor) -> places.put(name, new Project.Location(document, anchor, "")));
        return places;
    }

    public List<Extension.NewDocument> newDocuments() {
        return Collections.unmodifiableList(newDocuments);
    }

    public List<Toctree> toctrees() {
        return Collections.unmodifiableList(toctrees);
    }

    public List<RepoPath> included() {
        return Collections.unmodifiableList(included);
    }

    /** Whether the document is only a line or two around a link, as a "moved" notice is. */
    public boolean pointsElsewhere() {
        return pointsElsewhere;
    }

    /** What a heading and its slug have in common, whichever way the slug treats punctuation. */
    static String headingKey(String titleOrSlug) {
        return Names.slug(titleOrSlug).replace("-", "");
    }

    /** A name that is not defined as written may be in another case. */
    Optional<Directive> substitution(String name) {
        return Optional.ofNullable(substitutions.getOrDefault(name, substitutions.get(Targets.normalize(name))));
    }

    /** A line of reStructuredText less its markup. */
    String plainText(String line, ProjectSettings config) {
        StringBuilder plain = new StringBuilder();
        for (Span span : InlineParser.parse(line)) {
            plain.append(
                    switch (span.kind()) {
                        case ROLE -> Roles.plainText(span.detail(), InlineParser.unescape(span.text()));
                        case SUBSTITUTION ->
                            substitution(span.text())
                                    .map(definition -> definition.name().equals("replace")
                                            ? definition.content().unwrapped().replaceAll("[*`]", "")
                                            : "")
                                    .or(() -> config.substitution(span.text()))
                                    .orElse("|" + span.text() + "|");
                        case FOOTNOTE -> "";
                        default -> span.text();
                    });
        }
        return plain.toString();
    }
}
