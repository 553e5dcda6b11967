package org.millrace.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the stream type of a public {@link Packet} class that has a public constructor without arguments. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface StreamType {
    /** The name shown for a port that takes any type. */
    String ANY = "any";

    /** The name, such as {@code events}. */
    String value();

    /** False if the times of its elements are only their numbers in a row. */
    boolean timed() default true;
}
