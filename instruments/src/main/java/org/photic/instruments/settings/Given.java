package org.photic.instruments.settings;

/**
 * A setting as the user wrote it.
 *
 * @param place where, for messages: {@code mooring.yaml, line 12} or {@code --set}
 */
public record Given(String text, String place) {}
