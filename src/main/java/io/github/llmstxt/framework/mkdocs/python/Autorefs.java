package io.github.llmstxt.framework.mkdocs.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Inline;
import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.python.Expressions;
import io.github.llmstxt.language.python.Library;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Links {@code [text][a.b]} to the page that shows {@code a.b}, as mkdocs-autorefs' {@code references.py} does. */
final class Autorefs {
    private static final Pattern REFERENCE =
            Pattern.compile("\\[(?<text>`[^`]++`|[^\\[\\]]++)]\\[(?<target>(?:[\\p{L}_`.][^\\[\\]]*+)?)]");

    /** The anchors of one language's pages, by the name on the page and by the name in the source. */
    private record Inventory(Map<String, Route> byId, Map<String, Route> byCanonicalName) {}

    private final Library library;
    private final Data plugin;
    private final Map<Edition, Inventory> inventories = new ConcurrentHashMap<>();

    Autorefs(Library library, Data plugin) {
        this.library = library;
        this.plugin = plugin;
    }

    /** A name that no page shows may be another project's, so its text stays without a link. */
    boolean link(Inline at) {
        Matcher reference = Character.isLetterOrDigit(at.peek(-1)) ? null : at.match(REFERENCE);
        if (reference == null) {
            return false;
        }
        Conversion conversion = at.conversion();
        String text = reference.group("text");
        String target = reference.group("target").isEmpty() ? text : reference.group("target");
        if (conversion.definesLink(target)) {
            return false;
        }
        String shown = conversion.convertInline(text, at.place());
        return at.replace(
                reference.end(),
                find(target.replace("`", ""), text.replace("`", ""), conversion)
                        .map(route -> Markup.link(
                                shown, conversion.context().site().url().resolve(route)))
                        .orElse(shown));
    }

    private Optional<Route> find(String target, String text, Conversion conversion) {
        PageContext context = conversion.context();
        Inventory inventory = inventories.computeIfAbsent(
                context.page().edition(), edition -> inventory(context, conversion.dialect()));
        Optional<String> subject = DocstringWriter.subject(conversion);
        String name = subject.filter(unused -> target.startsWith("."))
                .map(from -> absolute(target, text, from))
                .orElse(target);
        return Optional.ofNullable(inventory.byId().get(name))
                .or(() -> library.find(name)
                        .or(() -> subject.flatMap(library::find).flatMap(scope -> library.resolve(scope, name)))
                        .map(object -> inventory.byCanonicalName().get(object.canonicalName())));
    }

    /** One dot is the docstring's object, and each further one goes up. With no name after them, the text is the name. */
    private static String absolute(String relative, String text, String subject) {
        String base = subject;
        int dots = 1;
        for (; dots < relative.length() && relative.charAt(dots) == '.'; dots++) {
            base = Expressions.parentName(base);
        }
        return Expressions.dotted(base, dots == relative.length() ? text : relative.substring(dots));
    }

    private Inventory inventory(PageContext context, Dialect dialect) {
        Inventory inventory = new Inventory(new HashMap<>(), new HashMap<>());
        for (Page page : context.site().pages()) {
            if (page.edition().equals(context.page().edition())
                    && page.omission().isEmpty()
                    && context.repository().isFile(page.source())) {
                try {
                    addAnchors(page, context.repository().text(page.source()), dialect, inventory);
                } catch (InputException | Instruction.BadOptions reportedWithThatPage) {
                    // Its other objects get no links, and the other pages are unharmed.
                }
            }
        }
        return inventory;
    }

    private void addAnchors(Page page, String text, Dialect dialect, Inventory inventory)
            throws Instruction.BadOptions {
        Place place = new Place(page.source(), 1);
        for (LineScanner lines = LineScanner.of(text.contains(":::") ? text : "", dialect); lines.next(); ) {
            Matcher opener = Instruction.OPENER.matcher(
                    text.substring(lines.start(), lines.end()).strip());
            if (lines.isCode() || !opener.matches()) {
                continue;
            }
            int start = Lines.next(text, lines.start());
            int end = start;
            while (end < text.length()
                    && (Lines.isBlank(text, end) || Lines.indent(text, end) > Lines.indent(text, lines.start()))) {
                end = Lines.next(text, end);
            }
            Instruction instruction = Instruction.read(
                    opener.group("name"),
                    0,
                    Passage.at(Lines.dedent(text.substring(start, end)), place),
                    place,
                    plugin);
            if (instruction.isPython() && !instruction.isOn("skip_local_inventory")) {
                boolean rootHasAnchor =
                        instruction.isOn("show_root_heading") || !instruction.isOff("show_root_toc_entry");
                for (Selection.Entry entry : new Selection(library, instruction).entries()) {
                    Route route = new Route(page.route().path(), entry.depth() > 0 || rootHasAnchor ? entry.id() : "");
                    inventory.byId().putIfAbsent(entry.id(), route);
                    inventory.byCanonicalName().putIfAbsent(entry.object().canonicalName(), route);
                }
            }
        }
    }
}
