package org.photic.agent.history;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How a revision differs from the one that it starts from.
 *
 * @param base the latest revision that it may start from
 * @param calibrations in place of the old ones, if there are any
 * @param ctdFiles in place of the CTD's frames, if there are any
 */
public record Amendment(int base, List<Path> calibrations, Map<String, String> settings, List<Path> ctdFiles) {}
