package io.github.llmstxt.publish.describe;

import io.github.llmstxt.language.markdown.TextBlock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the names in code that a page's prose keeps coming back to. */
final class Mentions {
    private static final int MOST_NAMES = 40;
    /** More uses than this make a name no more telling, so that a typo in one of them seldom matters. */
    private static final int ENOUGH_USES = 5;

    private static final Pattern NAME = Pattern.compile("(?<name>-{0,2}[A-Za-z][\\w.-]{2,30}\\w)(?:\\(\\))?");
    private static final Pattern PLAIN_WORD_OR_FILE =
            Pattern.compile("\\.?[A-Z]?[a-z]+|[A-Z]+|.*\\.(py|[jt]sx?|html|css|vue|go|rs|java|md|txt)");

    private Mentions() {}

    static List<Topic> in(List<TextBlock> blocks) {
        List<Topic> topics = new ArrayList<>();
        codeSpans(blocks).forEach((code, uses) -> {
            Matcher mention = uses > 1 && topics.size() < MOST_NAMES ? NAME.matcher(code) : null;
            if (mention != null && mention.matches() && isRecognisable(mention.group("name"))) {
                String name = mention.group("name");
                int position = blocks.size() + topics.size();
                topics.add(new Topic(
                        name, Topic.Source.MENTION, Words.terms(name), position, Math.min(uses, ENOUGH_USES)));
            }
        });
        return topics;
    }

    /** Whether a name is plainly one without its backticks, unlike "true" or "POST", and is no example's file. */
    static boolean isRecognisable(String name) {
        return !PLAIN_WORD_OR_FILE.matcher(name).matches();
    }

    private static Map<String, Integer> codeSpans(List<TextBlock> blocks) {
        Map<String, Integer> uses = new LinkedHashMap<>();
        for (TextBlock block : blocks) {
            String text = block.kind() == TextBlock.Kind.CODE ? "" : block.markdown();
            for (int open = text.indexOf('`'); open >= 0; ) {
                int close = text.indexOf('`', open + 1);
                if (close > 0) {
                    uses.merge(text.substring(open + 1, close), 1, Integer::sum);
                }
                open = close < 0 ? -1 : text.indexOf('`', close + 1);
            }
        }
        return uses;
    }
}
