package org.photic.agent;

import java.nio.file.Path;
import org.photic.agent.link.Endpoint;
import org.photic.model.AlarmLimits;

/**
 * How an instrument's bytes keep coming. Times are in ms.
 *
 * @param silentAfter how long it may go without a frame before an alarm is raised
 * @param lateness how late a frame may come and still find its bin open and its partner waiting
 */
public record LiveSpec(Feed feed, long silentAfter, long lateness, AlarmLimits alarms) {

    /** Where the bytes come from. Each prints as an operator would name it. */
    public sealed interface Feed {}

    /** A link, and the commands that are sent when it has opened and before it is closed; either may be empty. */
    public record Linked(Endpoint endpoint, String start, String stop) implements Feed {
        @Override
        public String toString() {
            return endpoint.toString();
        }
    }

    /** The files of a folder or a pattern, relative to {@code base}, which another program writes. */
    public record Watched(Path base, String pattern) implements Feed {
        @Override
        public String toString() {
            return "watch " + pattern;
        }
    }
}
