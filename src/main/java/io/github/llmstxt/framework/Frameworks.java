package io.github.llmstxt.framework;

import io.github.llmstxt.framework.app.AppFramework;
import io.github.llmstxt.framework.built.BuiltFramework;
import io.github.llmstxt.framework.built.StaticFolderFramework;
import io.github.llmstxt.framework.docusaurus.DocusaurusFramework;
import io.github.llmstxt.framework.eleventy.EleventyFramework;
import io.github.llmstxt.framework.hugo.HugoFramework;
import io.github.llmstxt.framework.jekyll.JekyllFramework;
import io.github.llmstxt.framework.mintlify.MintlifyFramework;
import io.github.llmstxt.framework.mkdocs.MkDocsFramework;
import io.github.llmstxt.framework.plain.PlainFramework;
import io.github.llmstxt.framework.quartz.QuartzFramework;
import io.github.llmstxt.framework.sphinx.SphinxFramework;
import io.github.llmstxt.framework.starlight.StarlightFramework;
import io.github.llmstxt.framework.vitepress.VitePressFramework;
import java.util.List;

/** Every supported generator. */
public final class Frameworks {
    /** Docs generators. Where one folder has the marks of two, the earlier one wins. */
    public static final List<Framework> GENERATORS = List.of(
            new DocusaurusFramework(),
            new VitePressFramework(),
            new StarlightFramework(),
            new MintlifyFramework(),
            new MkDocsFramework(),
            new QuartzFramework(),
            new SphinxFramework(),
            new HugoFramework(),
            new EleventyFramework(),
            new JekyllFramework());

    /** Tried only where the repository has no docs generator. */
    public static final Framework APP = new AppFramework();

    /** Reads a folder of built pages that has no known sources. */
    public static final Framework BUILT = new BuiltFramework();

    /** A committed folder of plain HTML. */
    public static final Framework STATIC = new StaticFolderFramework();

    /** The last resort: a repository with no site. */
    public static final Framework PLAIN = new PlainFramework();

    private Frameworks() {}
}
