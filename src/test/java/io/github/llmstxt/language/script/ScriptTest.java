package io.github.llmstxt.language.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptTest {
    private static final String TYPESCRIPT = """
            import type {Config} from '@docusaurus/types'
            import {type Theme, defineConfig} from 'vitepress';
            interface Item<T = string> extends Base<T>, Other { a?: T; b(x: number): void }
            type Pick2<T, K extends keyof T> = { [P in K]: T[P] } | `a${string}` | (T extends U ? 1 : never)[]
            declare const injected: string
            declare module 'x' { export const y: number }
            enum Level { Low, High, Named = 'n' }
            abstract class Shape<T> extends Base<T> implements I { static n = 1; #p?: T; get a(): T { return /}/ }
              constructor(private readonly x: number) { super() } }
            function over(a: string): string
            function over(a: any, ...rest: Array<Array<number>>): a is string { return a }
            const pair = <T,>(a: T, b?: T): [T, T | undefined] => [a, b!]
            const sameTypes = [pair<string>], typed = pair<number>
            async function open() { using a = b(); await using c = d() }
            const cast = <number>(2 >> 1), later: () => void = () => {}
            export default defineConfig<Theme>({
              level: Level.High,
              pair: pair<string>(over('a'), 'b') as unknown as string[],
              choice: cast >= 1 ? (cast) : 0,
            } satisfies Config)
            """;

    @TempDir
    Path folder;

    private Script script(String... namesAndTexts) throws IOException {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Path file = folder.resolve(namesAndTexts[i]);
            Files.createDirectories(file.getParent());
            Files.writeString(file, namesAndTexts[i + 1]);
        }
        return new Script(Repository.at(folder), RepoPath.of("site"), Map.of(), Map.of("@site/", RepoPath.of("site")));
    }

    @Test
    void readsPastTypes() throws IOException {
        Data config = script("a.ts", TYPESCRIPT).defaultExport(RepoPath.of("a.ts"));

        assertThat(((Data.Tagged) config).name()).isEqualTo("vitepress");
        assertThat(config.get("level").text()).contains("1");
        assertThat(config.get("pair").texts()).containsExactly("a", "b");
        assertThat(config.get("choice").text()).contains("1");
        assertThat(config.lineOf("pair")).isEqualTo(18);
    }

    @Test
    void followsImportsOfEveryKind() throws IOException {
        Script script = script(
                "site/a.mjs", """
                import first, * as all from './lib/index.js'
                import {renamed, starred} from '@site/lib'
                import data from '../data.json' with {type: 'json'}
                import {readFileSync, readdirSync} from 'node:fs'
                const {old} = require('./old')
                export default async function () {
                  const late = await import('./lib/more')
                  return [first, all.starred, renamed, starred, data.n, old, late.one,
                    readFileSync(new URL('../VERSION', import.meta.url), 'utf8').trim(), ...readdirSync('lib')]
                }""",
                "site/lib/index.ts",
                        "export default 'd'; export {one as renamed} from './more'; export * from './more'",
                "site/lib/more.js", "import './index'; export const one = 1, {starred} = {starred: 's'}",
                "site/old.cjs", "exports.old = 'o'",
                "VERSION", "2.0\n",
                "data.json", "{\"n\": 5}");

        assertThat(script.defaultExport(RepoPath.of("site/a.mjs")).texts())
                .containsExactly("d", "s", "1", "s", "5", "o", "1", "2.0", "index.ts", "more.js");
    }

    @Test
    void callsAConfigFunctionAsAProductionBuildWould() throws IOException {
        Script script = script("a.js", "export default require('vite').defineConfig(({mode}) => ({mode}))");

        assertThat(script.defaultExport(RepoPath.of("a.js")).get("mode").text()).contains("production");
    }

    @Test
    void manyCallsShareOneLimitUnlessTheyAreSmall() throws IOException {
        Script script = script("a.js", "export const make = n => Array(n).length");
        Data make = script.export(RepoPath.of("a.js"), "make");
        IntConsumer callOften =
                size -> IntStream.range(0, 2000).forEach(i -> script.call(make, new Data.Numeric(size, "", 0)));

        callOften.accept(4000);
        assertThatThrownBy(() -> callOften.accept(400_000)).hasMessageContaining("evaluation-steps");
    }

    @Test
    void loadsAnImportOnlyWhenItIsRead() throws IOException {
        Script script = script("a.js", "import x from './b'; export default 1", "b.js", "for (;;) {}");

        assertThat(script.defaultExport(RepoPath.of("a.js")).text()).contains("1");
    }

    @Test
    void namesTheLineOfASyntaxError() throws IOException {
        Script script = script(
                "a.js", "export default {\n  a: 1\n  b: 2\n}", "b.js", "module.exports = {a: require('./a'), b: 2}");

        assertThatThrownBy(() -> script.defaultExport(RepoPath.of("a.js")))
                .hasMessageStartingWith("a.js:3: invalid script: expected `,` or `}` but found `b`. Check");
        Data importer = script.defaultExport(RepoPath.of("b.js"));
        assertThat(((Data.Unknown) importer.get("a")).reason()).contains("a.js:3");
        assertThat(importer.get("b").text()).contains("2");
    }

    @Test
    void turnsAbsolutePathsBackIntoTheRepositorys() throws IOException {
        Data paths = script("site/a.js", """
                const path = require('path')
                module.exports = [path.resolve(__dirname, '../docs'), path.join('a', '..', 'b'), require.resolve('./a'),
                  path.resolve('../../up'), process.cwd()]""").defaultExport(RepoPath.of("site/a.js"));

        assertThat(paths.texts().stream()
                        .map(path -> Script.path(path, RepoPath.of("site")).value()))
                .containsExactly("docs", "site/b", "site/a.js", "../up", "site");
    }

    @Test
    void recordsTheCallsOfAConfigFunction() throws IOException {
        Script script = script("a.js", """
                const own = (config, {from}) => config.addPassthroughCopy(from)
                module.exports = function (config) {
                  config.ignores.add('drafts')
                  config.addPlugin(own, {from: 'img'})
                  config.addFilter('shout', text => text.toUpperCase())
                  return {dir: {input: 'src'}}
                }""");

        Script.Recording recording = script.record(RepoPath.of("a.js"));

        assertThat(recording.calls())
                .extracting(Script.Call::name)
                .containsExactly("ignores.add", "addPlugin", "addPassthroughCopy", "addFilter");
        assertThat(recording.calls().get(2).argument(0).text()).contains("img");
        assertThat(script.call(recording.calls().get(3).argument(1), Data.of("a"))
                        .text())
                .contains("A");
        assertThat(recording.result().get("dir").get("input").text()).contains("src");
    }

    @Test
    void damagedScriptsGiveAValueOrAnInputError() throws IOException {
        List<String> samples = new ArrayList<>(List.of(TYPESCRIPT));
        try (InputStream stream = ScriptTest.class.getResourceAsStream("expressions.txt")) {
            new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .forEach(line -> samples.add("export default " + line.split(" ==> ")[0]));
        }
        Random random = new Random(1);
        int values = 0;
        for (int i = 0; i < Integer.getInteger("fuzz", 1500); i++) {
            byte[] text = damage(samples, random).getBytes(StandardCharsets.UTF_8);
            RepoPath file = RepoPath.of(i % 2 == 0 ? "a.ts" : "a.jsx");
            Repository repository = Repository.at(folder).with(Map.of(file, () -> text), Set.of());
            Throwable failure =
                    catchThrowable(() -> new Script(repository, RepoPath.ROOT, Map.of()).defaultExport(file));
            if (failure == null) {
                values++;
            } else {
                assertThat(failure).as(new String(text, StandardCharsets.UTF_8)).isInstanceOf(InputException.class);
            }
        }
        assertThat(values).isGreaterThan(100);
    }

    private static String damage(List<String> samples, Random random) {
        StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
        String donor = samples.get(random.nextInt(samples.size()));
        int at = random.nextInt(text.length());
        int from = random.nextInt(donor.length());
        return text.replace(
                        at,
                        at + random.nextInt(4),
                        donor.substring(from, Math.min(donor.length(), from + random.nextInt(6))))
                .toString();
    }

    @Test
    void aMissingFileThrowsWhereAScriptTestsForIt() throws IOException {
        Script script = script("site/b.md", "", "a.js", """
                import {statSync} from 'fs'
                export default ['a.md', 'b.md'].filter(name => { try { return statSync(name).isFile() } catch { return false } })""");

        assertThat(script.defaultExport(RepoPath.of("a.js")).items())
                .singleElement()
                .satisfies(name -> assertThat(name.text()).contains("b.md"));
    }

    @Test
    void slugifiesAsThePackageDoes() throws IOException {
        Script script = script("a.js", """
                import slugify from 'slugify'
                export default [slugify('Excellent 2.0', {remove: /[#.]/g, lower: true}), slugify(' Q&A - why? '),
                  slugify('a b', '_'), slugify("It's (new)", {strict: true}), slugify('Öl')]""");

        Data slugs = script.defaultExport(RepoPath.of("a.js"));

        assertThat(slugs.texts()).containsExactly("excellent-20", "QandA-why", "a_b", "Its-new");
        assertThat(slugs.get(4).isUnknown()).isTrue();
    }

    @Test
    void followsExportsThatRunInACircle() throws IOException {
        Script script = script(
                "a.js",
                "export * from './b'; export * from './c'",
                "b.js",
                "export * from './a'",
                "c.js",
                "export const x = 'X'");

        assertThat(script.export(RepoPath.of("a.js"), "x").text()).contains("X");
        assertThat(script.export(RepoPath.of("a.js"), "*").entries()).containsOnlyKeys("x");
    }
}
