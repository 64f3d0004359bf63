package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.survey.Survey;
import io.github.llmstxt.publish.Publication;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One site of a run, as commands show it.
 *
 * @param variants its one publication, or one for each variant
 * @param config the config as this site sees it
 */
public record SurveyedSite(Survey survey, List<Publication> variants, ConfigFile config) {
    /** Whether the URL is unknown, and there are pages that need it. */
    public boolean lacksUrl() {
        return survey.urlQuestion().isPresent() && !variants.get(0).articles().isEmpty();
    }

    /** The top-level keys that would state what the survey inferred, as far as they can be added to the config. */
    public Map<String, String> pins(Repository repository) {
        Map<String, String> pins = new TreeMap<>(config.data().get("sites").isAbsent() ? survey.pins() : Map.of());
        if (repository.isFile(config.path())) {
            // The config's other paths start at `path`, so adding it would change what they mean.
            pins.remove("path");
        }
        return pins;
    }

    public void requireUrl() {
        if (lacksUrl()) {
            throw survey.urlQuestion().orElseThrow();
        }
    }
}
