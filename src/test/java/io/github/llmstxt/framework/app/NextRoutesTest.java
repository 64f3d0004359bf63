package io.github.llmstxt.framework.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NextRoutesTest {
    private final TestApp app;

    NextRoutesTest(@TempDir Path scratch) {
        app = new TestApp(scratch).needs("next").write("next.config.js", "export default {}");
    }

    @Test
    void onlyPageFilesOutsidePrivateParallelAndInterceptingFoldersArePages() {
        app.pages("src/app/page.tsx", "src/app/(site)/a/page.tsx", "src/app/a/Card.tsx", "src/app/_old/page.tsx")
                .pages("src/app/@modal/(.)a/page.tsx", "src/app/@modal/[...all]/page.tsx", "src/app/%5Fb/page.tsx");
        assertThat(app.paths()).containsExactlyInAnyOrder("/", "/a", "/_b");
        assertThat(app.dead("/a", "/gone", "/a/Card")).containsExactly("/gone", "/a/Card");
    }

    @Test
    void handlersAndDynamicRoutesAreLiveOnlyWhereTheyMatch() {
        app.pages("app/page.tsx", "app/shop/[id]/page.tsx")
                .write("app/shop/feed/all/route.ts", "export const GET = () => 1")
                .write("app/shop/new/opengraph-image.tsx", "");
        assertThat(app.paths()).containsExactly("/");
        assertThat(app.dead("/shop/7", "/shop/feed/all", "/shop/new/opengraph-image", "/shop/7/parts"))
                .containsExactly("/shop/7/parts");
    }

    @Test
    void thePagesRouterFollowsItsExtensionsAndLanguages() {
        app.write(
                        "next.config.js",
                        "export default {pageExtensions: ['page.tsx'], i18n: {locales: ['fr', 'en'], defaultLocale: 'en'}}")
                .pages("pages/a/index.page.tsx", "pages/_app.page.tsx", "pages/api/b.page.tsx", "pages/Card.tsx");
        assertThat(app.paths()).containsExactly("/a", "/fr/a (translation)");
    }

    @Test
    void listedParametersArePagesAndCloseTheRouteOnlyIfItSaysSo() {
        String list = "import {plans} from '@/data';\n" + TestApp.COMPONENT
                + "export const generateStaticParams = () => plans.map((id) => ({id}));\n";
        app.write("data.ts", "export const plans = ['free', 'pro'];")
                .write("app/open/[id]/page.tsx", list)
                .write("app/shut/[id]/page.tsx", list + "export const dynamicParams = false;");
        assertThat(app.paths()).containsExactly("/open/free", "/open/pro", "/shut/free", "/shut/pro");
        assertThat(app.dead("/open/x", "/shut/x")).containsExactly("/shut/x");
    }

    @Test
    void aRouteOverMarkdownFilesShowsThem() {
        app.write("notes/first.md", "# First note\n\nParcels leave at noon.\n")
                .write("pages/n/[id].js", TestApp.COMPONENT + """
                import fs from 'fs';
                export const getStaticPaths = () => ({
                  paths: fs.readdirSync('notes').map((name) => '/n/' + name.replace('.md', '')), fallback: false});
                """);
        app.repo.generate();
        assertThat(app.repo.output("llms.txt"))
                .contains("[First note](https://x.example/n/first): Parcels leave at noon.");
    }

    @Test
    void configRedirectsAreFollowedAndRewritesAreLive() {
        app.pages("app/guide/start/page.tsx", "app/team/page.tsx", "app/old/page.tsx")
                .write("next.config.js", """
                export default {
                  async redirects() { return [
                    {source: '/old', destination: '/team', permanent: true},
                    {source: '/manual/:path*', destination: '/guide/:path*', permanent: true},
                    {source: '/sale', destination: '/team', permanent: false},
                    {source: '/:path*', has: [{type: 'host', value: 'www'}], destination: '/:path*', permanent: true}]; },
                  rewrites: () => ({afterFiles: [{source: '/help/:path*', destination: 'https://y.example/:path*'}]})};
                """);
        assertThat(app.paths()).contains("/old (redirect)");
        assertThat(app.dead("/help/a/b", "/sale", "/gone")).containsExactly("/gone");
        assertThat(app.repaired("/old", "/manual/start", "/sale"))
                .containsSubsequence("(/team)", "(/guide/start)", "(/sale)");
    }

    @Test
    void rulesThatDependOnCodeLeaveEveryLinkAlone() {
        app.pages("app/page.tsx")
                .write("next.config.js", "import load from 'cms';\nexport default {redirects: () => load('rules')}");
        assertThat(app.repo.generate().err()).contains("next.config.js:2", "`redirects`");
        assertThat(app.dead("/gone")).isEmpty();
    }

    @Test
    void aBrokenConfigIsAFinding() {
        app.pages("app/a/page.tsx").write("next.config.js", "export default {");
        assertThat(app.repo.generate().err()).contains("next.config.js:1: warning");
        assertThat(app.repo.output("llms.txt")).contains("(https://x.example/a)");
    }

    @Test
    void pagesBehindALoginAreLiveButNotListed() {
        app.pages("app/(dashboard)/page.tsx", "app/(dashboard)/plans/page.tsx", "app/(protected)/a/page.tsx")
                .pages(
                        "app/login/page.tsx",
                        "app/reports/b/page.tsx",
                        "app/docs/login/page.tsx",
                        "app/settings/page.mdx")
                .write(
                        "middleware.ts",
                        "export {auth as middleware} from 'auth';\nexport const config = {matcher: ['/reports/:path*']};");
        assertThat(app.paths())
                .containsExactlyInAnyOrder(
                        "/",
                        "/plans",
                        "/docs/login",
                        "/settings",
                        "/a (behind a login)",
                        "/login (behind a login)",
                        "/reports/b (behind a login)");
        assertThat(app.dead("/a", "/login")).isEmpty();
    }

    @Test
    void clerkProtectsAllButItsPublicRoutes() {
        app.pages("app/page.tsx", "app/for/choirs/page.tsx", "app/clips/page.tsx", "app/dashboard/upload/page.tsx")
                .write("middleware.ts", """
                        import {clerkMiddleware, createRouteMatcher} from '@clerk/nextjs/server'
                        const isPublic = createRouteMatcher(['/', '/for(.*)'])
                        export default clerkMiddleware(async (auth, request) => {
                          if (!isPublic(request)) { await auth.protect() }
                        })""");
        assertThat(app.paths())
                .containsExactlyInAnyOrder(
                        "/", "/for/choirs", "/clips (behind a login)", "/dashboard/upload (behind a login)");
    }

    @Test
    void aProfilIsPrivateOnlyWherePeopleSignIn() {
        assertThat(app.pages("app/page.tsx", "app/profil/page.tsx").paths()).containsExactlyInAnyOrder("/", "/profil");
        assertThat(app.pages("app/registrieren/page.tsx").paths())
                .containsExactlyInAnyOrder("/", "/profil (behind a login)", "/registrieren (behind a login)");
    }

    @Test
    void importedMarkdownAndImagesGetNoWarning() throws IOException {
        app.write("content/privacy.md", "We keep nothing.\n").write("app/page.tsx", """
                import Markdown from 'react-markdown'
                import text from '../content/privacy.md?raw'
                import map from './map.webp'
                export default () => <Markdown>{text}</Markdown>""");
        Files.write(app.repo.root().resolve("app/map.webp"), new byte[] {'R', (byte) 0xE9, (byte) 0xFF});
        assertThat(app.repo.generate().err()).doesNotContain("warning");
        assertThat(app.repo.output("llms-full.txt")).contains("We keep nothing.");
    }

    @Test
    void aLocaleSegmentFollowsNextIntl() {
        app.pages("app/[locale]/team/page.tsx")
                .write("middleware.ts", "export default 1")
                .write("i18n/routing.ts", """
                import {defineRouting} from 'next-intl/routing';
                export const routing = defineRouting({locales: ['en', 'de'], defaultLocale: 'de', localePrefix: 'as-needed',
                  pathnames: {'/team': {de: '/leute', en: '/people'}}});
                """);
        assertThat(app.paths()).containsExactly("/leute", "/en/people (translation)");
        assertThat(app.dead("/de/leute", "/team", "/en/gone")).containsExactly("/en/gone");
    }

    @Test
    void withNoMiddlewareEveryLanguageIsInTheUrl() {
        app.pages("app/[lang]/a/page.tsx").write("messages/de.json", "{}").write("messages/en.json", "{}");
        assertThat(app.paths()).containsExactly("/en/a", "/de/a (translation)");
    }

    @Test
    void postsShareOneSectionAndThePartsOfTheDocsGetTheirOwn() {
        app.pages("app/page.tsx", "app/blog/page.tsx", "app/blog/a/page.mdx", "app/blog/b/page.mdx")
                .pages("app/docs/page.mdx", "app/docs/setup/a/page.mdx", "app/docs/setup/b/page.mdx")
                .write("llmstxt.yml", "site-url: https://x.example\nblog: true\n")
                .repo
                .generate();
        assertThat(Sites.outline(app.repo.output("llms.txt")).keySet())
                .containsExactlyInAnyOrder("Pages", "Blog", "Docs", "Setup");
    }

    @Test
    void sectionsFollowTheUrlsInTheOrderOfTheMenu() {
        app.pages("app/a/x/page.tsx", "app/a/y/page.tsx", "app/(site)/b/page.tsx", "app/b/z/page.tsx", "app/page.tsx")
                .write("app/layout.tsx", "export default ({children}) => <><a href='/b'>B</a>{children}</>")
                .repo
                .generate();
        assertThat(Sites.outline(app.repo.output("llms.txt")).keySet()).containsSubsequence("B", "A");
    }
}
