package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Walks a document for its {@link Outline}. It reports nothing: the conversion meets the same faults. */
public final class OutlineReader {
    private static final int LONGEST_NOTICE = 320;
    private static final int COST_OF_A_PART = 256;
    private static final Pattern LINK = Pattern.compile(":(?:doc|ref):`|\\{(?:doc|ref)}`|`_|]\\(|https?://|<project:");

    private final Repository repository;
    private final ProjectSettings config;
    private final RepoPath document;
    private final Outline outline;
    private final Extension extension;
    private final PythonDomain python;
    private final List<String> pendingLabels = new ArrayList<>();
    private final Set<String> includedParts = new HashSet<>();
    private final List<Block.Heading> headings = new ArrayList<>();
    private final Map<String, Block.Heading> headingByLabel = new LinkedHashMap<>();
    private final StringBuilder prose = new StringBuilder();
    private boolean proseOnly = true;
    private int depth;
    private long expanded;

    private OutlineReader(
            Repository repository, ProjectSettings config, Extension extension, RepoPath document, Syntax syntax) {
        this.repository = repository;
        this.config = config;
        this.extension = extension;
        this.python = new PythonDomain(config);
        this.document = document;
        this.outline = new Outline(syntax);
    }

    public static Outline read(
            Repository repository,
            ProjectSettings config,
            Extension extension,
            RepoPath document,
            Syntax syntax,
            String text) {
        OutlineReader reader = new OutlineReader(repository, config, extension, document, syntax);
        if (syntax == Syntax.MYST) {
            Data frontMatter = Notebook.is(document)
                    ? Data.ABSENT
                    : repository.page(document).frontMatter();
            reader.outline.metadata.putAll(frontMatter.entries());
            reader.addMeta(frontMatter
                    .get("myst")
                    .get("html_meta")
                    .or(frontMatter.get("html_meta"))
                    .entries());
        } else {
            reader.walk(syntax.lines(config.file(), config.sharedText()), syntax);
            reader.prose.setLength(0);
            reader.proseOnly = true;
        }
        reader.walk(syntax.lines(document, text), syntax);
        return reader.finish();
    }

    private void walk(SourceLines lines, Syntax syntax) {
        Limit.NESTING.check(++depth, lines.file().value(), lines.firstLine());
        for (Block block : syntax.blocks(lines)) {
            if (block instanceof Block.Target target) {
                target(target);
            } else if (block instanceof Block.Heading heading) {
                heading(heading);
            } else if (block instanceof Block.Substitution substitution) {
                outline.substitutions.put(substitution.name(), substitution.definition());
                outline.substitutions.putIfAbsent(Targets.normalize(substitution.name()), substitution.definition());
            } else if (block instanceof Block.Field field && depth == 1 && headings.isEmpty() && prose.isEmpty()) {
                String value = field.body().unwrapped();
                outline.metadata.put(
                        field.name(), value.isEmpty() || value.equals("true") ? Data.of(true) : Data.of(value));
            } else if (block instanceof Directive directive) {
                directive(directive, syntax);
            } else if (!(block instanceof Block.Comment)) {
                settleLabels("");
                content(block, syntax);
            }
        }
        depth--;
    }

    private void target(Block.Target target) {
        if (!target.link().isEmpty()) {
            pendingLabels.forEach(name -> outline.targets.add(name, target.link()));
            pendingLabels.clear();
            outline.targets.add(target.name(), target.link());
        } else {
            pendingLabels.add(target.name());
        }
    }

    private void heading(Block.Heading heading) {
        pendingLabels.forEach(name -> headingByLabel.put(Targets.normalize(name), heading));
        settleLabels("");
        headings.add(heading);
        inlineTargets(heading.text());
    }

    private void settleLabels(String title) {
        for (String name : pendingLabels) {
            outline.targets.add(name, "#" + Targets.id(name));
            outline.labels.put(Targets.normalize(name), new Outline.Label(Targets.id(name), title));
        }
        pendingLabels.clear();
    }

    private void content(Block block, Syntax syntax) {
        if (block instanceof Block.Paragraph paragraph) {
            prose.append(prose.length() > LONGEST_NOTICE ? "" : paragraph.text());
            inlineTargets(paragraph.text());
            return;
        }
        proseOnly = false;
        if (block instanceof Block.Footnote footnote) {
            outline.footnotes.add(Targets.normalize(footnote.label()));
        } else if (block instanceof Block.Definition definition) {
            inlineTargets(definition.term());
        }
        block.children().forEach(child -> walk(child, syntax));
    }

    private void inlineTargets(String text) {
        if (!text.contains("_`") && !text.contains(">`_")) {
            return;
        }
        for (Span span : InlineParser.parse(text)) {
            if (span.kind() == Span.Kind.TARGET) {
                outline.targets.add(span.text(), "#" + Targets.id(span.text()));
            } else if (span.kind() == Span.Kind.REFERENCE && !span.detail().isEmpty()) {
                outline.targets.addImplicit(span.text(), span.detail());
            }
        }
    }

    private void directive(Directive directive, Syntax syntax) {
        DirectiveKind kind = DirectiveKind.of(directive.name());
        if (config.crossrefTypes().containsValue(directive.name())) {
            String id = Targets.objectId("std-" + directive.name(), directive.argument());
            outline.labels.put(Targets.normalize(id), new Outline.Label(id, ""));
            return;
        }
        if (!directive.option("name").isEmpty()) {
            pendingLabels.add(directive.option("name"));
        }
        if (kind != DirectiveKind.SILENT && kind != DirectiveKind.INCLUDE) {
            settleLabels(caption(directive, kind));
            proseOnly &= kind == DirectiveKind.ADMONITION;
        }
        switch (kind) {
            case TOCTREE -> outline.toctrees.add(Toctree.of(directive, section()));
            case INCLUDE -> include(directive, syntax);
            case EVAL_RST -> walk(directive.content().normalized(), Syntax.RST);
            case SILENT -> setting(directive);
            case ONLY ->
                walk(
                        Conditions.holdsForHtml(directive.argument())
                                ? directive.body()
                                : directive.body().slice(0, 0),
                        syntax);
            case GLOSSARY -> glossary(directive, syntax);
            case OBJECT -> {
                python.targets(directive)
                        .forEach(name -> outline.objectAnchors.putIfAbsent(name, PythonDomain.anchor(name)));
                walk(directive.content(), syntax, python.scopeOfBody(directive));
            }
            case UNKNOWN ->
                extension
                        .expand(python.call(directive, document))
                        .ifPresentOrElse(
                                parts -> parts.forEach(part -> generated(part, directive, syntax)),
                                () -> walk(directive.content(), syntax));
            default -> {
                if (kind.holdsMarkup()) {
                    walk(directive.content(), syntax);
                }
            }
        }
    }

    private void walk(SourceLines lines, Syntax syntax, ObjectScope scope) {
        ObjectScope outer = python.enter(scope);
        walk(lines, syntax);
        python.enter(outer);
    }

    private void generated(Extension.Part part, Directive directive, Syntax syntax) {
        expanded += part instanceof Extension.Text text ? text.text().length() + COST_OF_A_PART : COST_OF_A_PART;
        Limit.INCLUDE_EXPANSION.check(expanded, directive.file().value(), directive.line());
        if (part instanceof Extension.Target target) {
            outline.objectAnchors.putIfAbsent(target.name(), PythonDomain.anchor(target.name()));
            outline.aliasAnchors.putIfAbsent(target.alias(), PythonDomain.anchor(target.name()));
        } else if (part instanceof Extension.Text text) {
            walk(SourceLines.of(text), Syntax.RST, text.scope());
        } else if (part instanceof Extension.Body body) {
            walk(directive.body(), syntax, body.scope());
        } else if (part instanceof Extension.EnterModule module) {
            python.enterModule(module.name());
            if (module.isTarget()) {
                addModule(module.name());
            }
        } else if (part instanceof Extension.NewDocument added) {
            outline.newDocuments.add(added);
        }
    }

    private void addModule(String name) {
        outline.objectAnchors.putIfAbsent(name, Targets.objectId("module", name));
    }

    private static String caption(Directive directive, DirectiveKind kind) {
        return switch (kind) {
            case TABLE, LIST_TABLE, CSV_TABLE, LABELLED -> directive.argument();
            case FIGURE -> directive.body().trimmed().get(0);
            default -> directive.option("caption");
        };
    }

    private String section() {
        return headings.size() < 2 ? "" : plainText(headings.get(headings.size() - 1));
    }

    private void setting(Directive directive) {
        python.follow(directive).ifPresent(this::addModule);
        if (directive.name().equals("meta")) {
            directive.options().forEach((key, value) -> addMeta(Map.of(key, Data.of(value))));
        } else if (directive.name().equals("role")) {
            String[] parts = directive.argument().toLowerCase(Locale.ROOT).split("[()]", -1);
            outline.baseRoles.put(parts[0].strip(), parts.length > 1 ? parts[1].strip() : Roles.PLAIN);
        }
    }

    /** A key may carry attributes, as in {@code description lang=en}. */
    private void addMeta(Map<String, Data> meta) {
        meta.forEach((key, value) -> outline.metadata.putIfAbsent(key.split(" ", 2)[0], value));
    }

    private void glossary(Directive directive, Syntax syntax) {
        for (String line : directive.content().text()) {
            if (!line.isBlank() && line.charAt(0) != ' ') {
                String term = line.split(" : ", 2)[0].replace("`", "").strip();
                outline.termAnchors.put(Targets.normalize(term), Targets.objectId("term", term));
            }
        }
        walk(directive.content(), syntax);
    }

    private void include(Directive directive, Syntax syntax) {
        RepoPath file = config.locate(directive.argument(), document, directive.file(), repository);
        boolean fresh = !file.equals(document) && includedParts.add(file + "#" + directive.options());
        if (fresh && repository.isFile(file)) {
            proseOnly = false;
            outline.included.add(file);
            if (!Excerpt.isCode(directive)) {
                String text = repository.text(file);
                expanded += text.length();
                Limit.INCLUDE_EXPANSION.check(expanded, directive.file().value(), directive.line());
                Syntax included = Excerpt.syntax(directive, syntax);
                Excerpt.ofInclude(included.lines(file, text), directive).ifPresent(lines -> walk(lines, included));
            }
        }
    }

    /** Headings are read last, since they may use a substitution that is defined further down. */
    private Outline finish() {
        settleLabels("");
        for (Block.Heading heading : headings) {
            String title = plainText(heading);
            boolean first = outline.title.isEmpty();
            outline.title = first ? title : outline.title;
            outline.headingTitles.putIfAbsent(Outline.headingKey(title), title);
            outline.targets.addImplicit(title, "#" + Targets.id(title));
            config.sectionLabel(document, title)
                    .ifPresent(name -> outline.labels.putIfAbsent(
                            Targets.normalize(name), new Outline.Label(first ? "" : Targets.id(title), title)));
        }
        headingByLabel.forEach((name, heading) -> outline.labels.put(
                name, new Outline.Label(heading.equals(headings.get(0)) ? "" : Targets.id(name), plainText(heading))));
        outline.pointsElsewhere = proseOnly
                && headings.size() < 2
                && prose.length() <= LONGEST_NOTICE
                && LINK.matcher(prose).find();
        return outline;
    }

    private String plainText(Block.Heading heading) {
        if (heading.style().startsWith(MystBlocks.HEADING_STYLE)) {
            return MystBlocks.plainText(heading.text());
        }
        return Markup.oneLine(outline.plainText(heading.text(), config));
    }
}
