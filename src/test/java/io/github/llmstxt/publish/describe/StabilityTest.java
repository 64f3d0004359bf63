package io.github.llmstxt.publish.describe;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.language.markdown.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seeded sites, and what an edit to one page does to the lines. */
class StabilityTest {
    private static final int PAGES = 25;
    private static final List<String> GRAMMAR = List.of("the", "a", "of", "to", "is", "with", "for", "and");

    private final Random random = new Random(1);
    private final List<String> words = IntStream.range(0, 400)
            .mapToObj(i -> random.ints(4 + random.nextInt(5), 'a', 'z' + 1)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining()))
            .toList();

    /** A few words are common and most are rare, as in real text. */
    private String phrase(int length) {
        String phrase = IntStream.range(0, length)
                .mapToObj(i -> i % 3 == 1 && i < length - 1
                        ? GRAMMAR.get(random.nextInt(GRAMMAR.size()))
                        : words.get((int) (Math.pow(random.nextDouble(), 2) * words.size())))
                .collect(Collectors.joining(" "));
        return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
    }

    private String body() {
        StringBuilder body = new StringBuilder();
        for (int section = 2 + random.nextInt(14); section > 0; section--) {
            body.append(body.isEmpty() ? "" : "#".repeat(2 + random.nextInt(2)) + " " + phrase(2 + random.nextInt(3)));
            body.append("\n\n");
            random.ints(2 + random.nextInt(5), 6, 20)
                    .forEach(length -> body.append(phrase(length)).append(". "));
            body.append("\n\n");
        }
        return body.toString();
    }

    private static List<String> lines(List<String> bodies) {
        List<Descriptions.Subject> pages = bodies.stream()
                .map(body -> new Descriptions.Subject("Page", Document.of(body), ""))
                .toList();
        return Descriptions.of(pages, "Acme").stream().map(Description::text).toList();
    }

    @Test
    void rewritingAPageChangesNoOtherLine() {
        List<String> bodies =
                new ArrayList<>(IntStream.range(0, PAGES).mapToObj(i -> body()).toList());
        List<String> before = lines(bodies);
        for (int page = 0; page < PAGES; page++) {
            bodies.set(page, body());
            List<String> after = lines(bodies);
            List<String> expected = new ArrayList<>(before);
            expected.set(page, after.get(page));

            assertThat(after).isEqualTo(expected).isNotEqualTo(before);
            before = after;
        }
    }

    @Test
    void aTypoRarelyChangesItsOwnLine() {
        int trials = 300;
        int changed = 0;
        for (int trial = 0; trial < trials; trial++) {
            String body = body();
            int at = random.ints(0, body.length())
                    .filter(offset -> Character.isLowerCase(body.charAt(offset)))
                    .findFirst()
                    .orElseThrow();
            String withTypo = body.substring(0, at) + body.substring(at + 1);
            changed += lines(List.of(body)).equals(lines(List.of(withTypo))) ? 0 : 1;
        }

        // About one typo in twelve is in the very words of the line.
        assertThat(changed).isLessThan(trials / 7);
    }

    @Test
    void everyLineIsShortAndFinishedWhateverThePage() {
        String[] pieces = "## |# |- |> |\n\n|\n|`|**|(|)|[|](u)|: |, |. |...|…|？|。|—| |\\||What is |Use |包裹|İ|🚀|1.2|x"
                .split("(?<!\\\\)\\|");
        for (int trial = 0; trial < 2000; trial++) {
            String body = random.ints(random.nextInt(40), 0, pieces.length + 6)
                    .mapToObj(i -> i < pieces.length ? pieces[i] : phrase(1 + random.nextInt(8)))
                    .collect(Collectors.joining());

            assertThat(lines(List.of(body)).get(0))
                    .as(body)
                    .hasSizeLessThanOrEqualTo(400)
                    .doesNotContain("\n", "…", "...")
                    .doesNotEndWith(":");
        }
    }
}
