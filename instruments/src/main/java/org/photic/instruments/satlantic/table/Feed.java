package org.photic.instruments.satlantic.table;

import java.util.Optional;
import org.photic.instruments.satlantic.context.Device;
import org.photic.instruments.satlantic.context.Head;
import org.photic.instruments.satlantic.context.Role;

/** One quantity that a device sends to the grid. */
public sealed interface Feed {
    Device device();

    Role role();

    /** In m, below the top of the profiler or the waterline. */
    double toSurface();

    /** A head's spectra. */
    record Light(Device device, Head head) implements Feed {
        @Override
        public Role role() {
            return head.role();
        }

        @Override
        public double toSurface() {
            return head.toSurface();
        }
    }

    /**
     * An ancillary sensor's values.
     *
     * @param scatteringNm the wavelength, if it is a scattering meter's channel; else NaN
     */
    record Scalar(Device device, Label label, Optional<Ancillary> meaning, double scatteringNm) implements Feed {
        @Override
        public Role role() {
            return device.role();
        }

        @Override
        public double toSurface() {
            return device.toSurface();
        }

        public Optional<Ancillary> angle() {
            return meaning.filter(Ancillary::isAngle);
        }
    }
}
