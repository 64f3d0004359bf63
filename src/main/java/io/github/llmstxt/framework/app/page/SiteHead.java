package io.github.llmstxt.framework.app.page;

import java.util.Optional;

/** What an app's root layout or home page says of the whole site. */
public record SiteHead(Optional<String> name, Optional<String> description) {}
