/** Generators that the survey can recognise and name, but whose routes the tool cannot work out. */
package io.github.llmstxt.framework.unread;
