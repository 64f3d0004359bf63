package io.github.llmstxt.framework.quartz;

import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.BlockRule;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Inline;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.markdown.TitledAlerts;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Obsidian's Markdown as Quartz reads it: wikilinks, embeds, callouts, comments, highlights and block ids. Follows
 * {@code transformers/ofm.ts}.
 */
final class QuartzDialect {
    private static final Pattern WIKILINK = Pattern.compile(
            "(!?)\\[\\[([^\\[\\]|#\\\\\\n]*+)(?:#++([^\\[\\]|\\\\\\n]*+))?(?:\\\\?\\|([^\\[\\]\\n]*+))?]]");
    private static final Pattern HIGHLIGHT = Pattern.compile("==(?=\\S)([^=\\n]++)(?<=\\S)==");
    private static final Pattern BLOCK_ID = Pattern.compile("\\^[\\w-]++(?=\\n|$)");
    private static final Set<String> IMAGES = Set.of("png", "jpg", "jpeg", "gif", "bmp", "svg", "webp", "avif");

    private final Vault vault;

    private QuartzDialect(Vault vault) {
        this.vault = vault;
    }

    static Dialect of(Vault vault) {
        QuartzDialect quartz = new QuartzDialect(vault);
        return Dialect.builder()
                .block(BlockRule.of(">", "> *\\[!([\\w-]+)(?:\\|[^\\]]*)?][+-]?(.*)", TitledAlerts::render))
                .inline('[', quartz::wikilink)
                .inline('!', quartz::wikilink)
                .inline('%', QuartzDialect::comment)
                .inline('=', QuartzDialect::highlight)
                .inline('^', QuartzDialect::blockId)
                .links(quartz::markdownLink)
                .build();
    }

    private static boolean comment(Inline at) {
        int close =
                at.startsWith("%%") ? at.find("%%", at.start() + 2, at.text().length()) : -1;
        return close >= 0 && at.replace(close + 2, "");
    }

    private static boolean highlight(Inline at) {
        Matcher marked = at.match(HIGHLIGHT);
        return marked != null && at.replace(marked.end(), at.conversion().convertInline(marked.group(1), at.place()));
    }

    private static boolean blockId(Inline at) {
        Matcher id = at.peek(-1) <= ' ' ? at.match(BLOCK_ID) : null;
        return id != null && at.replace(id.end(), "");
    }

    private boolean wikilink(Inline at) {
        Matcher link = at.match(WIKILINK);
        if (link == null) {
            return false;
        }
        String path = link.group(2).strip();
        String anchor = Objects.requireNonNullElse(link.group(3), "").strip();
        boolean embeds = !link.group(1).isEmpty();
        String written = Objects.requireNonNullElse(link.group(4), "").strip();
        String alias = embeds ? written.replaceFirst("(^|\\|)\\d+(x\\d+)?$", "") : written;
        Conversion conversion = at.conversion();
        String label = alias.isEmpty()
                ? Markup.escape(path.isEmpty() ? anchor : path)
                : conversion.convertInline(alias, at.place());
        if (Urls.hasScheme(path) && path.contains("//")) {
            return at.replace(
                    link.end(),
                    Markup.link(label, Urls.escapeForMarkdown(path + (anchor.isEmpty() ? "" : "#" + anchor))));
        }
        Optional<RepoPath> file = (path.isEmpty()
                        ? Optional.of(at.place().file())
                        : vault.find(path, at.place().file()))
                .filter(target -> isServed(target, conversion.context()));
        if (file.isEmpty()) {
            // Vaults are full of links to notes that are private or not yet written.
            return at.replace(link.end(), label);
        }
        String url = urlOf(file.get(), anchor, conversion.context());
        if (embeds && IMAGES.contains(file.get().extension())) {
            return at.replace(link.end(), Markup.image(Markup.escape(alias), url));
        }
        String text = embeds && isListed(file.get(), conversion.context()) ? embedded(file.get(), anchor, at) : "";
        return text.isEmpty()
                ? at.replace(link.end(), Markup.link(label, url))
                : at.replaceWithBlocks(link.end(), text);
    }

    private static String embedded(RepoPath note, String anchor, Inline at) {
        Conversion conversion = at.conversion();
        Place place = at.place();
        return conversion
                .context()
                .include(
                        note,
                        anchor,
                        place.file(),
                        place.line(),
                        text -> conversion.convertFile(
                                NoteParts.of(Passage.of(SourceFile.parse(note, text)), anchor), conversion.scope()))
                .orElse("");
    }

    /** Quartz resolves ordinary links as it does wikilinks. */
    private String markdownLink(String written, Place place, Conversion conversion) {
        int end = Urls.pathEnd(written);
        if (end == 0 || Urls.hasScheme(written) || written.startsWith("//")) {
            return written;
        }
        String anchor = written.startsWith("#", end) ? Urls.decode(written.substring(end + 1)) : "";
        return vault.find(Urls.decode(written.substring(0, end)), place.file())
                .map(file -> urlOf(file, anchor, conversion.context()))
                .orElse(written);
    }

    private String urlOf(RepoPath file, String anchor, PageContext context) {
        String fragment = file.extension().equals("md") ? NoteParts.anchorOf(anchor) : anchor;
        return context.site().url().resolve(new Route(vault.routeOf(file).path(), fragment));
    }

    private static boolean isServed(RepoPath file, PageContext context) {
        return context.pages()
                .bySource(file, Edition.DEFAULT)
                .flatMap(Page::omission)
                .filter(Omission.DRAFT::equals)
                .isEmpty();
    }

    /** An embed must not give away a note that the index leaves out. */
    private static boolean isListed(RepoPath file, PageContext context) {
        return context.pages()
                .bySource(file, Edition.DEFAULT)
                .filter(page -> page.omission().isEmpty())
                .isPresent();
    }
}
