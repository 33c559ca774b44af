package org.photic.instruments.satlantic;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Protocol;
import org.photic.instruments.family.Source;
import org.photic.instruments.satlantic.context.GivenFiles;
import org.photic.instruments.satlantic.context.Library;
import org.photic.instruments.satlantic.log.LogSurvey;
import org.photic.instruments.satlantic.log.SatlanticProtocol;
import org.photic.instruments.satlantic.simulation.SatlanticSimulator;
import org.photic.instruments.simulation.Simulator;
import org.photic.model.Attachment;

/** Satlantic's radiometers. One instrument is all that shares a log or a link. */
public final class SatlanticFamily implements Family {
    @Override
    public String type() {
        return "satlantic";
    }

    @Override
    public Instrument configure(Configuration configuration) {
        SatlanticSettings settings = SatlanticSettings.read(configuration.settings());
        Library library = new Library(
                configuration.calibrations(),
                configuration.settings(),
                settings.cadence().step());
        return new Radiometers(library, settings, configuration.latitude(), configuration.longitude());
    }

    @Override
    public boolean recognises(Source source) {
        return LogSurvey.recognises(source);
    }

    @Override
    public Map<String, String> describe(Source source, InputStream bytes) throws IOException {
        return LogSurvey.describe(source, bytes);
    }

    @Override
    public boolean recognisesCalibration(Attachment file) {
        return GivenFiles.recognises(file);
    }

    @Override
    public List<String> companions(Attachment calibration) {
        return GivenFiles.companions(calibration);
    }

    @Override
    public Map<String, String> describeCalibration(List<Attachment> files) {
        return GivenFiles.describe(files.get(0));
    }

    @Override
    public Protocol protocol() {
        return new SatlanticProtocol();
    }

    @Override
    public Simulator simulator(Simulator.Mount mount) {
        return new SatlanticSimulator(
                mount == Simulator.Mount.PROFILER
                        ? SatlanticSimulator.Platform.PROFILER
                        : SatlanticSimulator.Platform.BUOY);
    }
}
