package org.photic.instruments.eco;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.photic.instruments.backscatter.BackscatterMethod;
import org.photic.instruments.backscatter.Meter;
import org.photic.instruments.backscatter.Surroundings;
import org.photic.instruments.settings.Compat;
import org.photic.instruments.settings.Settings;
import org.photic.model.Axis;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.backscatter.Morel1974;
import org.photic.optics.backscatter.WaterModel;
import org.photic.optics.backscatter.WaterScattering;
import org.photic.optics.backscatter.Zhang2009;

/** From β to backscattering: water's share is taken out at the meter's angle, and put back for the whole hemisphere. */
final class WaterRemoval implements Meter.Conversion {

    /** The user's choices. What is empty comes from the method or the calibration. */
    record Rules(
            BackscatterMethod method,
            Compat compat,
            Morel1974.Medium medium,
            OptionalDouble degrees,
            OptionalDouble chi,
            OptionalDouble depolarization) {
        static Rules read(Settings settings) {

            Compat compat = Compat.read(settings);
            return new Rules(
                    BackscatterMethod.ofEco(settings, compat == Compat.PROSOFT),
                    compat,
                    settings.choice("water_medium", Morel1974.Medium.SEA),
                    settings.number("scattering_angle", BackscatterMethod.DEGREES),
                    settings.number("chi", BackscatterMethod.CHI),
                    settings.number("depolarization_ratio", EcoSettings.DEPOLARIZATION));
        }

        /** OOI's program ignores the depolarization ratio of its own calibration. */
        Calibration.Geometry geometry(Calibration.Geometry calibrated) {
            boolean proSoft = method == BackscatterMethod.PROSOFT;
            return new Calibration.Geometry(
                    degrees.orElse(proSoft ? Morel1974.PROSOFT_DEGREES : calibrated.degrees()),
                    chi.orElse(proSoft ? Morel1974.PROSOFT_CHI : calibrated.chi()),
                    depolarization.orElse(
                            compat == Compat.OOI ? Zhang2009.USUAL_DEPOLARIZATION : calibrated.depolarization()));
        }
    }

    private final Meter.Backscattering shared;
    private final WaterModel[] models;
    private final double chi;
    private final Variable ofWater;
    private final Variable ofParticles;

    WaterRemoval(Rules rules, Calibration calibration, ProductBuilder l2, Meter.Backscattering shared) {
        this.shared = shared;
        Calibration.Geometry geometry = rules.geometry(calibration.geometry());
        chi = geometry.chi();
        models = Arrays.stream(calibration.wavelengths())
                .mapToObj(nm -> rules.method().water(nm, geometry.degrees(), geometry.depolarization(), rules.medium()))
                .toArray(WaterModel[]::new);
        Axis axis = shared.bb().axis();
        ofWater = l2.measurement(
                new Quantity("beta_water", "Volume scattering function of the water alone", "m-1 sr-1"), axis);
        ofParticles = l2.measurement(
                new Quantity("beta_particles", "Volume scattering function of particles", "m-1 sr-1"), axis);
    }

    @Override
    public void apply(Sample sample, Surroundings around) {
        double[] beta = sample.values(shared.beta().values());
        double[] waterBeta = new double[beta.length];
        double[] particleBeta = new double[beta.length];
        double[] bbp = new double[beta.length];
        double[] bb = new double[beta.length];
        for (int i = 0; i < beta.length; i++) {
            WaterScattering water = models[i].of(around.water().seawater());
            waterBeta[i] = water.beta();
            particleBeta[i] = beta[i] - water.beta();
            bbp[i] = water.particulate(beta[i], chi);
            bb[i] = bbp[i] + water.backscattering();
        }
        sample.setValues(ofWater, waterBeta);
        sample.setValues(ofParticles, particleBeta);
        sample.setValues(shared.bbp(), bbp);
        sample.setValues(shared.bb(), bb);
    }
}
