package org.millrace.record;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Documents one key of a record module's configuration. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface Key {
    /** The key. One that ends in {@code *} stands for all that start so. */
    String name();

    /** The type as a script declares it, such as {@code integer}, {@code string[]} or {@code real as length}. */
    String type() default "string";

    String description();

    /** For the help only: what the module takes when the key is absent, as a script would write it. */
    String defaultValue() default "";

    /** The unit of {@link #min} and {@link #max}, such as {@code mm}. A script may use any of the same dimension. */
    String unit() default "";

    /** The lowest number that is accepted, also in a vector. Another refuses the module, before it is made. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The highest number that is accepted. */
    double max() default Double.POSITIVE_INFINITY;

    /** The only strings that are accepted, also in a vector; none means any. */
    String[] choices() default {};

    /** The key is accepted so that scripts run, and giving it draws one warning. The description says why. */
    boolean noEffect() default false;

    /** The module is refused without this key, also by {@code millrace check}. */
    boolean required() default false;

    /** The value names other modules, which this one may then call through {@link Services#module}. */
    boolean namesModules() default false;
}
