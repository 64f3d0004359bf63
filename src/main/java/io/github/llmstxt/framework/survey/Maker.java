package io.github.llmstxt.framework.survey;

import io.github.llmstxt.framework.Evidence;

/**
 * A part of a site's own build that makes llms.txt or llms-full.txt.
 *
 * @param name the path of the route or script, or the name of the plugin
 * @param makesIndex false if it makes only llms-full.txt
 */
public record Maker(String name, Evidence evidence, boolean makesIndex) {
    /** Whether it is the service that hosts the site, which nobody can remove. */
    boolean isHost() {
        return KnownMakers.HOSTS.values().stream().anyMatch(host -> host.name().equals(name));
    }

    @Override
    public String toString() {
        return "`" + name + "`" + (name.equals(evidence.file().value()) ? "" : " (" + evidence + ")");
    }
}
