/**
 * Web apps as sites. Start at {@link AppSite}, which turns routes and content folders into pages.
 */
package io.github.llmstxt.framework.app;
