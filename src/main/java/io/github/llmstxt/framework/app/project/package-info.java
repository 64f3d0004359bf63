/**
 * Which kind of app a folder holds, and what its config and code state. Start at {@link App}.
 */
package io.github.llmstxt.framework.app.project;
