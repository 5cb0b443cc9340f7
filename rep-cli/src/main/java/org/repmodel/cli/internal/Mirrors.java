package org.repmodel.cli.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The Java methods that an option stands for, as the library's messages name them. See {@link FlagNames}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@interface Mirrors {
    /** Names such as {@code ReadOptions.withMissing}. */
    String[] value();

    /** What joins a call's arguments on the command line: {@code =} for an option of the form NAME=VALUE. */
    String joint() default ",";

    /** What to write for the method, if not the option's name. */
    String as() default "";
}
