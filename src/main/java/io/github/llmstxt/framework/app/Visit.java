package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.route.AppRoute;
import java.util.Map;

/**
 * One URL of a route.
 *
 * @param path with the language's segment, and without the route's ending
 * @param source the Markdown that it shows, else the route's file
 */
record Visit(AppRoute route, String path, Map<String, String> params, RepoPath source, String language) {}
