package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.site.Landmarks;
import io.github.llmstxt.core.text.Slugs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The headings of a converted page, and which of them each of the generator's anchors and each gap belongs to. */
final class Sections {
    /** How generators tell equal headings apart: {@code usage-1}, or in Python-Markdown {@code usage_1}. */
    private static final Pattern REPEATED = Pattern.compile("(?<stem>.+)[-_](?<count>\\d{1,3})");

    /** The name in a signature such as {@code **`class app.Server(port)`**}. */
    private static final Pattern SIGNATURE = Pattern.compile("(?:\\*\\*)?`(?:[a-z]++ ){0,3}@?(?<name>[\\w.]++)");

    private static final int MOST_NAME_PARTS = 12;

    /**
     * @param repeat how many earlier headings of the body have the same slug
     * @param start the offset in the body, or -1 for the title or within a list or quote
     */
    record Section(String text, int repeat, int start) {
        /** As GitHub makes it, in a file that has these headings above the body. */
        String anchor(List<String> headingsAbove) {
            String slug = Slugs.gitHub(text);
            long number = repeat
                    + headingsAbove.stream()
                            .map(Slugs::gitHub)
                            .filter(slug::equals)
                            .count();
            return number == 0 ? slug : slug + "-" + number;
        }
    }

    /** An API object, named by a heading or by a signature in bold. */
    private record Member(int offset, int section) {}

    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Integer> bySlug = new HashMap<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Map<String, List<Integer>> byKey = new HashMap<>();
    private final Map<String, List<Member>> members = new HashMap<>();
    private final Landmarks landmarks;
    private final int length;
    private final int firstOfBody;

    /** For each of the landmarks' headings, its section here. One that was dropped counts as the one before it. */
    private final List<Integer> noted = new ArrayList<>();

    Sections(Optional<String> title, String body, Landmarks landmarks) {
        this.landmarks = landmarks;
        this.length = body.length();
        this.firstOfBody = title.isPresent() ? 1 : 0;
        title.ifPresent(text -> addHeading(text, -1));
        for (Outline block = new Outline(body); block.next(); ) {
            boolean isHeading = block.kind() == Outline.Kind.HEADING;
            if (isHeading) {
                addHeading(block.inline(), block.depth() == 0 ? block.start() : -1);
            }
            if (isHeading || body.startsWith("**`", block.content())) {
                addMember(block.inline(), block.start());
            }
        }
        Map<String, Integer> seen = new HashMap<>();
        for (String heading : landmarks.headings()) {
            String key = key(PlainText.of(heading));
            int before = noted.isEmpty() ? Landmarks.TOP : noted.get(noted.size() - 1);
            noted.add(occurrence(key, seen.merge(key, 1, Integer::sum) - 1).orElse(before));
        }
    }

    /** The section that a generator's anchor is in; empty for the top of the page, or if there is none. */
    Optional<Section> find(String id) {
        OptionalInt explicit = landmarks.sectionOf(id);
        Optional<Integer> section = explicit.isPresent()
                ? Optional.of(ofLandmark(explicit.getAsInt()))
                : Optional.ofNullable(bySlug.get(id))
                        .or(() -> bySpelling(id))
                        .or(() -> member(id.replaceFirst("^module-", "")).map(Member::section));
        return section.filter(index -> index >= firstOfBody).map(sections::get);
    }

    /** For each section with a gap, the offset in the body at which its own text ends. */
    List<Integer> gapEnds() {
        return landmarks.sectionsWithGaps().stream()
                .map(gap -> sections.stream()
                        .skip(ofLandmark(gap) + 1L)
                        .map(Section::start)
                        .filter(start -> start >= 0)
                        .findFirst()
                        .orElse(length))
                .distinct()
                .toList();
    }

    private int ofLandmark(int section) {
        return section == Landmarks.TOP ? section : noted.get(section);
    }

    private void addHeading(String inline, int start) {
        String text = PlainText.of(inline);
        String stem = Slugs.gitHub(text);
        int repeat = sections.size() < firstOfBody ? 0 : repeats.merge(stem, 1, Integer::sum) - 1;
        bySlug.putIfAbsent(stem, sections.size());
        byKey.computeIfAbsent(key(text), key -> new ArrayList<>()).add(sections.size());
        sections.add(new Section(text, repeat, start));
    }

    private void addMember(String inline, int offset) {
        Matcher signature = SIGNATURE.matcher(inline);
        if (signature.lookingAt()) {
            members.computeIfAbsent(signature.group("name"), name -> new ArrayList<>())
                    .add(new Member(offset, sections.size() - 1));
        }
    }

    /** Generators differ in what they make of punctuation and accents, but all keep a heading's letters. */
    private Optional<Integer> bySpelling(String id) {
        Matcher repeated = REPEATED.matcher(id);
        return occurrence(key(id), 0)
                .or(() -> repeated.matches()
                        ? occurrence(key(repeated.group("stem")), Integer.parseInt(repeated.group("count")))
                        : Optional.empty())
                // GitBook puts this before a slug that starts with a digit.
                .or(() -> id.startsWith("id-") ? occurrence(key(id.substring("id-".length())), 0) : Optional.empty());
    }

    private Optional<Integer> occurrence(String key, int number) {
        return Optional.ofNullable(byKey.get(key)).map(alike -> alike.get(Math.min(number, alike.size() - 1)));
    }

    /** A page may show only the end of a dotted name, so {@code app.Server.run} is the {@code run} after its class. */
    private Optional<Member> member(String id) {
        List<String> parts = List.of(id.split("\\.", MOST_NAME_PARTS));
        Optional<Member> found = Optional.empty();
        for (int end = 1; end <= parts.size(); end++) {
            int from = found.map(Member::offset).orElse(0);
            Optional<Member> inner = Optional.empty();
            for (int start = 0; start < end && inner.isEmpty(); start++) {
                inner = members.getOrDefault(String.join(".", parts.subList(start, end)), List.of()).stream()
                        .filter(member -> member.offset() >= from)
                        .findFirst();
            }
            found = inner.isPresent() ? inner : found;
        }
        return found;
    }

    /** The letters and digits, less the leading digits, which docutils and kramdown drop. */
    private static String key(String text) {
        StringBuilder key = new StringBuilder();
        Slugs.withoutAccents(text.toLowerCase(Locale.ROOT))
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString().replaceFirst("^\\d++(?=.)", "");
    }
}
