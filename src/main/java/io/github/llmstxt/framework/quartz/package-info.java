/**
 * Reads a Quartz site: its config, routes, navigation and syntax.
 * Start with {@link io.github.llmstxt.framework.quartz.QuartzFramework}.
 */
package io.github.llmstxt.framework.quartz;
