package io.github.llmstxt.core.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a component of a settings record. The binder, the JSON Schema and the reference all come from it. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
    /** One or two sentences of Markdown. */
    String value();

    /** The default, as it would be written in the config. Lists and maps default to empty, flags to false. */
    String fallback() default "";
}
