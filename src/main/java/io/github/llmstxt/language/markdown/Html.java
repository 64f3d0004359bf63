package io.github.llmstxt.language.markdown;

import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Facts about HTML's own elements and character references. */
final class Html {
    private static final Set<String> VOID =
            names("area base br col embed hr img input link meta param source track wbr");
    private static final Set<String> RAW_TEXT = names("script style textarea");
    private static final Set<String> END_OPTIONAL = names("dd dt li p tbody td tfoot th thead tr");
    private static final Set<String> OTHERS = names("""
            a abbr address article aside audio b bdi bdo big blockquote body button canvas caption center cite code \
            colgroup data del details dfn dialog div dl em fieldset figcaption figure font footer form h1 h2 h3 h4 h5 \
            h6 head header hgroup html i iframe ins kbd label legend main mark menu nav nobr noscript object ol option output \
            picture pre progress q s samp section select small span strike strong sub summary sup svg table template \
            time tt u ul var video""");
    private static final Map<String, String> COMMON_REFERENCES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", "\u00A0");
    private static final int LONGEST_REFERENCE = 32;

    private Html() {}

    private static Set<String> names(String spaced) {
        return Set.of(spaced.split(" "));
    }

    static boolean isElement(String name) {
        return OTHERS.contains(name) || isVoid(name) || isRawText(name) || isEndOptional(name);
    }

    static boolean isVoid(String name) {
        return VOID.contains(name);
    }

    static boolean isRawText(String name) {
        return RAW_TEXT.contains(name);
    }

    static boolean isEndOptional(String name) {
        return END_OPTIONAL.contains(name);
    }

    /** Whether opening one element ends another that was left open. */
    static boolean ends(String opened, String open) {
        return switch (opened) {
            case "li", "p" -> open.equals(opened);
            case "dt", "dd" -> open.equals("dt") || open.equals("dd");
            case "td", "th" -> open.equals("td") || open.equals("th");
            case "tr" -> open.equals("tr") || ends("td", open);
            case "tbody", "tfoot" -> open.equals("thead") || open.equals("tbody") || ends("tr", open);
            default -> false;
        };
    }

    /** {@code BR} is {@code br}, except in JSX, where a capital makes a component. */
    static String canonicalName(String name, boolean jsx) {
        if (jsx || name.isEmpty() || name.charAt(0) >= 'a' || name.charAt(name.length() - 1) >= 'a') {
            return name;
        }
        String lower = name.toLowerCase(Locale.ROOT);
        return isElement(lower) ? lower : name;
    }

    /** Replaces character references by what they stand for. */
    static String decode(String text) {
        int ampersand = text.indexOf('&');
        if (ampersand < 0) {
            return text;
        }
        StringBuilder decoded = new StringBuilder(text.length());
        int copied = 0;
        for (; ampersand >= 0; ampersand = text.indexOf('&', ampersand + 1)) {
            int end = referenceEnd(text, ampersand);
            String value = end < 0 ? "" : reference(text.substring(ampersand + 1, end - 1));
            if (!value.isEmpty()) {
                decoded.append(text, copied, ampersand).append(value);
                copied = end;
            }
        }
        return decoded.append(text, copied, text.length()).toString();
    }

    /** The end of what has the form of a character reference, or -1. */
    static int referenceEnd(String text, int ampersand) {
        int name = ampersand + (Lines.at(text, ampersand + 1) == '#' ? 2 : 1);
        int at = name;
        while (at - name < LONGEST_REFERENCE
                && (Markers.isLetter(Lines.at(text, at)) || Markers.isDigit(Lines.at(text, at)))) {
            at++;
        }
        return at > name && Lines.at(text, at) == ';' ? at + 1 : -1;
    }

    private static String reference(String name) {
        if (name.charAt(0) != '#') {
            String common = COMMON_REFERENCES.get(name);
            // jsoup's full table takes a while to load, and few sites need it.
            return common != null ? common : org.jsoup.nodes.Entities.getByName(name);
        }
        boolean hex = name.charAt(1) == 'x' || name.charAt(1) == 'X';
        try {
            int point = Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10);
            boolean valid =
                    point > 0 && Character.isValidCodePoint(point) && Character.getType(point) != Character.SURROGATE;
            return valid ? Character.toString(point) : "";
        } catch (NumberFormatException notANumber) {
            return "";
        }
    }
}
