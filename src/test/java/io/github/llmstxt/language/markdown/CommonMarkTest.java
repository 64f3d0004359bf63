package io.github.llmstxt.language.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Converts each example of the CommonMark specification, with commonmark-java as the judge. Source and output must
 * render alike. Raw HTML is rewritten as Markdown, so an example that has some must only keep its words.
 */
class CommonMarkTest {
    private static final RepoPath PAGE = RepoPath.of("docs/a.md");
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^`{32} example\\n(.*?)^\\.$");
    private static final Parser PARSER = Parser.builder().build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().percentEncodeUrls(true).build();

    /** The examples that differ on purpose, by their number in the specification. */
    private static final Map<Integer, String> DELIBERATE = Map.of(
            79, "An empty heading says nothing, and is dropped.",
            161, "A fence directly below a tag is read as code, as its author means it, so its language is no word.",
            178, "Text directly after an end tag is read as Markdown, so its 1. numbers a list.",
            191, "An indented tag in an element is read as HTML, as its author means it, and not as code.",
            218, "A quote that held only a link definition is empty, and is dropped.",
            317, "A link definition is dropped with the blank line above it, so the list is tight.");

    @TestFactory
    Stream<DynamicTest> examplesKeepTheirMeaning(@TempDir Path folder) throws IOException {
        PageContext context = new SmallSite(folder).context();
        List<String> examples = examples();
        assertThat(examples).hasSize(652);
        return IntStream.rangeClosed(1, examples.size())
                .mapToObj(number -> DynamicTest.dynamicTest(
                        "example " + number, () -> check(number, examples.get(number - 1), context)));
    }

    private static List<String> examples() throws IOException {
        try (InputStream specification = CommonMarkTest.class.getResourceAsStream("/spec.0.30.txt")) {
            return EXAMPLE.matcher(new String(specification.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .map(example -> example.group(1).replace('→', '\t'))
                    .toList();
        }
    }

    private static void check(int number, String source, PageContext context) {
        String output = Dialect.GITHUB.convert(Passage.of(source, PAGE, 1), context) + "\n";
        Rendering before = new Rendering(source, context);
        Rendering after = new Rendering(output, context);
        boolean isKept = before.hasRawHtml ? after.hasWordsOf(before) : after.html.equals(before.html);
        if (DELIBERATE.containsKey(number)) {
            assertThat(isKept)
                    .as("It is listed as different, but is not. Take it off the list.")
                    .isFalse();
        } else {
            assertThat(isKept)
                    .as(
                            "%s%nrenders as%n%s%nbut became%n%s%nwhich renders as%n%s",
                            source, before.html, output, after.html)
                    .isTrue();
        }
    }

    /** Markdown as HTML, with its links made absolute as the conversion makes them. */
    private static final class Rendering extends AbstractVisitor {
        private final PageContext context;
        private final String html;
        private boolean hasRawHtml;

        Rendering(String markdown, PageContext context) {
            this.context = context;
            Node document = PARSER.parse(markdown);
            document.accept(this);
            this.html = RENDERER.render(document);
        }

        /** Whether each word that a browser shows for the other is here too, in the same order. */
        boolean hasWordsOf(Rendering other) {
            String shown = Jsoup.parse(html).text();
            int at = 0;
            for (String word : Jsoup.parse(other.html).text().split("[^\\p{L}\\p{N}]+")) {
                at = shown.indexOf(word, at);
                if (at < 0) {
                    return false;
                }
                at += word.length();
            }
            return true;
        }

        @Override
        public void visit(Link link) {
            link.setDestination(context.link(link.getDestination(), PAGE, 1));
            visitChildren(link);
        }

        @Override
        public void visit(Image image) {
            image.setDestination(context.link(image.getDestination(), PAGE, 1));
            visitChildren(image);
        }

        @Override
        public void visit(HtmlBlock block) {
            hasRawHtml = true;
        }

        @Override
        public void visit(HtmlInline tag) {
            hasRawHtml = true;
        }
    }
}
