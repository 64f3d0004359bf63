package io.github.llmstxt.framework.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContentRoutesTest {
    private static final String POST = "---\ntitle: Post\n---\nParcels leave at noon.\n";
    private static final String DRAFT = "---\ntitle: Plan\ndraft: true\n---\nNot yet.\n";

    private final TestApp app;

    ContentRoutesTest(@TempDir Path scratch) {
        app = new TestApp(scratch);
    }

    @Test
    void aFolderThatNoRouteReadsGetsNoUrl() {
        app.write("next.config.js", "export default {}").pages("app/page.tsx").write("content/docs/a.md", POST);
        assertThat(app.paths()).containsExactly("/");
        assertThat(app.repo.generate().err()).contains("content/docs/a.md:1", "content.folders");
    }

    @Test
    void eachFumadocsLoaderServesItsOwnCollection() {
        app.needs("next", "fumadocs-core")
                .pages("app/manual/[[...slug]]/page.tsx")
                .write("source.config.ts", """
                        import {defineDocs} from 'fumadocs-mdx/config';
                        export const docs = defineDocs();
                        export const staff = defineDocs({dir: 'content/staff'});
                        """)
                .write("lib/source.ts", """
                        import {loader} from 'fumadocs-core/source';
                        import {docs, staff} from '@/.source';
                        export const source = loader({baseUrl: '/manual', source: docs.toFumadocsSource()});
                        export const noRoute = loader(staff.toFumadocsSource(), {baseUrl: '/staff'});
                        """)
                .write("content/docs/index.mdx", POST)
                .write("content/docs/(start)/a.mdx", POST)
                .write("content/staff/pay.mdx", POST);
        assertThat(app.paths()).containsExactlyInAnyOrder("/manual", "/manual/a");
        assertThat(app.dead("/manual/a", "/manual/gone")).containsExactly("/manual/gone");
        assertThat(app.write(".gitignore", "content/docs/api\n").dead("/manual/api/b"))
                .isEmpty();
    }

    @Test
    void nextraServesContentThroughItsCatchAll() {
        app.needs("next", "nextra")
                .write(
                        "app/docs/[[...mdxPath]]/page.jsx",
                        "import {importPage} from 'nextra/pages';\n" + TestApp.COMPONENT)
                .write("content/a/index.mdx", POST);
        assertThat(app.paths()).containsExactly("/docs/a");
    }

    @Test
    void contentlayerEntriesHaveTheirComputedSlugs() {
        app.needs("next")
                .write("contentlayer.config.ts", """
                        import {defineDocumentType, makeSource} from 'contentlayer2/source-files';
                        const Guide = defineDocumentType(() => ({name: 'Guide', filePathPattern: 'guides/**/*.mdx',
                          computedFields: {slug: {resolve: (doc) => doc._raw.flattenedPath.replace('guides/', '')}}}));
                        export default makeSource({contentDirPath: 'data', documentTypes: [Guide]});
                        """)
                .write("app/g/[...slug]/page.tsx", TestApp.COMPONENT + """
                        import {allGuides} from 'contentlayer/generated';
                        export const generateStaticParams = () => allGuides.map((guide) => ({slug: guide.slug.split('/')}));
                        """)
                .write("data/guides/a/b.mdx", POST);
        assertThat(app.repo.fates()).containsEntry("data/guides/a/b.mdx", "https://x.example/g/a/b");
    }

    @Test
    void contentCollectionsEntriesAreTransformed() {
        app.needs("next")
                .write("content-collections.ts", """
                        import {defineCollection, defineConfig} from '@content-collections/core';
                        const notes = defineCollection({name: 'notes', directory: 'notes', include: '*.md',
                          transform: async (note, context) => ({...note, html: await context.compile(note), id: note._meta.path})});
                        export default defineConfig({collections: [notes]});
                        """)
                .write("app/n/[id]/page.tsx", TestApp.COMPONENT + """
                        import {allNotes} from 'content-collections';
                        export const generateStaticParams = () => allNotes.map(({id}) => ({id}));
                        """)
                .write("notes/a.md", POST);
        assertThat(app.repo.fates()).containsEntry("notes/a.md", "https://x.example/n/a");
    }

    @Test
    void anAstroRouteServesTheEntriesThatItAsksFor() {
        app.write("astro.config.mjs", "export default {}")
                .write("src/content.config.ts", """
                        import {defineCollection, z} from 'astro:content';
                        import {glob} from 'astro/loaders';
                        const guides = defineCollection({loader: glob({pattern: '**/[^_]*.md', base: './guides'}),
                          schema: z.object({draft: z.boolean().default(false)})});
                        export const collections = {guides};
                        """)
                .write("src/pages/g/[...slug].astro", """
                        ---
                        import {getCollection} from 'astro:content';
                        export async function getStaticPaths() {
                          const guides = await getCollection('guides', ({data}) => data.draft === false);
                          return guides.map((guide) => ({params: {slug: guide.id}, props: {guide}}));
                        }
                        ---
                        """)
                .write("guides/First Steps/index.md", POST)
                .write("guides/b.md", "---\nslug: own\n---\nText.\n")
                .write("guides/_part.md", POST)
                .write("guides/plan.md", DRAFT)
                .write("src/content/staff/pay.md", POST);
        assertThat(app.paths()).containsExactlyInAnyOrder("/g/first-steps/", "/g/own/");
        assertThat(app.dead("/g/own/", "/g/gone/")).containsExactly("/g/gone/");
    }

    @Test
    void aNuxtCollectionIsServedBelowItsPrefix() {
        app.write("nuxt.config.ts", "export default {}")
                .pages("app/pages/docs/[...slug].vue")
                .write("content.config.ts", """
                        export default {collections: {docs: {type: 'page', source: {include: 'guide/**', prefix: '/docs'}},
                          staff: {type: 'page', source: 'staff/**'}}};
                        """)
                .write("content/guide/1.Start.md", POST)
                .write("content/staff/pay.md", POST);
        assertThat(app.paths()).containsExactly("/docs/start");
    }

    @Test
    void aRouteThatImportsAFileByItsParameterServesTheFolder() {
        app.needs("@sveltejs/kit")
                .pages("src/routes/n/[id]/+page.svelte")
                .write(
                        "src/routes/n/[id]/+page.js",
                        "export const load = ({params}) => import(`$lib/notes/${params.id}.md`);")
                .write("src/lib/notes/a.md", POST)
                .write("src/lib/notes/b.md", DRAFT);
        assertThat(app.paths()).containsExactly("/n/a", "/n/b (draft)");
    }
}
