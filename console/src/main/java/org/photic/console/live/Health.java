package org.photic.console.live;

import org.photic.model.LinkStatus;
import org.photic.model.QcEvent;

/** How an instrument is doing, worst first. */
enum Health {
    /** Data are being missed. */
    CRITICAL,
    /** Data are in doubt or at risk. */
    WARNING,
    OK,
    /** It has no live link, so nothing is expected of it. */
    IDLE;

    static Health of(QcEvent.Alarm.Severity severity) {
        return switch (severity) {
            case CRITICAL -> CRITICAL;
            case WARNING -> WARNING;
        };
    }

    static Health of(LinkStatus link, long now) {
        return link.isOverdue(now)
                ? CRITICAL
                : switch (link.state()) {
                    case DOWN, SILENT -> CRITICAL;
                    case CONNECTING, STOPPED -> WARNING;
                    case UP -> OK;
                    case FILES -> IDLE;
                };
    }
}
