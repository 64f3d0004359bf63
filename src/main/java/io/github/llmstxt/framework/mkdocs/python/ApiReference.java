package io.github.llmstxt.framework.mkdocs.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.markdown.Block;
import io.github.llmstxt.language.markdown.BlockRule;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.python.Library;
import java.util.List;

/** Adds {@code ::: a.b} and {@code [text][a.b]} to one site's dialect. */
public final class ApiReference {
    private final Data plugin;
    private final boolean usesMkautodoc;
    private final boolean usesAutorefs;
    private final Library library;

    /** {@code plugin} has the settings of mkdocstrings. */
    public ApiReference(LoadContext context, Data plugin, boolean usesMkautodoc, boolean usesAutorefs) {
        this.plugin = plugin;
        this.usesMkautodoc = usesMkautodoc;
        this.usesAutorefs = usesAutorefs;
        List<RepoPath> paths = plugin.get("handlers").get("python").get("paths").texts().stream()
                .map(context.root()::resolve)
                .toList();
        this.library = new Library(context.repository(), paths, context.root(), context.findings());
    }

    public void addTo(Dialect.Builder dialect) {
        dialect.block(
                BlockRule.of(":#", Instruction.OPENER.pattern(), this::write).indenting());
        if (usesAutorefs) {
            dialect.inline('[', new Autorefs(library, plugin)::link);
        }
    }

    /** Plugins that rewrite a page's text never see its docstrings. */
    public static boolean isInDocstring(Conversion conversion) {
        return DocstringWriter.subject(conversion).isPresent();
    }

    private String write(Block block) {
        Conversion conversion = block.conversion();
        String name = block.group("name").strip();
        int level = block.group("hashes").length();
        Passage indented = block.takeIndented();
        if (usesMkautodoc) {
            return new Mkautodoc(library, conversion, block.place()).write(name, indented.text());
        }
        try {
            Instruction instruction = Instruction.read(name, level, indented, block.place(), plugin);
            String reference = instruction.isPython()
                    ? new Mkdocstrings(library, instruction, conversion).write()
                    : missing(name, level, "`" + name + "`, which is no Python", conversion, block.place());
            return Markup.blocks(reference, instruction.rest().isEmpty() ? "" : Markup.fence("", instruction.rest()));
        } catch (Instruction.BadOptions bad) {
            conversion.context().report(bad.finding());
            return missing(name, level, "`" + name + "`", conversion, block.place());
        }
    }

    /** The name stays, so that the page still says what it is about. */
    static String missing(String name, int level, String what, Conversion conversion, Place place) {
        return Markup.blocks(
                level == 0 ? Markup.item("-", Markup.code(name)) : Markup.heading(level, Markup.code(name)),
                conversion.needsBuild(what, place));
    }
}
