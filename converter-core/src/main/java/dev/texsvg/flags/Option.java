package dev.texsvg.flags;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a field of a group as an option. The field's first value is the default. Its type is a boolean, a number, a
 * string, a path, an enum, a class with {@code static parse(String)} and a matching {@code toString()}, or a list of
 * those. A list grows with each use, and takes several items between commas unless they are paths.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Option {
    /** The long name, without dashes. */
    String name();

    /** The short name. */
    char letter() default ' ';

    /** What the help calls the value. Empty for a switch. */
    String value() default "";

    /** The value that is meant when none is given. Empty if one is required. */
    String implied() default "";

    String help();

    /**
     * Whether dvisvgm has this option. Only those may be abbreviated, so that a new option never makes an abbreviation
     * ambiguous.
     */
    boolean dvisvgm() default false;

    /** Whether only the caller may set it, and not a figure, because it guards the machine. */
    boolean trusted() default false;
}
