package io.github.llmstxt.publish.describe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Phrases to look for among {@link Words}. A regular expression of this size would slow down a large site. */
final class Phrases {
    private final Map<String, List<List<String>>> byFirstWord = new HashMap<>();

    /** The phrases are separated by commas. */
    Phrases(String list) {
        for (String phrase : list.split(",", -1)) {
            List<String> words = Words.of(phrase);
            byFirstWord.computeIfAbsent(words.get(0), key -> new ArrayList<>()).add(words);
        }
    }

    boolean open(List<String> words) {
        return !words.isEmpty() && lengthAt(words, 0) > 0;
    }

    boolean include(List<String> words) {
        return !words.isEmpty() && lengthAt(words, 0) == words.size();
    }

    boolean occurIn(List<String> words) {
        return countIn(words) > 0;
    }

    int countIn(List<String> words) {
        int count = 0;
        for (int at = 0; at < words.size(); at++) {
            count += lengthAt(words, at) > 0 ? 1 : 0;
        }
        return count;
    }

    /** That of the longest phrase which starts there, or 0. */
    private int lengthAt(List<String> words, int at) {
        List<List<String>> phrases = byFirstWord.get(words.get(at));
        int longest = 0;
        for (int i = 0; phrases != null && i < phrases.size(); i++) {
            int length = phrases.get(i).size();
            if (at + length <= words.size() && words.subList(at, at + length).equals(phrases.get(i))) {
                longest = Math.max(longest, length);
            }
        }
        return longest;
    }
}
