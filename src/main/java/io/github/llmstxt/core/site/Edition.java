package io.github.llmstxt.core.site;

/** A version and language of a site. The current version and the default language are the empty string. */
public record Edition(String version, String language) implements Comparable<Edition> {
    public static final Edition DEFAULT = new Edition("", "");

    public boolean isDefault() {
        return version.isEmpty() && language.isEmpty();
    }

    @Override
    public int compareTo(Edition other) {
        int byLanguage = language.compareTo(other.language);
        return byLanguage != 0 ? byLanguage : version.compareTo(other.version);
    }
}
