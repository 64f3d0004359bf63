/**
 * One router for each app framework: which file serves which URLs. Start at {@link Routers}.
 */
package io.github.llmstxt.framework.app.route;
