package io.github.llmstxt.pipeline;

import io.github.llmstxt.framework.Framework;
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
import io.github.llmstxt.framework.survey.Lineup;
import io.github.llmstxt.framework.unread.UnreadGenerator;
import io.github.llmstxt.framework.vitepress.VitePressFramework;
import java.util.List;

/** The list of every kind of site that the tool knows. */
final class Frameworks {
    /** Docs generators. Where one folder has the marks of two, the earlier one wins. */
    private static final List<Framework> GENERATORS = List.of(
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

    static final Lineup ALL = new Lineup(
            GENERATORS,
            List.of(UnreadGenerator.values()),
            new AppFramework(),
            new StaticFolderFramework(),
            new BuiltFramework(),
            new PlainFramework(GENERATORS));

    private Frameworks() {}
}
