package org.photic.instruments.text;

/**
 * A line of a text file.
 *
 * @param number counted from 1
 * @param offset of its first byte in the file
 * @param bytes as they are in the file, without the line end
 * @param whole false for a piece of a line that is too long to be data
 */
public record Line(long number, long offset, byte[] bytes, String text, boolean whole) {}
