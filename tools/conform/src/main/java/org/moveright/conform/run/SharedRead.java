package org.moveright.conform.run;

import java.io.Serializable;

/**
 * A step has read a shared field of the object, which its action does not declare by name.
 *
 * @param action the step's name
 * @param field the field
 * @param line where it is read
 */
public record SharedRead(String action, String field, String line) implements Serializable {}
