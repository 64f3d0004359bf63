package io.github.llmstxt.publish.describe;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.language.markdown.Document;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, ¶ is a blank line and ↵ a line's end. */
class DescriptionsTest {
    private static final String SENTENCE = "A retry sends a failed parcel again after a delay.";

    private static Descriptions.Subject page(String title, String body) {
        return new Descriptions.Subject(
                title, Document.of(body.replace("¶", "\n\n").replace("↵", "\n")), "");
    }

    private static String line(String title, String body) {
        return Descriptions.of(List.of(page(title, body)), "Acme").get(0).text();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ah yes, the good old problem of failed parcels.",
                "Welcome to the guide on retries and parcel delivery!",
                "Need to send a failed parcel to its address again?",
                "The simplest retry file looks like this:¶```yaml↵retries: 2↵```",
                "Retries can either be set for each parcel...",
                "Changed in version 2.0: Retries keep the parcel's label.",
                "Coming soon: retries for parcels and letters.",
                "Retries need {{ site.version }} of the parcel server.",
                "This page is about retries.",
                "5、Check the retry service of the parcel server.",
                "See the delivery guide for parcel and letter retries.",
                "> [!WARNING]↵> Retries may send a fragile parcel twice.",
                "> *Try, fail, and retry until the parcel arrives.*",
                "[![CI](u)](v)¶[Docs](u) · [Chat](v)",
            })
    void passesOverWhatDoesNotInform(String opening) {
        assertThat(line("Retries", opening + "¶" + SENTENCE)).isEqualTo(SENTENCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lines to remove: 1. Lines to add: 2, 3.", "Text to add: `retry_delay`."})
    void whatIsSaidOfTheMarksInCodeIsNeverTheDescription(String marks) {
        assertThat(line("Retries", "```yaml↵retries: 2↵```¶" + marks)).isEqualTo("Example code in yaml.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sends parcels. Tracks them on their way to you.                                       | 30 | Sends parcels.
            Acme sends each of your parcels to the nearest depot, which then sorts them by route. | 60 | Acme sends each of your parcels to the nearest depot.
            Acme sends parcels (and letters of any size) to the depot.                            | 40 | Acme sends parcels to the depot.
            Acme sends each of your parcels to the nearest depot.                                 | 30 | ''
            发送包裹。跟踪包裹的去向。                                                            | 8  | 发送包裹。
            """)
    void aLineThatMustBeShorterEndsAtASentenceOrClauseOrGoes(String text, int limit, String expected) {
        assertThat(Description.written(text).within(limit)).isEqualTo(expected);
    }

    @Test
    void aListThatMustBeShorterLosesWholeTopics() {
        Description list = Descriptions.of(List.of(page("Vans", "## Routes¶Text.¶Text.¶Text.¶## Drivers")), "Acme")
                .get(0);

        assertThat(list.within(20)).isEqualTo("Covers routes.");
        assertThat(list.within(5)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '´', textBlock = """
            Acme runs its parcel server on:¶- Linux¶- macOS                    | Acme runs its parcel server on: Linux and macOS.
            You can limit the pool with the size argument:¶    size=2          | You can limit the pool with the size argument.
            Acme tracks every parcel by its label, such as:¶- It is long.      | Acme tracks every parcel by its label.
            `<Parcel>` is a component that draws a label.                      | <Parcel> is a component that draws a label.
            To send a parcel to another country, e.g., Chile:¶- It is so.¶- Yes. | ´´
            A fast courier for parcels and letters                             | A fast courier for parcels and letters.
            Call `send(parcel, ...)` to hand a parcel to the courier.          | Call send() to hand a parcel to the courier.
            To hand a parcel to the courier, you will need to run:¶- It is so. | ´´
            """)
    void finishesASentenceOrLeavesIt(String body, String expected) {
        assertThat(line("Sending", body)).isEqualTo(expected);
    }

    @Test
    void aLongSentenceLosesWholeClauses() {
        assertThat(line(
                        "Vans",
                        "Acme vans carry parcels between all the depots — " + "by day and by night ".repeat(5)
                                + "alike."))
                .isEqualTo("Acme vans carry parcels between all the depots.");
        String reason = "the courier keeps a record of every depot and van that the parcel has passed through";

        assertThat(line(
                        "Labels",
                        "A label names the sender (or a firm) and the address of a parcel, because " + reason + "."))
                .isEqualTo("A label names the sender and the address of a parcel.");
        assertThat(line(
                        "Labels",
                        "When a label names the sender and the full address, and " + reason + ", it is valid."))
                .endsWith("it is valid.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '´', textBlock = """
            ## 1. Create the Tables¶## Step 2: Run Migrations¶## Example   | Covers creating the tables and running migrations.
            ## 🚀 Debug Mode¶## HTML Escaping¶## See also                  | Covers debug mode and HTML escaping.
            ## Using Redis¶Needs a running Redis.¶## Using webpack         | Covers using Redis and webpack.
            ## Build options¶## Build and Install                          | Covers build options, and building and installing.
            ## How do I cancel my order?¶## Why is it late?                | Covers cancelling your order and "Why is it late?".
            ## Vans, Boats, and Bikes¶## Depots                            | Covers vans, boats, and bikes; and depots.
            ## v1.10.2-lts¶## Rate limits                                  | Covers rate limits.
            ## Usage¶### Rate limits¶### With Docker                       | Covers rate limits.
            ## `class Client(url)`¶## def send_parcel(to)¶## `_hidden`     | Documents Client and send_parcel.
            - `max_weight`: In grams.↵- `max_size`: In metres.             | Documents max_weight and max_size.
            - [Redis](u) A store.↵- [Queues](v)                            | Covers Redis and queues.
            ## v-if¶## v-for¶## `provide()`                                | Documents v-if, v-for and provide.
            ## `send()`¶- `max_weight`: In grams.¶## `track()`             | Documents send and track.
            ## Domain routing¶## Port routing                              | Covers domain and port routing.
            ## Domain routing¶## Disabling routing                         | Covers domain routing and disabling routing.
            ## 2.1.0¶- Fixed vans.¶## 2.0.0 (2024-01-01)¶- Added boats.    | Lists the changes in each release.
            """)
    void namesTheTopicsInASentence(String body, String expected) {
        assertThat(line("Shipping", body)).endsWith(expected);
    }

    @Test
    void aReferencePageNamesItsClassesBeforeTheirMethodsAndNotOneOfThemAsTheWhole() {
        StringBuilder body = new StringBuilder();
        for (String name : List.of(
                "Client",
                "Response",
                "Request",
                "Headers",
                "Cookies",
                "Timeout",
                "Proxy",
                "Limits",
                "Auth",
                "Stream")) {
            body.append("## `acme.").append(name).append("`¶An object that holds one part of an exchange.¶");
            IntStream.range(0, 3).forEach(i -> body.append("### `close_" + name + i + "()`¶Closes it.¶"));
        }

        assertThat(line("API", body.toString()))
                .isEqualTo(
                        "Documents Client, Response, Request, Headers, Cookies, Timeout, Proxy, Limits, Auth and Stream.");
    }

    @Test
    void namesWhatTheProseKeepsComingBackTo() {
        String body = SENTENCE + "¶## Backoff¶## Jitter¶## Deadlines¶"
                + "Set `max_tries` on the delivery queue, or on the current van.¶".repeat(3)
                + "See `my_van` in the spare garage.";

        assertThat(line("Retries", body))
                .isEqualTo(SENTENCE + " Covers backoff, jitter, deadlines, the delivery queue and max_tries.");
    }

    @Test
    void aPageThatCoversMoreGetsALongerLine() {
        String headings = IntStream.range(0, 16)
                .mapToObj(i -> "## Depot D" + i + " schedule S" + i + "¶")
                .collect(Collectors.joining());

        assertThat(line("Vans", headings)).hasSizeBetween(130, 160);
        assertThat(line("Vans", headings.replace("¶", "¶Text.¶".repeat(9)))).hasSizeBetween(250, 280);
    }

    @Test
    void marketingCopyGivesItsTaglineAndFeaturesButNoCallToAction() {
        assertThat(line("Acme", """
                Now in beta¶Acme ships parcels to 90 countries from one dashboard¶[Start free](u)¶Trusted by 4,000 shops.
                ## Live tracking¶## Customs forms¶## What our customers say¶## Ready to ship?¶© 2026 Acme"""))
                .isEqualTo(
                        "Acme ships parcels to 90 countries from one dashboard. Covers live tracking and customs forms.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            重试 | 重试是在失败后再次发送包裹的机制。¶## 1 退避策略¶## 2 放弃条件¶## 示例 | 重试是在失败后再次发送包裹的机制。包括退避策略、放弃条件。
            再送 | 再送は失敗した荷物をもう一度送る仕組みです。¶## 待ち時間¶## 中止の条件 | 再送は失敗した荷物をもう一度送る仕組みです。待ち時間、中止の条件について説明します。
            Pakete | Pakete werden mit der Post an die Adresse geschickt.¶## Gewicht¶## Zoll | Pakete werden mit der Post an die Adresse geschickt. Themen: Gewicht und Zoll.
            Посылки | Посылки идут по почте и приходят в город.¶## Вес¶## Таможня | Посылки идут по почте и приходят в город. Темы: Вес и Таможня.
            Paketit | Paketit lähetetään postitse vastaanottajan osoitteeseen päivittäin.¶## Paino¶## Tulli | Paketit lähetetään postitse vastaanottajan osoitteeseen päivittäin. Paino; Tulli.
            """)
    void joinsTopicsInThePagesOwnLanguage(String title, String body, String expected) {
        assertThat(line(title, body)).isEqualTo(expected);
    }

    @Test
    void theSitesLanguageSettlesAPageWithTooLittleText() {
        Descriptions.Subject page =
                new Descriptions.Subject("Zoll", Document.of("## Formulare\n\n## Fristen"), "de-CH");

        assertThat(Descriptions.of(List.of(page), "Acme").get(0).text()).isEqualTo("Themen: Formulare und Fristen.");
    }

    @Test
    void whatManyPagesShareDescribesNone() {
        List<Descriptions.Subject> pages = IntStream.range(0, 10)
                .mapToObj(i -> page("Van", "A van needs a paid courier plan.¶## Storage layout¶## Route R" + i))
                .toList();

        assertThat(Descriptions.of(pages, "Acme").get(3).text()).isEqualTo("Covers route R3.");
    }

    @Test
    void topicsGiveWayButWhatWasWrittenDoesNot() {
        Description made = Descriptions.of(
                        List.of(page("Retries", SENTENCE + "¶## Exponential backoff¶Text.¶Text.¶Text.¶## Jitter")),
                        "Acme")
                .get(0);
        String written = "Long, and the author's own. ".repeat(15).strip();

        assertThat(made.adding(30)).isEqualTo(SENTENCE + " Covers exponential backoff.");
        assertThat(made.adding(0)).isEqualTo(SENTENCE);
        assertThat(Description.written(written).adding(0)).isEqualTo(written);
    }
}
