/**
 * Folders of Markdown that the routes of an app read. Start at {@link ContentFolders}.
 */
package io.github.llmstxt.framework.app.content;
