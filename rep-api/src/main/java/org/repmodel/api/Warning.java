package org.repmodel.api;

/**
 * Something that the reader of a result must know.
 *
 * @param code a stable name for programs, such as {@code rows-dropped}
 * @param message whole sentences for people
 */
public record Warning(String code, String message) {}
