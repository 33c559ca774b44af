package org.photic.agent.history;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How a revision differs from the first processing.
 *
 * @param calibrations in place of the old ones, if there are any
 * @param ctdFiles in place of the CTD's frames, if there are any
 */
public record Amendment(List<Path> calibrations, Map<String, String> settings, List<Path> ctdFiles) {}
