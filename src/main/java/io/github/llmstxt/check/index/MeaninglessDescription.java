package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A description that would fit any page with that title. One word of its own clears it, so good descriptions pass, and so
 * do those in other languages than English.
 */
final class MeaninglessDescription extends DescriptionCheck {
    /** Words such as "reference", "tutorial" and "how" are not here, since they tell what kind of page it is. */
    private static final Set<String> FILLER =
            Set.of(("about article click content description details discover doc docs"
                            + " document documentation everything explore info information learn link misc miscellaneous more"
                            + " overview page read section see stuff things visit welcome")
                    .split(" "));

    /** These say nothing either, but good descriptions have them too. */
    private static final Set<String> GLUE = Set.of(("a all an and are at basic brief check contains covers describes"
                    + " explains find for further general here important in is it its know need of on our out provides"
                    + " regarding related s some the this to useful various you your")
            .split(" "));

    private static final Pattern PLACEHOLDER = Pattern.compile("todo|tbd|tba|wip|n-a|none|null|undefined|placeholder"
            + "|coming-soon|lorem-ipsum.*|no-description(-available|-provided|-yet)?"
            + "|(todo-)?(add|write|insert|enter)-(an?-|your-)?description(-here)?|(your-)?description-(goes-)?here");

    /** It names a subject in a few words, and says nothing of it. */
    private static final Pattern GENERALITY = Pattern.compile(
            "(?i)(some )?(general|basic|some|various|useful|misc|miscellaneous) (info|information|details|stuff|things)"
                    + " (about|on|regarding|for)( (?!and |or |how |wh)[^\\s,;:]+){1,3}");

    MeaninglessDescription() {
        super(
                "meaningless-description",
                Severity.INFO,
                "A description is a placeholder, or as empty as \"General info about X\". Say what the page answers.");
    }

    @Override
    Optional<String> problem(String title, String description) {
        String slug = Names.slug(description);
        if (slug.isEmpty() || slug.equals(Names.slug(title))) {
            // Other rules speak of these.
            return Optional.empty();
        }
        if (PLACEHOLDER.matcher(slug).matches()) {
            return Optional.of("has a placeholder for a description");
        }
        return GENERALITY.matcher(description).matches() || padsTitle(List.of(slug.split("-")), title)
                ? Optional.of("has a description that says nothing of what is on the page")
                : Optional.empty();
    }

    private static boolean padsTitle(List<String> words, String title) {
        Set<String> titleWords = Stream.of(Names.slug(title).split("-"))
                .map(MeaninglessDescription::singular)
                .collect(Collectors.toSet());
        // Under a title that is only an address, its words in plain form are news.
        return !Urls.isHttp(title)
                && words.stream().anyMatch(word -> FILLER.contains(word) && !titleWords.contains(singular(word)))
                && words.stream()
                        .allMatch(word ->
                                FILLER.contains(word) || GLUE.contains(word) || titleWords.contains(singular(word)));
    }

    private static String singular(String word) {
        return word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
    }
}
