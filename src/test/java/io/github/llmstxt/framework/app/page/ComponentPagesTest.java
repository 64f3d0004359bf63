package io.github.llmstxt.framework.app.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Linker;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.SiteAddress;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComponentPagesTest {
    private final Findings findings = new Findings();
    private Workspace app;

    @BeforeEach
    void setUp(@TempDir Path scratch) {
        app = new Workspace(scratch);
    }

    @Test
    void followsComponentsAliasesAndData() {
        app.write("tsconfig.json", "{ // paths\n\"compilerOptions\": {\"paths\": {\"#ui/*\": [\"./parts/*\"]}},}")
                .write(
                        "parts/card.tsx",
                        "export const Card = ({name, children}) => <div><h2>{name}</h2>{children}</div>")
                .write("app/page.tsx", """
                        import Link from 'next/link'
                        import {Card} from '#ui/card'
                        import {Star} from 'lucide-react'
                        const plans = [{name: 'Free', price: 0}, {name: 'R&D', price: 20}]
                        export default function Page() {
                          return <><Navbar/><h1>Plans<br/>for all</h1>
                            <main>{plans.map(p => <Card name={p.name}><span>${p.price}</span><span>a month</span></Card>)}
                            <p><Star/><img src={star} alt="Star"/><img src="/s.svg" alt="Star icon"/>See <Link href="/faq">the FAQ</Link>.</p>
                            <form><label>Your mail?</label><input/><button>Send</button></form></main><footer>Legal</footer></>
                        }""");
        assertThat(text("app/page.tsx")).isEqualTo("""
                # Plans for all

                ## Free

                $0 a month

                ## R&D

                $20 a month

                See [the FAQ](https://acme.dev/faq).""");
    }

    @Test
    void keepsTheCharactersOfAnIconFont() {
        app.write("app/page.tsx", "export default () => <p>Done in \uE00025 minutes.</p>");
        assertThat(text("app/page.tsx")).isEqualTo("Done in \uE00025 minutes.");
    }

    @Test
    void leavesOutWhatDependsOnRunTime() {
        app.write("app/page.tsx", """
                import {useState, useEffect} from 'react'
                export default function Page({searchParams}) {
                  const [items, setItems] = useState([])
                  const [loading, setLoading] = useState(true)
                  const [count, setCount] = useState(0)
                  const [lang, setLang] = useState('en')
                  async function load() { setItems(await fetch('/a')); setLoading(false) }
                  useEffect(() => { load(); setInterval(() => setCount(9)); setLang(navigator.language) }, [])
                  if (loading) return <p>One moment</p>
                  if (searchParams.error) return <p>It broke</p>
                  return <div><p>Kept in {lang}{searchParams.x && <b>new</b>}.</p><p>Since {new Date().getFullYear()} on.</p>
                    <p>{count} users</p>{items.length ? <ul/> : <p>No items</p>}<div>Loading…</div>
                    <p>{`Mail ${process.env.MAIL}`}</p><p>{process.env.NAME || 'Acme'}</p></div>
                }""");
        assertThat(text("app/page.tsx")).isEqualTo("Kept in en.\n\nAcme");
        assertThat(findings.sorted()).isEmpty();
    }

    @Test
    void sentencesThatAreLeftOutGetOneNote() {
        app.write("app/page.tsx", """
                export default ({plan}) => <div><p>Kept.</p><p>Every plan comes with {plan.seats} seats for your team.</p>
                  <p>You can cancel within <b>{plan.days}</b> days and get your money back.</p></div>""");
        assertThat(text("app/page.tsx")).isEqualTo("Kept.");
        assertThat(findings.sorted())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .startsWith("Some sentences");
    }

    @Test
    void dropsStepBadgesButKeepsFigures() {
        app.write("app/page.tsx", """
                export default () => <div><div><span>01</span><div><h3>Plan</h3></div></div>
                  <div><div>12</div><h3>Countries</h3></div>
                  <ol><li><span>1</span><p>Open it.</p></li></ol></div>""");
        assertThat(text("app/page.tsx")).isEqualTo("### Plan\n\n12\n\n### Countries\n\n1. Open it.");
    }

    @Test
    void keepsFoldedAnswersTicksAndCode() {
        app.write("app/page.tsx", """
                import {useState} from 'react'
                import {Check} from 'lucide-react'
                export default function Page() {
                  const [open, setOpen] = useState(null)
                  return <div><button>Is it free?</button>{open === 0 && <p>Yes.</p>}
                    <button>Menu</button>{open === 1 && <p>Sign out</p>}
                    <table><tr><th>Plan</th><th>SSO</th></tr><tr><td>Team</td><td><Check/></td></tr></table>
                    <pre><code>{`a &amp; <b>\\n  c`}</code></pre></div>
                }""");
        assertThat(text("app/page.tsx"))
                .startsWith("Is it free?\n\nYes.")
                .contains("| Team | ✓ |", "a &amp; <b>\n  c")
                .doesNotContain("Sign out", "Menu");
    }

    @Test
    void usesTheContextOfLayoutsMessagesAndMarkdown() {
        app.write("messages/de.json", "{\"Home\": {\"hi\": \"Hallo {name}\", \"n\": \"{n, plural, one {x}}\"}}")
                .write("i18n/routing.ts", "export const routing = {defaultLocale: 'de'}")
                .write("brand.tsx", "import {createContext} from 'react'\nexport const Brand = createContext(null)")
                .write("app/more.md", "- one\n- *two*\n")
                .write(
                        "app/layout.tsx",
                        "import {Brand} from '@/brand'\nexport default ({children}) => <Brand.Provider value='Acme'><p>Frame</p>{children}</Brand.Provider>")
                .write("app/page.tsx", """
                        import {useContext} from 'react'
                        import {useTranslations} from 'next-intl'
                        import {Brand} from '@/brand'
                        import More from './more.md'
                        export default function Page() {
                          const t = useTranslations('Home')
                          return <><p>{t('hi', {name: useContext(Brand)})}</p><p>{t('n')}</p><p>{t('missing')}</p><More/></>
                        }""");
        assertThat(text("app/page.tsx", "app/layout.tsx")).isEqualTo("Hallo Acme\n\n- one\n- *two*");
    }

    @Test
    void onlyAPagesOwnMetadataCounts() {
        String frame = "\nexport default ({children}) => children";
        app.write(
                        "app/layout.tsx",
                        "export const metadata = {title: {default: 'Acme', template: '%s - Acme'}, description: 'Anvils.'}"
                                + frame)
                .write(
                        "app/a/layout.tsx",
                        "export const metadata = {title: 'Pricing - Acme', robots: {index: false}}" + frame)
                .write("app/a/page.tsx", "export default () => <p>A</p>")
                .write(
                        "app/a/[id]/page.tsx",
                        "export async function generateMetadata({params}) { return {description: `Of ${(await params).id}.`} }"
                                + frame);
        assertThat(read("app/a/page.tsx", "app/layout.tsx", "app/a/layout.tsx"))
                .extracting(ComponentPage::title, ComponentPage::description, ComponentPage::noindex)
                .containsExactly(Optional.of("Pricing"), Optional.empty(), true);
        assertThat(read("app/a/[id]/page.tsx", "app/layout.tsx", "app/a/layout.tsx"))
                .extracting(ComponentPage::title, ComponentPage::description, ComponentPage::noindex)
                .containsExactly(Optional.empty(), Optional.of("Of 7."), true);
        assertThat(pages().siteHead(List.of(RepoPath.of("app/layout.tsx"))))
                .isEqualTo(new SiteHead(Optional.of("Acme"), Optional.of("Anvils.")));
    }

    @Test
    void readsTheHeadsOfOtherReactRouters() {
        app.write(
                        "a.tsx",
                        "import Head from 'next/head'\nexport default () => <Head><title>Q&amp;A | Acme</title></Head>")
                .write("b.tsx", "export const meta = () => [{title: 'B'}, {name: 'description', content: 'Of b.'}]")
                .write("c.tsx", """
                        import {createFileRoute} from '@tanstack/react-router'
                        export const Route = createFileRoute('/c')({head: () => ({meta: [{title: 'C'}]}), component: C})
                        function C() { return <p>Sea</p> }""");
        assertThat(read("a.tsx").title()).contains("Q&A");
        assertThat(read("b.tsx").description()).contains("Of b.");
        assertThat(read("c.tsx").title()).contains("C");
        assertThat(text("c.tsx")).isEqualTo("Sea");
    }

    @Test
    void tellsGuardsFromRedirects() {
        String imports =
                "import {redirect, useRouter} from 'next/navigation'\nimport {useEffect} from 'react'\nimport {auth} from 'auth'\n";
        app.write(
                        "guard.tsx",
                        imports
                                + "export default async () => { if (!await auth()) redirect('/login'); return <p>In</p> }")
                .write(
                        "client.tsx",
                        imports
                                + "export default () => { const r = useRouter(); useEffect(() => { if (!auth()) r.push('/sign-in') }); return <p>In</p> }")
                .write(
                        "click.tsx",
                        imports
                                + "export default () => { const r = useRouter(); return <a onClick={() => r.push('/login')}>In</a> }")
                .write("moved.tsx", imports + "export default () => { redirect('/new') }")
                .write(
                        "landing.tsx",
                        imports + "export default () => { if (!auth()) return <p>Hi</p>; redirect('/home') }")
                .write("routes/+page.svelte", "")
                .write(
                        "routes/+page.ts",
                        "import {redirect} from '@sveltejs/kit'\nexport function load() { redirect(301, '/new') }");
        assertThat(Stream.of("guard.tsx", "client.tsx", "click.tsx", "moved.tsx", "landing.tsx")
                        .filter(file -> read(file).needsLogin()))
                .containsExactly("guard.tsx", "client.tsx");
        assertThat(read("click.tsx", "landing.tsx", "guard.tsx").needsLogin()).isTrue();
        assertThat(read("click.tsx", "guard.tsx").needsLogin()).isFalse();
        assertThat(Stream.of("guard.tsx", "moved.tsx", "landing.tsx", "routes/+page.svelte")
                        .map(file -> read(file).redirect().orElse("")))
                .containsExactly("", "/new", "", "/new");
    }

    @Test
    void readsSvelte() {
        app.write(
                        "src/lib/Old.svelte",
                        "<script>export let name; export let mark = '!'</script><h2>{name}{mark}</h2><slot name='end'/><slot/>")
                .write(
                        "src/lib/New.svelte",
                        "<script lang='ts'>let {head, children}: Props = $props()</script>{@render head('x')}{@render children?.()}")
                .write("src/routes/+page.ts", "export const load = () => ({rows: [{n: 1}, {n: 2}, {n: 3}]})")
                .write("src/routes/+page.svelte", """
                        <script>
                          import Old from '$lib/Old.svelte'; import New from '$lib/New.svelte'
                          let {data} = $props(); let word = $state("it's")
                        </script>
                        <svelte:head><title>Rows | Acme</title><meta name="description" content="All {data.rows.length} rows."></svelte:head>
                        <Old name="Hi"><p>Body</p><p slot="end">Named</p></Old>
                        <New>{#snippet head(x)}<h3>{x}</h3>{/snippet}<p>{word}</p></New>
                        <ul>{#each data.rows as {n}, i (n)}{@const twice = n * 2}
                          <li>{#if i === 0}first{:else if n === 2}{twice}{:else}{@html '<b>last</b>'}{/if}</li>{:else}None{/each}</ul>
                        {#await data.more}Wait{:then more}{more}{/await}
                        <style>p { color: red }</style>""");
        assertThat(read("src/routes/+page.svelte"))
                .extracting(ComponentPage::title, ComponentPage::description)
                .containsExactly(Optional.of("Rows"), Optional.of("All 3 rows."));
        assertThat(text("src/routes/+page.svelte"))
                .isEqualTo("## Hi!\n\nNamed\n\nBody\n\n### x\n\nit's\n\n- first\n- 4\n- **last**");
    }

    @Test
    void readsAstroWithoutTheLayoutsDefaults() {
        app.write("src/Base.astro", """
                        ---
                        const {title, description = 'Anvils.'} = Astro.props
                        ---
                        <!doctype html><html><head><title>{title} · Acme</title><meta name="description" content={description}></head>
                        <body><nav>Menu</nav><slot /><script>if (a < b) {}</script></body></html>""").write("src/pages/[id].astro", """
                        ---
                        import Base from '../Base.astro'
                        export const getStaticPaths = () => [6, 7].map(id => ({params: {id}, props: {tags: ['a' + id]}}))
                        const {tags} = Astro.props
                        ---
                        <Base title="Tags"><!-- it's {not} read -->
                          {tags.map(tag => <h2>{tag}</h2><p>It's<br>here</p>)}
                        </Base>""");
        assertThat(read("src/pages/[id].astro"))
                .extracting(ComponentPage::title, ComponentPage::description)
                .containsExactly(Optional.of("Tags"), Optional.empty());
        assertThat(text("src/pages/[id].astro")).isEqualTo("## a7\n\nIt's\\\nhere");
    }

    @Test
    void readsVueWithNuxtsAutomaticImports() {
        app.write("nuxt.config.ts", "export default {}")
                .write("components/base/Card.vue", """
                        <script setup>const props = defineProps({cardName: String, mark: {default: '!'}})</script>
                        <template><h2>{{ cardName }}{{ props.mark }}</h2><slot name="top" /><slot /></template>""")
                .write("pages/a.vue", """
                        <template>
                          <base-card v-for="(name, i) in names" :key="name" :card-name="name">
                            <p v-if="i === 0">First of {{ total }}</p>
                            <p v-else>Other</p>
                            <template #top><p><NuxtLink to="/b">Top</NuxtLink></p></template>
                          </base-card>
                        </template>
                        <script setup lang="ts">
                        const names = ref<string[]>(['A', 'B'])
                        const total = computed(() => names.value.length)
                        useSeoMeta({title: () => 'Names', description: 'Two names.'})
                        definePageMeta({middleware: ['auth']})
                        </script>""");
        assertThat(read("pages/a.vue"))
                .extracting(ComponentPage::title, ComponentPage::needsLogin)
                .containsExactly(Optional.of("Names"), true);
        assertThat(text("pages/a.vue"))
                .isEqualTo(
                        "## A!\n\n[Top](https://acme.dev/b)\n\nFirst of 2\n\n## B!\n\n[Top](https://acme.dev/b)\n\nOther");
    }

    @Test
    void aLayoutsComponentStillCountsIfItTellsOfThePage() {
        app.write("app/layout.tsx", "export default ({children}) => <body>{children}</body>")
                .write("app/lab/layout.tsx", """
                        const Chat = () => <p>Ask us</p>
                        const Robots = () => <meta name="robots" content="noindex"/>
                        const Tags = () => <><Chat/><Robots/></>
                        const Shell = ({body}) => <div><Chat/>{body}</div>
                        export default ({children}) => <><Chat/><Tags/><Shell body={children}/></>""")
                .write("app/lab/page.tsx", "const Chat = () => <p>Own chat</p>\nexport default () => <Chat/>");
        assertThat(read("app/lab/page.tsx", "app/layout.tsx", "app/lab/layout.tsx")
                        .noindex())
                .isTrue();
        assertThat(text("app/lab/page.tsx", "app/layout.tsx", "app/lab/layout.tsx"))
                .isEqualTo("Own chat");
    }

    @Test
    void aBadFileCostsOnlyItsOwnTextAndOneFinding() {
        app.write("broken.tsx", "\nexport default () => <div>")
                .write("uses.tsx", "import B from './broken'\nexport default () => <><p>Kept</p><B/><B/></>")
                .write(
                        "endless.tsx",
                        "export const metadata = {title: 'Loop'}\nconst A = () => <p><A/><A/></p>\nexport default A")
                .write("deep.svelte", "{#if a}".repeat(5000));
        assertThat(text("uses.tsx", "broken.tsx")).isEqualTo("Kept");
        assertThat(read("endless.tsx").title()).contains("Loop");
        assertThat(text("endless.tsx") + text("deep.svelte")).isEmpty();
        assertThat(findings.sorted())
                .extracting(Finding::path)
                .containsExactly("broken.tsx", "deep.svelte", "endless.tsx");
    }

    @Test
    void aTemplateThatIsCutAnywhereNeverThrows() {
        String whole =
                "---\nlet a=[1]\n---\n<script>let b</script><template><A {b} c=\"{b}\" v-for='x in 2' #d>{{a}}{#each a as x}{@html x}{:else}{/each}"
                        + "{#snippet s(}{/snippet}<!-- c --></A></template>";
        for (String extension : List.of("astro", "svelte", "vue")) {
            for (int end = 0; end <= whole.length(); end++) {
                app.write("cut." + extension, whole.substring(0, end));
                assertThat(read("cut." + extension).redirect()).isEmpty();
            }
        }
    }

    private ComponentPages pages() {
        return new ComponentPages(
                new LoadContext(
                        Repository.at(app.root()),
                        RepoPath.ROOT,
                        RepoPath.ROOT,
                        Settings.parse(""),
                        Optional.empty(),
                        Instant.EPOCH,
                        findings,
                        new SiteAddress(Optional.empty(), loading -> Optional.empty())),
                RepoPath.ROOT);
    }

    private ComponentPage read(String file, String... layouts) {
        return pages().read(
                        RepoPath.of(file), Stream.of(layouts).map(RepoPath::of).toList(), Map.of("id", "7"));
    }

    private String text(String file, String... layouts) {
        Repository repository = Repository.at(app.root());
        Content content = read(file, layouts).content();
        Site site = Site.builder(
                        RepoPath.ROOT,
                        SiteUrl.parse("https://acme.dev/").orElseThrow(),
                        Serving.staticFolder(RepoPath.ROOT))
                .build();
        Page page = Page.of(RepoPath.of(file), Route.HOME, Data.ABSENT, content);
        return content.toMarkdown(new PageContext(
                page,
                new Linker(site, repository, Optional.empty(), findings),
                repository,
                Settings.parse(""),
                findings));
    }
}
