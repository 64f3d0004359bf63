package io.github.llmstxt.framework.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.StatedUrl;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatedUrlTest {
    private final Workspace repo;

    StatedUrlTest(@TempDir Path scratch) {
        repo = new Workspace(scratch)
                .write("next.config.js", "export default {}")
                .write("site.ts", "export const HOME = process.env.URL || 'https://x.example';");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            app/layout.tsx         | export const metadata = {metadataBase: new URL(HOME)};
            app/layout.tsx         | export async function generateMetadata() { return {metadataBase: new URL(HOME)}; }
            app/layout.tsx         | export default () => <link rel="canonical" href={HOME + '/en'} />;
            next-sitemap.config.js | export default {siteUrl: HOME};
            app/sitemap.ts         | export default () => [{url: 'https://x.example/a'}];
            app/robots.ts          | export default () => ({sitemap: 'https://x.example/sitemap.xml'});
            index.html             | <meta content="https://x.example/index.html" property="og:url">
            """)
    void isFoundWhereTheAppStatesIt(String file, String text) {
        repo.write(file, "import {HOME} from '@/site';\n" + text + "\n");
        StatedUrl stated = stated();
        assertThat(stated.url().orElseThrow()).matches("https://x.example/?");
        assertThat(stated.file() + ":" + stated.line()).isEqualTo(file + ":2");
    }

    @ParameterizedTest
    @CsvSource({"'http://localhost:3000'", "https://${process.env.VERCEL_URL}", "https://htpps://x.example/"})
    void aDevelopmentAddressOrATypoIsNone(String url) {
        repo.write("app/layout.tsx", "export const metadata = {metadataBase: `" + url + "`};\n");
        assertThat(stated().url()).isEmpty();
    }

    private StatedUrl stated() {
        App app = App.read(Repository.at(repo.root()), RepoPath.ROOT, Map.of());
        return StatedUrl.of(app, List.of(RepoPath.of("app/layout.tsx"), RepoPath.of("index.html")));
    }
}
