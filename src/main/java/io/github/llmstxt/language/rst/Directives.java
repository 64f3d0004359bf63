package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.AlertKind;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Converts directives, in either syntax. An unknown one keeps its name and argument as a label, and its content. */
final class Directives {
    /** Content may start on a directive's first line, where arguments stand too. */
    private static final Pattern SENTENCE = Pattern.compile("\\p{Lu}\\S*+ .* .*[.!?]");

    private final PageWriter page;
    private final SyntaxWriter writer;
    private final CodeDirectives code;

    Directives(PageWriter page, SyntaxWriter writer) {
        this.page = page;
        this.writer = writer;
        this.code = new CodeDirectives(page, writer);
    }

    String write(Directive directive) {
        if (directive.has("name")) {
            page.context.landmarks().id(Targets.id(directive.option("name")));
        }
        return switch (DirectiveKind.of(directive.name())) {
            case ADMONITION -> admonition(directive);
            case VERSION -> version(directive);
            case LABELLED, TABLE -> Markup.labelled(writer.inline(directive.head()), body(directive));
            case STATEMENT -> statement(directive);
            case WRAPPER -> body(directive);
            case QUOTE -> Markup.quote(writer.blocks(directive.content()));
            case CARD -> card(directive);
            case BUTTON -> button(directive);
            case OBJECT -> described(directive);
            case ONLY -> Conditions.holdsForHtml(directive.argument()) ? body(directive) : "";
            case GLOSSARY -> glossary(directive.content());

            case LIST_TABLE -> TableDirectives.list(directive, writer);
            case CSV_TABLE -> TableDirectives.csv(directive, page, writer);
            case IMAGE -> image(directive);
            case VIDEO -> video(directive);
            case FIGURE -> Markup.blocks(image(directive), body(directive));
            case CODE -> code.block(directive);
            case LISTING -> code.listing(directive);
            case LITERAL_INCLUDE -> code.literalInclude(directive);
            case INCLUDE -> code.include(directive);
            case LINE_BLOCK -> lineBlock(directive.content().trimmed(), writer);
            case RAW -> code.raw(directive);
            case EVAL_RST ->
                page.writer(Syntax.RST).blocks(directive.content().normalized().dedented());
            case TOCTREE -> toctree(directive);

            case SILENT -> setting(directive);
            case UNKNOWN -> new ExtensionWriter(page, writer).write(directive).orElseGet(() -> unknown(directive));
        };
    }

    static String lineBlock(SourceLines verses, SyntaxWriter writer) {
        StringBuilder markdown = new StringBuilder();
        String gap = "";
        for (String verse : verses.text()) {
            String line = Markup.escapeStart(writer.inline(verse.strip(), verses.place()));
            markdown.append(line.isEmpty() || markdown.isEmpty() ? "" : gap).append(line);
            gap = line.isEmpty() ? "\n\n" : "\\\n";
        }
        return markdown.toString();
    }

    private String body(Directive directive) {
        return writer.blocks(directive.body());
    }

    private String admonition(Directive directive) {
        if (directive.name().equals("admonition")) {
            String type = Stream.of(directive.option("class").split(" "))
                    .filter(name -> DirectiveKind.of(name) == DirectiveKind.ADMONITION || AlertKind.warns(name))
                    .findFirst()
                    .orElse("note");
            return Markup.alert(type, writer.inline(directive.head()), body(directive));
        }
        return Markup.alert(
                directive.name(),
                directive.name().equals("seealso") ? "See also" : "",
                writer.blocks(directive.content()));
    }

    private String version(Directive directive) {
        String[] words = directive.argument().split(" ", 2);
        String change = directive.name().replaceFirst("^version-?", "");
        String label = Names.humanize(change) + (change.equals("deprecated") ? " since" : " in") + " version "
                + Markup.escape(words[0]);
        String text =
                Markup.blocks(words.length > 1 ? writer.inline(words[1], directive.place()) : "", body(directive));
        if (change.equals("deprecated") || change.equals("removed")) {
            return Markup.alert("warning", label, text);
        }
        boolean fitsOnLine = !text.isEmpty() && Character.isLetter(text.charAt(0));
        return fitsOnLine
                ? Markup.bold(label + ":") + " " + text
                : Markup.labelled(label + (text.isEmpty() ? "." : ":"), text);
    }

    /** A solution's argument is its exercise's label, not a title. */
    private String statement(Directive directive) {
        String kind = directive.name().replaceAll("^prf:|-start$", "");
        String title = kind.equals("solution") ? "" : writer.inline(directive.head());
        return Markup.labelled(Names.humanize(kind) + (title.isEmpty() ? "" : ": " + title), body(directive));
    }

    private String card(Directive directive) {
        String title = writer.inline(directive.head());
        List<String> text = directive.body().text().stream()
                .map(line -> line.matches("\\^{3,}|\\+{3,}") ? "" : line)
                .toList();
        String content =
                writer.blocks(new SourceLines(directive.file(), directive.body().firstLine(), text));
        String url = directive.option("link").isEmpty()
                ? ""
                : url(directive.option("link"), directive.option("link-type").matches("url|"), directive.place());
        return title.isEmpty() ? Markup.cardOf(url, content) : Markup.card(title, url, content);
    }

    private String button(Directive directive) {
        String text = writer.inline(directive.body());
        String url = url(directive.argument(), directive.name().equals("button-link"), directive.place());
        return url.isEmpty() ? text : Markup.link(text, url);
    }

    private String url(String target, boolean isUrl, Place place) {
        return isUrl
                ? page.links.written(target, place)
                : page.links.any(target).map(Links.Link::url).orElse("");
    }

    /** Without Sphinx, {@code class} only gives its content a style. */
    private String described(Directive directive) {
        if (directive.name().equals("class") && page.project.config().values().isAbsent()) {
            return body(directive);
        }
        return directive.head().isBlank() ? unknown(directive) : object(directive);
    }

    /** Each line of the head is one signature. */
    private String object(Directive directive) {
        String name = directive.name();
        String kind = name.substring(name.lastIndexOf(':') + 1);
        String lead = name.startsWith("http:") ? kind.toUpperCase(Locale.ROOT) + " " : "";
        String signatures = Stream.of(directive.head().joined().split("(?<![\\\\,(])\n"))
                .map(signature -> Markup.oneLine(signature.replace("\\\n", " ")))
                .filter(signature -> !signature.isEmpty())
                .map(signature -> Markup.code(lead + signature))
                .collect(Collectors.joining(", "));
        boolean namesKind = lead.isEmpty() && !kind.equals("describe") && !kind.equals("object");
        List<String> blocks = new ArrayList<>(List.of(Markup.bold(signatures) + (namesKind ? " (" + kind + ")" : "")));
        blocks.add(Stream.of("type", "value", "default")
                .filter(directive::has)
                .map(key ->
                        Markup.card(Names.humanize(key), "", writer.inline(directive.option(key), directive.place())))
                .collect(Collectors.joining("\n")));
        blocks.add(page.python.within(page.python.scopeOfBody(directive), () -> body(directive)));
        return Markup.blocks(blocks.toArray(String[]::new));
    }

    /** One or more terms at the margin share the definition below them, which MyST starts with a colon. */
    private String glossary(SourceLines content) {
        List<String> text = content.text().stream()
                .map(line -> line.startsWith(": ") ? " " + line.substring(1) : line)
                .toList();
        SourceLines lines = new SourceLines(content.file(), content.firstLine(), text).dedented();
        StringJoiner items = new StringJoiner("\n\n");
        for (int at = 0; at < lines.size(); ) {
            StringJoiner terms = new StringJoiner(", ");
            for (; !lines.get(at).isEmpty() && !lines.get(at).startsWith(" "); at++) {
                if (!lines.get(at).startsWith(".. ")) {
                    String term = lines.get(at).split(" : ", 2)[0];
                    page.context
                            .landmarks()
                            .id(Targets.objectId("term", term.replace("`", "").strip()));
                    terms.add(writer.inline(term, lines.from(at).place()));
                }
            }
            int start = at;
            while (at < lines.size()
                    && (lines.get(at).isEmpty() || lines.get(at).startsWith(" "))) {
                at++;
            }
            items.add(Markup.card(
                    terms.toString(), "", writer.blocks(lines.slice(start, at).dedented())));
        }
        return items.toString().strip();
    }

    private String image(Directive directive) {
        String source = page.links.image(
                String.join("", directive.head().text()).strip().replace("\\ ", " "), directive.place());
        String image = Markup.image(Markup.escape(directive.option("alt")), source);
        return Optional.of(directive.option("target"))
                .filter(target -> !target.isEmpty())
                .flatMap(target -> page.outline.targets.follow(Targets.destination(target)))
                .map(target -> Markup.link(image, page.links.written(target, directive.place())))
                .orElse(image);
    }

    /** The argument is the video's id, or with some extensions its URL. */
    private static String video(Directive directive) {
        String id = directive.argument();
        String host = directive.name().equals("vimeo") ? "https://vimeo.com/" : "https://www.youtube.com/watch?v=";
        String title = directive.option("title").isEmpty() ? "Video" : Markup.escape(directive.option("title"));
        return Markup.link(title, Urls.escapeForMarkdown(Urls.isHttp(id) ? id : host + id));
    }

    private String toctree(Directive directive) {
        if (directive.has("hidden")) {
            return "";
        }
        StringJoiner items = new StringJoiner("\n");
        for (Toctree.Entry entry : page.project.entries(
                Toctree.of(directive, ""), page.context.page().source())) {
            entry.document()
                    .flatMap(page.links::document)
                    .or(() -> Optional.of(entry.target())
                            .filter(Urls::hasScheme)
                            .map(url -> new Links.Link(url, Urls.escapeForMarkdown(url))))
                    .ifPresent(link -> items.add(Markup.card(
                            Markup.escape(entry.title().isEmpty() ? link.title() : entry.title()), link.url(), "")));
        }
        return items.length() == 0 ? "" : Markup.labelled(Markup.escape(directive.option("caption")), items.toString());
    }

    private String setting(Directive directive) {
        page.python.follow(directive);
        if (directive.name().equals("highlight")) {
            page.setLanguage(directive.argument());
        } else if (directive.name().equals("default-role")) {
            page.roles.setDefault(directive.argument());
        }
        return "";
    }

    /** With no content of its own, an extension's directive stands for text that the extension makes. */
    private String unknown(Directive directive) {
        if (page.project.config().crossrefTypes().containsValue(directive.name())) {
            page.context.landmarks().id(Targets.objectId("std-" + directive.name(), directive.argument()));
            return body(directive);
        }
        String name = directive.name();
        String head = directive.argument();
        boolean isProse = SENTENCE.matcher(head).matches();
        SourceLines lines = directive.body().dedented().trimmed();
        String text = Markup.blocks(
                isProse ? Markup.escapeStart(writer.inline(directive.head())) : "",
                !lines.isBlank() && CodeDirectives.looksLikeCode(lines)
                        ? page.code("", lines.joined())
                        : body(directive));
        String argument = isProse ? "" : head.contains("`") ? writer.inline(directive.head()) : Markup.code(head);
        if (AlertKind.warns(name)) {
            return Markup.alert(name, argument, text);
        }
        if (lines.isBlank() && !isProse) {
            page.needsBuild("the `" + name + "` directive", directive.place());
        }
        return head.isEmpty() && text.isEmpty()
                ? ""
                : Markup.labelled(
                        Markup.escape(Names.humanize(name.replace(':', ' ')))
                                + (argument.isEmpty() ? "" : ": " + argument),
                        text);
    }
}
