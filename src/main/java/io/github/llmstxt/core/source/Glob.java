package io.github.llmstxt.core.source;

import io.github.llmstxt.core.finding.InputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/**
 * A path pattern: {@code *} and {@code ?} within a name, {@code **} across folders, {@code [a-z]} and {@code {a,b}}.
 * Matching takes time proportional to pattern times path, whatever the pattern.
 */
public final class Glob {
    private static final int MAX_ALTERNATIVES = 1024;

    /** A pattern without braces, and text that every path it matches must hold. */
    private record Alternative(String pattern, String literal) {}

    private final List<Alternative> alternatives = new ArrayList<>();
    private final boolean starCrossesFolders;

    private Glob(String pattern, boolean starCrossesFolders) {
        this.starCrossesFolders = starCrossesFolders;
        expandBraces(pattern.startsWith("./") ? pattern.substring(2) : pattern);
    }

    public static Glob of(String pattern) {
        return new Glob(pattern, false);
    }

    /** As Python's and Ruby's {@code fnmatch}: a single star crosses folders too. */
    public static Glob fnmatch(String pattern) {
        return new Glob(pattern, true);
    }

    public static Predicate<String> anyOf(Collection<String> patterns) {
        List<Glob> globs = patterns.stream().map(Glob::of).toList();
        return path -> globs.stream().anyMatch(glob -> glob.matches(path));
    }

    public boolean matches(String path) {
        for (Alternative alternative : alternatives) {
            if (path.contains(alternative.literal()) && matches(alternative.pattern(), path)) {
                return true;
            }
        }
        return false;
    }

    /** Tracks every offset of the path that the pattern so far can end at. */
    private boolean matches(String pattern, String path) {
        BitSet reached = new BitSet();
        reached.set(0);
        int at = 0;
        while (at < pattern.length() && !reached.isEmpty()) {
            int end = tokenEnd(pattern, at);
            BitSet next = new BitSet();
            if (pattern.charAt(at) == '*') {
                spread(pattern.substring(at, end), path, reached, next);
            } else {
                for (int i = reached.nextSetBit(0); i >= 0 && i < path.length(); i = reached.nextSetBit(i + 1)) {
                    next.set(i + 1, accepts(pattern, at, end, path.charAt(i)));
                }
            }
            reached = next;
            at = end;
        }
        return reached.get(path.length());
    }

    private void spread(String stars, String path, BitSet reached, BitSet next) {
        boolean wholeFolders = stars.equals("**/");
        boolean crosses = starCrossesFolders || stars.length() > 1;
        boolean running = false;
        for (int i = reached.nextSetBit(0); i <= path.length(); i++) {
            boolean afterSlash = i > 0 && path.charAt(i - 1) == '/';
            running = reached.get(i) || (running && (crosses || !afterSlash));
            next.set(i, wholeFolders ? reached.get(i) || afterSlash : running);
        }
    }

    private static String longestLiteral(String pattern) {
        String longest = "";
        int start = 0;
        for (int at = 0; at < pattern.length(); at = tokenEnd(pattern, at)) {
            if ("*?[\\".indexOf(pattern.charAt(at)) >= 0) {
                start = tokenEnd(pattern, at);
            } else if (at + 1 - start > longest.length()) {
                longest = pattern.substring(start, at + 1);
            }
        }
        return longest;
    }

    private static int tokenEnd(String pattern, int at) {
        if (pattern.startsWith("**/", at) && (at == 0 || pattern.charAt(at - 1) == '/')) {
            return at + 3;
        }
        if (pattern.startsWith("**", at) || (pattern.charAt(at) == '\\' && at + 1 < pattern.length())) {
            return at + 2;
        }
        int close = pattern.charAt(at) == '[' ? pattern.indexOf(']', at + 2) : -1;
        return Math.max(at, close) + 1;
    }

    private boolean accepts(String pattern, int at, int end, char c) {
        if (end - at <= 2) {
            return pattern.charAt(at) == '?' ? starCrossesFolders || c != '/' : pattern.charAt(end - 1) == c;
        }
        boolean negated = pattern.charAt(at + 1) == '!' || pattern.charAt(at + 1) == '^';
        for (int i = at + (negated ? 2 : 1); i < end - 1; i++) {
            char low = pattern.charAt(i);
            if (i + 2 < end - 1 && pattern.charAt(i + 1) == '-') {
                i += 2;
            }
            if (c >= low && c <= pattern.charAt(i)) {
                return !negated;
            }
        }
        return negated;
    }

    private void expandBraces(String pattern) {
        int close = pattern.indexOf('}');
        int open = close < 0 ? -1 : pattern.lastIndexOf('{', close);
        if (open < 0) {
            alternatives.add(new Alternative(pattern, longestLiteral(pattern)));
            if (alternatives.size() > MAX_ALTERNATIVES) {
                throw new InputException("a glob has over " + MAX_ALTERNATIVES + " alternatives. Use fewer braces.");
            }
            return;
        }
        for (String choice : pattern.substring(open + 1, close).split(",", -1)) {
            expandBraces(pattern.substring(0, open) + choice + pattern.substring(close + 1));
        }
    }
}
