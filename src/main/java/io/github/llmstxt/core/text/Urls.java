package io.github.llmstxt.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntPredicate;

/** URL text as people write it, which {@link java.net.URI} mostly refuses. */
public final class Urls {
    private static final String SAFE_IN_PATH = "/-._~!$&'*+,;=:@";
    private static final String UNSAFE_IN_LINK = "()<>\"\\`|";
    private static final String HEX = "0123456789ABCDEF";

    private Urls() {}

    /** Whether the link starts with a scheme such as {@code https:} or {@code mailto:}. */
    public static boolean hasScheme(String link) {
        for (int i = 0; i < link.length(); i++) {
            char c = link.charAt(i);
            if (c == ':') {
                return i > 0;
            }
            if (!isAsciiLetter(c) && (i == 0 || !(isAsciiDigit(c) || c == '+' || c == '-' || c == '.'))) {
                return false;
            }
        }
        return false;
    }

    public static boolean isHttp(String link) {
        return link.regionMatches(true, 0, "https://", 0, 8) || link.regionMatches(true, 0, "http://", 0, 7);
    }

    /** Where the query or the fragment starts; the length if there is neither. */
    public static int pathEnd(String link) {
        for (int i = 0; i < link.length(); i++) {
            if (link.charAt(i) == '#' || link.charAt(i) == '?') {
                return i;
            }
        }
        return link.length();
    }

    /** Percent-encodes a decoded path, parentheses and spaces included. */
    public static String encodePath(String path) {
        return encode(path, c -> isAsciiLetter(c) || isAsciiDigit(c) || SAFE_IN_PATH.indexOf(c) >= 0);
    }

    /** Makes a whole URL safe as a Markdown destination, leaving what is already encoded. */
    public static String escapeForMarkdown(String url) {
        return encode(url, c -> isAsciiLetter(c) || (c > ' ' && c != 0x7F && UNSAFE_IN_LINK.indexOf(c) < 0));
    }

    /** Undoes percent-encoding; a stray {@code %} stays. */
    public static String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] bytes = text.getBytes(UTF_8);
        int length = 0;
        for (int i = 0; i < bytes.length; i++) {
            boolean escape = bytes[i] == '%' && i + 2 < bytes.length;
            int high = escape ? Character.digit(bytes[i + 1], 16) : -1;
            int low = escape ? Character.digit(bytes[i + 2], 16) : -1;
            if (high >= 0 && low >= 0) {
                bytes[length++] = (byte) (high * 16 + low);
                i += 2;
            } else {
                bytes[length++] = bytes[i];
            }
        }
        return new String(bytes, 0, length, UTF_8);
    }

    /** Resolves a path against an absolute one as a browser does; the result starts with a slash. */
    public static String resolvePath(String base, String reference) {
        if (reference.isEmpty()) {
            return base;
        }
        String joined =
                reference.startsWith("/") ? reference : base.substring(0, base.lastIndexOf('/') + 1) + reference;
        if (!joined.contains("/.") && !joined.contains("//")) {
            return joined;
        }
        Deque<String> kept = new ArrayDeque<>();
        for (String segment : joined.split("/")) {
            if (segment.equals("..")) {
                kept.pollLast();
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                kept.addLast(segment);
            }
        }
        boolean folder = joined.endsWith("/") || joined.endsWith("/.") || joined.endsWith("/..");
        return "/" + String.join("/", kept) + (folder && !kept.isEmpty() ? "/" : "");
    }

    private static String encode(String text, IntPredicate isSafe) {
        int plain = 0;
        while (plain < text.length() && isSafe.test(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder encoded = new StringBuilder(text.substring(0, plain));
        for (int point : text.substring(plain).codePoints().toArray()) {
            if (isSafe.test(point)) {
                encoded.appendCodePoint(point);
                continue;
            }
            for (byte part : Character.toString(point).getBytes(UTF_8)) {
                encoded.append('%').append(HEX.charAt((part >> 4) & 15)).append(HEX.charAt(part & 15));
            }
        }
        return encoded.toString();
    }

    private static boolean isAsciiLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isAsciiDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** As JavaScript's {@code encodeURIComponent}, but it also leaves the {@code kept} characters alone. */
    public static String encodeComponent(String text, String kept) {
        String encoded = URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
        for (char c : ("!~'()" + kept).toCharArray()) {
            encoded = encoded.replace(URLEncoder.encode(String.valueOf(c), StandardCharsets.UTF_8), String.valueOf(c));
        }
        return encoded;
    }
}
