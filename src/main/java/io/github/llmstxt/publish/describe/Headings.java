package io.github.llmstxt.publish.describe;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a heading or a term names, less its numbering, decoration and arguments. */
final class Headings {
    private static final Pattern NUMBER = Pattern.compile("(?:"
            + "(?i:step|part|phase|stage|option|method|example|chapter|lesson|appendix) (?:\\d[\\d.]*|[A-Z]|[IVX]+)(?:[:.)]| [-–—]|$)\\s*"
            + "|\\d{1,2}(?:\\.\\d{1,2})*(?:[.):、]\\s+|、| [-–—] |\\s+(?![a-z])|\\s+(?=.*\\p{IsHan})|\\.?(?=\\p{IsHan}))"
            + "|[(（]\\d{1,2}[)）]\\s*|第.{1,3}[章节節步]\\s*[:：、]?\\s*|[一二三四五六七八九十]{1,3}、|[QA][:：]\\s*)");

    private static final Pattern VERSION = Pattern.compile(
            "(?i)\\[?(?:(?:version|release|[\\w@/.-]+)[ @])?v?\\d+\\.[\\dx]+\\S*(?: [^\\p{L}].*| .*20\\d\\d.*)?|\\[?unreleased]?|\\d{4}-\\d\\d-\\d\\d.*");

    /** A name in code or a signature, with any keyword before it and any arguments or type after it. */
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?:(?:class|def|async|function|func|fn|exception|property|static"
                    + "|classmethod|interface|type|const|enum|struct|new|abstract|method|attribute|module) )*"
                    + "[\"']?(?<name><\\w+>|[-.@$:/]{0,2}[A-Za-z_$](?:[./:@-]*+[\\w$])*+/?)[\"']?(?<rest>[(\\[<=,`:].*| [(\\[<{=:–—-].*)?");

    private static final Pattern IDENTIFIER =
            Pattern.compile("[a-z]++(-[a-z]++)*+|[-.@$_].*|.*\\w_\\w.*|[a-z]+[A-Z].*|[a-z]\\w+\\.\\w\\w+.*");
    private static final int LONGEST_NAME = 40;

    private Headings() {}

    /** Also less emoji, and a final colon or full stop. */
    static String withoutNumber(String heading) {
        if (isOnlyWords(heading)) {
            return heading;
        }
        StringBuilder kept = new StringBuilder(heading.length());
        for (int at = 0; at < heading.length(); at = heading.offsetByCodePoints(at, 1)) {
            if (!isDecoration(heading.codePointAt(at))) {
                kept.appendCodePoint(heading.codePointAt(at));
            }
        }
        String text = kept.toString().strip();
        Matcher number = NUMBER.matcher(text);
        int start = number.lookingAt() ? number.end() : 0;
        int end = text.length();
        while (end > start && ":：.。!！¶* ".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Most headings are, and need none of the patterns. */
    private static boolean isOnlyWords(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (!((c >= 'A' && c <= 'Z') || (at > 0 && (c == ' ' || (c >= 'a' && c <= 'z'))))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDecoration(int point) {
        int type = point < 0x2000 ? Character.OTHER_LETTER : Character.getType(point);
        return type == Character.OTHER_SYMBOL
                || type == Character.MODIFIER_SYMBOL
                || type == Character.FORMAT
                || (point >= '←' && point <= '⇿')
                || point == 0xFE0F
                || point == 0x20E3;
    }

    /** As in a changelog: "Version 3.1", "[1.0.2] - 2024-05-01" or "Unreleased". */
    static boolean isRelease(String heading) {
        return (!isOnlyWords(heading) || heading.equals("Unreleased"))
                && VERSION.matcher(heading).matches();
    }

    /** A version with no product's name before it, which tells nothing as a topic. */
    static boolean isBareVersion(String heading) {
        return heading.length() > 2
                && Character.isDigit(heading.charAt(heading.charAt(0) == 'v' ? 1 : 0))
                && isRelease(heading);
    }

    /**
     * The class, function, option or the like that the text is: {@code retry} for {@code def retry(times)}.
     *
     * @param isCode whether it is written as code; if not, its form must show that it is a name
     */
    static Optional<String> name(String text, boolean isCode) {
        Matcher signature = !isCode && isOnlyWords(text) ? null : SIGNATURE.matcher(text);
        if (signature == null || !signature.matches()) {
            return Optional.empty();
        }
        String name = signature.group("name");
        String rest = signature.group("rest");
        boolean isName = isCode
                || (rest != null && rest.startsWith("("))
                || IDENTIFIER.matcher(name).matches();
        return Optional.of(name).filter(found -> isName && found.length() <= LONGEST_NAME);
    }
}
