package org.moveright.check.contract;

/** An exception that counts as a result, and may be the right one. */
public record Caught(Exception exception) {}
