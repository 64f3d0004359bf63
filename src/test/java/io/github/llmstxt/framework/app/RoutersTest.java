package io.github.llmstxt.framework.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.app.project.App;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutersTest {
    private final TestApp app;

    RoutersTest(@TempDir Path scratch) {
        app = new TestApp(scratch);
    }

    @Test
    void svelteKit() {
        app.needs("@sveltejs/kit")
                .write("svelte.config.js", "export default {}")
                .pages(
                        "src/routes/(site)/a/+page.svelte",
                        "src/routes/b/c/+page@.svelte",
                        "src/routes/[[lang]]/d/+page.svelte")
                .pages("src/routes/item/[id=integer]/+page.svelte")
                .write("src/routes/b/+layout.ts", "export const trailingSlash = 'always';")
                .write("src/routes/feed/+server.ts", "");
        assertThat(app.paths()).containsExactlyInAnyOrder("/a", "/b/c/", "/d");
        assertThat(app.dead("/feed", "/item/1", "/fr/d", "/gone")).containsExactly("/gone");
        app.write(
                "svelte.config.js",
                "import adapter from 'x';\nexport default {kit: {adapter: adapter({fallback: '200.html'})}}");
        assertThat(app.dead("/gone")).isEmpty();
    }

    @Test
    void astro() {
        app.write(
                        "astro.config.mjs",
                        "export default {trailingSlash: 'never', i18n: {locales: ['en', 'fr'], defaultLocale: 'en'}}")
                .pages("src/pages/a.astro", "src/pages/fr/a.astro", "src/pages/_b.astro", "src/pages/404.astro")
                .write(
                        "src/pages/[lang]/c.astro",
                        "---\nexport const getStaticPaths = () => [{params: {lang: 'en'}}];\n---\n" + TestApp.MARKUP)
                .write("src/pages/feed.ts", "");
        assertThat(app.paths()).containsExactlyInAnyOrder("/a", "/fr/a (translation)", "/en/c", "/404 (404 page)");
        assertThat(app.dead("/feed", "/gone")).containsExactly("/gone");
    }

    @Test
    void nuxt() {
        app.write("nuxt.config.ts", """
                        export default defineNuxtConfig({routeRules: {'/old': {redirect: '/shop'}},
                          i18n: {locales: [{code: 'en'}, {code: 'fr'}], defaultLocale: 'en'}})
                        """)
                .pages("pages/shop.vue", "pages/shop/index.vue", "pages/shop/[id].vue")
                .write(
                        "pages/b.vue",
                        "<script setup>definePageMeta({path: '/own', alias: '/also'})</script><template><p>Text.</p></template>")
                .write("server/routes/hello.get.ts", "");
        assertThat(app.paths())
                .containsExactlyInAnyOrder("/shop", "/own", "/fr/shop (translation)", "/fr/own (translation)");
        assertThat(app.dead("/hello", "/also", "/fr/shop/7", "/gone")).containsExactly("/gone");
        assertThat(app.repaired("/old")).contains("(/shop)");
    }

    @Test
    void reactRoutersList() {
        app.needs("@react-router/dev")
                .pages("app/home.tsx", "app/frame.tsx", "app/a.tsx", "app/b.tsx", "app/item.tsx", "app/routes/c.tsx")
                .write("app/feed.ts", "export const loader = () => 1;")
                .write("react-router.config.ts", "export default {prerender: ['/', '/shop/7']}")
                .write("app/routes.ts", """
                        import {index, layout, prefix, route} from '@react-router/dev/routes';
                        import {flatRoutes} from '@react-router/fs-routes';
                        export default [index('home.tsx'), route('feed', 'feed.ts'), ...(await flatRoutes()),
                          layout('frame.tsx', prefix('shop', [index('a.tsx'), route('b', 'b.tsx'), route(':id', 'item.tsx')]))];
                        """);
        assertThat(app.paths()).containsExactlyInAnyOrder("/", "/c", "/shop", "/shop/b", "/shop/7");
        assertThat(app.dead("/feed", "/shop/8", "/frame")).containsExactly("/frame");
    }

    @Test
    void flatRoutes() {
        app.needs("@remix-run/react")
                .pages("app/routes/_index.tsx", "app/routes/_site.tsx", "app/routes/_site.a.tsx", "app/routes/b.tsx")
                .pages("app/routes/b._index/route.tsx", "app/routes/b_.v1[.]2.tsx", "app/routes/files.$.tsx");
        assertThat(app.paths()).containsExactlyInAnyOrder("/", "/a", "/b", "/b/v1.2");
        assertThat(app.dead("/files/a/b", "/gone")).containsExactly("/gone");
    }

    @Test
    void tanStackStart() {
        app.needs("@tanstack/react-start");
        String[] ids = {"/", "/_site", "/_site/a", "/b", "/b/", "/b_/$id/edit"};
        for (int index = 0; index < ids.length; index++) {
            app.write(
                    "src/routes/r" + index + ".tsx",
                    "export const Route = createFileRoute('" + ids[index] + "')({component: () => <p>Text.</p>});");
        }
        app.write("src/routes/feed.ts", "export const Route = createFileRoute('/feed')({server: {}});");
        assertThat(app.paths()).containsExactlyInAnyOrder("/", "/a", "/b");
        assertThat(app.dead("/feed", "/b/7/edit", "/b/7")).containsExactly("/b/7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            package.json   | {"dependencies": {"react-scripts": "5"}}    | public/index.html | public
            package.json   | {"dependencies": {"@vue/cli-service": "5"}} | public/index.html | public
            angular.json   | {}                                          | src/index.html    | public
            vite.config.js | export default {publicDir: 'www'}           | index.html        | www
            vite.config.js | export default {root: 'client'}             | client/index.html | client/public
            """)
    void anyOtherAppClaimsNoRoute(String config, String text, String template, String served) {
        app.write(config, text)
                .pages(template, "src/pages/a.tsx", "docs/b.md")
                .write(served + "/llms.txt", "# Acme\n\n## Pages\n\n- [Any](https://x.example/any)\n");
        assertThat(App.read(Repository.at(app.repo.root()), RepoPath.ROOT, Map.of())
                        .serving()
                        .folder())
                .hasToString(served);
        assertThat(app.paths()).isEmpty();
        assertThat(app.repo.run("check").console()).doesNotContain("dead-link");
    }
}
