package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Place;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Converts the roles of docutils, Sphinx and the common extensions. An unknown role keeps its text. Follows
 * {@code roles.py} in docutils and in Sphinx.
 */
final class Roles {
    /** What a role that only styles its text is based on. */
    static final String PLAIN = "plain";

    private static final Set<String> CALLABLES = Set.of("func", "meth");
    private static final Set<String> DECORATIONS =
            Set.of("octicon", "fa", "fas", "fab", "far", "material-regular", "material-outlined");

    private final Links links;
    private final ProjectSettings config;
    private final Map<String, String> baseRoles;
    private String defaultRole;

    Roles(Links links, ProjectSettings config, Map<String, String> baseRoles) {
        this.links = links;
        this.config = config;
        this.baseRoles = baseRoles;
        this.defaultRole = config.values().get("default_role").text().orElse("");
    }

    void setDefault(String role) {
        defaultRole = role;
    }

    /** Whether backslashes in the role's text are its own, rather than escapes. */
    boolean isVerbatim(String role) {
        return List.of("math", "code", "raw").contains(base(role));
    }

    /** What a reader sees of a role, without looking anything up. */
    static String plainText(String role, String text) {
        String name = lastPart(role);
        Reference reference = Reference.parse(text);
        if (DECORATIONS.contains(name) || !reference.title().isEmpty()) {
            return DECORATIONS.contains(name) ? "" : reference.title();
        }
        String target = text.replaceFirst("^!", "");
        String shown = target.startsWith("~") ? target.substring(Math.max(target.lastIndexOf('.'), 0) + 1) : target;
        boolean callable = CALLABLES.contains(name);
        return (callable
                                || List.of("class", "attr", "data", "exc", "const", "mod", "obj")
                                        .contains(name)
                        ? shown.replaceFirst("^\\.", "")
                        : shown)
                + (callable && !shown.endsWith(")") ? "()" : "");
    }

    String write(String role, String text, Place place) {
        String name = base(role);
        Reference reference = Reference.parse(text);
        Data extlink = config.values().get("extlinks").get(role);
        if (extlink.isSequence() && extlink.get(0).text().isPresent()) {
            return extlink(extlink, reference, place);
        }
        String marker = config.crossrefTypes().get(name);
        if (marker != null) {
            String shown = codeOrText(plainText(name, text));
            return links.label(Targets.objectId("std-" + marker, reference.target()))
                    .map(link -> Markup.link(shown, link.url()))
                    .orElse(shown);
        }
        return switch (name) {
            case "doc", "ref", "numref", "term", "any" ->
                crossReference(name, reference, role.startsWith("external"), place);
            case "download" ->
                Markup.link(Markup.escape(reference.titleOr(text)), links.download(reference.target(), place));
            case "pep", "rfc" -> standard(name, reference);
            case "issue", "pr", "commit", "user" -> gitHub(name, reference);
            case "", "emphasis", "dfn", "title-reference", "title", "t" -> "*" + Markup.escape(text) + "*";
            case "strong", "command", "program", "guilabel" ->
                Markup.bold(Markup.escape(text.replaceAll("&(?=[^&\\s])", "")));
            case "menuselection" -> Markup.bold(Markup.escape(text.replace("-->", "→")));
            case "literal", "code", "file", "samp", "kbd", "regexp" -> Markup.code(text);
            case "math" -> "$" + text + "$";
            case "sub", "subscript" -> "<sub>" + Markup.escape(text) + "</sub>";
            case "sup", "superscript" -> "<sup>" + Markup.escape(text) + "</sup>";
            case "raw" -> Markup.escape(Document.plainText(text));
            case "sub-ref" -> Markup.escape(config.substitution(text).orElse(text));
            case PLAIN, "abbr", "abbreviation", "acronym", "index" -> Markup.escape(reference.titleOr(text));
            default -> {
                String shown = codeOrText(plainText(name, text));
                yield links.object(role.isEmpty() ? defaultRole : role, reference.target())
                        .map(link -> Markup.link(shown, link.url()))
                        .orElse(shown);
            }
        };
    }

    private String base(String role) {
        String name = (role.isEmpty() ? defaultRole : role).toLowerCase(Locale.ROOT);
        return lastPart(baseRoles.getOrDefault(name, name));
    }

    private static String lastPart(String role) {
        return role.substring(role.lastIndexOf(':') + 1);
    }

    /** Most roles name something in a program; a phrase is more likely a link's text. */
    private static String codeOrText(String text) {
        boolean phrase = text.contains(" ") && !text.startsWith("-") && !text.contains("(");
        return phrase ? Markup.escape(text) : Markup.code(text);
    }

    private String crossReference(String role, Reference reference, boolean external, Place place) {
        String target = reference.target();
        Optional<Links.Link> link = external
                ? Optional.empty()
                : switch (role) {
                    case "doc" -> links.document(target);
                    case "term" -> links.term(target);
                    case "any" -> links.any(target);
                    default -> links.label(target);
                };
        if (link.isPresent()) {
            String title = role.equals("numref") || reference.title().isEmpty()
                    ? link.get().title()
                    : reference.title();
            return Markup.link(
                    Markup.escape(title.isEmpty() ? target : title), link.get().url());
        }
        if (role.equals("doc") && !external) {
            links.reportMissingDocument(target, place);
        }
        String shown = plainText(role, reference.titleOr(target));
        return role.equals("any") && reference.title().isEmpty() ? Markup.code(shown) : Markup.escape(shown);
    }

    private String extlink(Data definition, Reference reference, Place place) {
        UnaryOperator<String> fill = pattern ->
                pattern.replace("%%", "\0").replace("%s", reference.target()).replace('\0', '%');
        String url = fill.apply(definition.get(0).text().orElse(""));
        String caption = definition
                .get(1)
                .text()
                .map(text -> text.contains("%s") ? fill.apply(text) : text + reference.target())
                .orElse(url);
        return Markup.link(Markup.escape(reference.titleOr(caption)), links.written(url, place));
    }

    private static String standard(String series, Reference reference) {
        String[] parts = reference.target().split("#", 2);
        String title = Markup.escape(reference.titleOr(series.toUpperCase(Locale.ROOT) + " " + parts[0]));
        if (!parts[0].matches("\\d{1,5}")) {
            return title;
        }
        String url = series.equals("pep")
                ? "https://peps.python.org/pep-" + "0".repeat(Math.max(0, 4 - parts[0].length())) + parts[0] + "/"
                : "https://datatracker.ietf.org/doc/html/rfc" + parts[0] + ".html";
        return Markup.link(title, Urls.escapeForMarkdown(url + (parts.length > 1 ? "#" + parts[1] : "")));
    }

    /** The roles of sphinx-issues. */
    private String gitHub(String role, Reference reference) {
        String target = reference.target();
        String title = Markup.escape(
                reference.titleOr((role.equals("user") ? "@" : target.matches("\\d+") ? "#" : "") + target));
        String path = role.equals("user")
                ? target
                : (role.equals("issue") ? "issues/" : role.equals("pr") ? "pull/" : "commit/") + target;
        return config.values()
                .get("issues_github_path")
                .text()
                .filter(repository -> target.matches("[\\w-]+"))
                .map(repository -> Markup.link(
                        title,
                        Urls.escapeForMarkdown(
                                "https://github.com/" + (role.equals("user") ? "" : repository + "/") + path)))
                .orElse(title);
    }
}
