package org.photic.instruments.satlantic;

import org.photic.instruments.family.Chain;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Output;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.satlantic.context.Library;
import org.photic.instruments.satlantic.log.LogFramer;
import org.photic.instruments.state.State;

/**
 * A configured set of instruments.
 *
 * @param latitude the platform's; NaN if unknown
 */
record Radiometers(Library library, SatlanticSettings settings, double latitude, double longitude)
        implements Instrument {
    @Override
    public Framer framer(Source source, Pieces pieces) {
        return LogFramer.open(source, library.decoder(), library.givenTags(), settings.timing(), pieces);
    }

    @Override
    public Chain chain(State state, Output output) {
        return new SatlanticChain(this, state, output);
    }
}
