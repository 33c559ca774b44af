package org.photic.instruments.hydroscat;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.backscatter.BackscatterMethod;
import org.photic.instruments.backscatter.Meter;
import org.photic.instruments.backscatter.Surroundings;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.stage.Criterion;
import org.photic.instruments.stage.SpectraJoin;
import org.photic.model.Axis;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;
import org.photic.optics.backscatter.AttenuationModel;
import org.photic.optics.backscatter.Morel1974;
import org.photic.optics.backscatter.SigmaCorrection;
import org.photic.optics.backscatter.WaterModel;
import org.photic.optics.backscatter.WaterScattering;
import org.photic.optics.backscatter.Zhang2009;
import org.photic.optics.qc.Qartod;
import org.photic.optics.qc.Span;

/** From β to backscattering, with the σ correction. The methods differ greatly in turbid water, so all is published. */
final class Sigma implements Meter.Conversion {
    /** The angle of every HydroScat, and the factor χ that its maker gives for it. */
    static final double DEGREES = 140;

    static final double USUAL_CHI = 1.08;

    /** Where K_bb is to come from. */
    enum Method {
        /** The ac-s if there is one, else the model. */
        AUTO,
        MODEL,
        ACS,
        DOXARAN,
        NONE
    }

    /** Where one value's K_bb came from. The codes are stored, so they never change. */
    private enum Origin {
        NOT_CORRECTED(0),
        MODEL(1),
        MODEL_BEYOND_ITS_TABLE(2),
        ACS(3),
        DOXARAN(4),
        DOXARAN_WITH_ACS(5);

        final byte code;

        Origin(int code) {
            this.code = (byte) code;
        }
    }

    /**
     * The user's choices.
     *
     * @param exponent k_exp in m, for calibrations that state none
     * @param absorption in 1/m, for Doxaran's method where no ac-s measures it; if empty, the model's
     */
    record Rules(
            Method method,
            boolean hasAcs,
            double chi,
            BackscatterMethod ofWater,
            Morel1974.Medium medium,
            AttenuationModel model,
            OptionalDouble exponent,
            OptionalDouble absorption) {

        static Rules read(Settings settings, boolean hasAcs) {
            Method method = settings.choice("k_bb", Method.AUTO);
            if (method == Method.ACS && !hasAcs) {
                throw settings.problem("k_bb", "needs an ac-s; name one with " + SpectraJoin.FROM);
            }
            AttenuationModel usual = AttenuationModel.USUAL;
            return new Rules(
                    method != Method.AUTO ? method : hasAcs ? Method.ACS : Method.MODEL,
                    hasAcs,
                    settings.number("chi", USUAL_CHI, BackscatterMethod.CHI),
                    BackscatterMethod.ofHydroScat(settings),
                    settings.choice("water_medium", Morel1974.Medium.SEA),
                    new AttenuationModel(
                            settings.number("model_chlorophyll", usual.chlorophyll(), Settings.NOT_NEGATIVE),
                            settings.number("model_yellow_slope", usual.yellowSlope(), new Span(0, 0.1)),
                            settings.number("model_detritus", usual.detritus(), Settings.NOT_NEGATIVE),
                            settings.number("model_detritus_slope", usual.detritusSlope(), new Span(0, 0.1)),
                            settings.number(
                                    "model_backscattering_ratio", usual.backscatteringRatio(), new Span(1e-4, 0.5))),
                    settings.number("sigma_exp", new Span(0, 1)),
                    settings.number("doxaran_absorption", Settings.NOT_NEGATIVE));
        }

        WaterModel waterAt(double nm) {
            return ofWater.water(nm, DEGREES, Zhang2009.USUAL_DEPOLARIZATION, medium);
        }

        /** NaN if neither the calibration nor the user states one. */
        double exponentOf(Calibration.Channel channel) {
            return Double.isNaN(channel.sigmaExponent()) ? exponent.orElse(Double.NaN) : channel.sigmaExponent();
        }
    }

    /** What does not change about one channel. It has no correction if that is switched off or k_exp is unknown. */
    private record Band(
            WaterModel water, @Nullable SigmaCorrection correction, double modelAbsorption, Origin ofModel) {}

    private final Rules rules;
    private final Band[] bands;
    private final Meter.Backscattering shared;
    private final Variable uncorrectedBeta;
    private final Variable uncorrectedBb;
    private final Variable sigma;
    private final Variable origin;
    private final Variable flags;

    Sigma(Rules rules, List<Calibration.Channel> channels, ProductBuilder l2, Meter.Backscattering shared) {
        this.rules = rules;
        this.shared = shared;
        bands = channels.stream().map(channel -> band(rules, channel)).toArray(Band[]::new);
        Axis axis = shared.bb().axis();
        uncorrectedBeta = l2.measurement(
                new Quantity("beta_uncorrected", "Volume scattering function without sigma", "m-1 sr-1"), axis);
        uncorrectedBb =
                l2.measurement(new Quantity("bb_uncorrected", "Backscattering coefficient without sigma", "m-1"), axis);
        sigma = l2.measurement(new Quantity("sigma", "Correction for the light lost along the path", "1"), axis);
        origin = l2.codes(
                "sigma_method",
                Variable.Role.STATE,
                axis,
                "Where the attenuation behind sigma came from",
                Stream.of(Origin.values())
                        .collect(Collectors.toMap(
                                one -> one.code, one -> one.name().toLowerCase(Locale.ROOT))));
        flags = shared.beta()
                .checks()
                .given(
                        "sigma",
                        "Sigma correction",
                        new Criterion(
                                "sigma",
                                "Suspect if the ac-s had no value, or k_exp is unknown. Fails if sigma has no solution."));
    }

    private static Band band(Rules rules, Calibration.Channel channel) {
        double exponent = rules.exponentOf(channel);
        return new Band(
                rules.waterAt(channel.nm()),
                rules.method() == Method.NONE || Double.isNaN(exponent)
                        ? null
                        : new SigmaCorrection(exponent, rules.chi()),
                rules.model().absorption(channel.nm()),
                AttenuationModel.TABULATED_NM.contains(channel.nm()) ? Origin.MODEL : Origin.MODEL_BEYOND_ITS_TABLE);
    }

    @Override
    public void apply(Sample sample, Surroundings around) {
        double[] measured = sample.values(shared.beta().values());
        double[] plainBb = new double[bands.length];
        double[] sigmas = new double[bands.length];
        double[] beta = new double[bands.length];
        double[] bbp = new double[bands.length];
        double[] bb = new double[bands.length];
        byte[] origins = new byte[bands.length];
        byte[] verdicts = new byte[bands.length];
        for (int i = 0; i < bands.length; i++) {
            WaterScattering water = bands[i].water().of(around.water().seawater());
            double a = around.absorption()[i];
            double b = around.attenuation()[i] - a;
            Origin from = originOf(bands[i], a, b);
            plainBb[i] = water.particulate(measured[i], rules.chi()) + water.backscattering();
            sigmas[i] = sigma(from, bands[i], measured[i], water, a, b);
            beta[i] = sigmas[i] * measured[i];
            bbp[i] = water.particulate(beta[i], rules.chi());
            bb[i] = bbp[i] + water.backscattering();
            origins[i] = from.code;
            verdicts[i] =
                    Double.isNaN(measured[i]) ? Qartod.MISSING : Double.isNaN(sigmas[i]) ? Qartod.FAIL : flagOf(from);
        }
        sample.setValues(uncorrectedBeta, measured);
        sample.setValues(uncorrectedBb, plainBb);
        sample.setValues(sigma, sigmas);
        sample.setValues(shared.beta().values(), beta);
        sample.setValues(shared.bbp(), bbp);
        sample.setValues(shared.bb(), bb);
        sample.setFlags(origin, origins);
        sample.setFlags(flags, verdicts);
    }

    private Origin originOf(Band band, double a, double b) {
        if (band.correction() == null) {
            return Origin.NOT_CORRECTED;
        }
        if (rules.method() == Method.DOXARAN) {
            return Double.isFinite(a) ? Origin.DOXARAN_WITH_ACS : Origin.DOXARAN;
        }
        return rules.method() == Method.ACS && Double.isFinite(b) ? Origin.ACS : band.ofModel();
    }

    private double sigma(Origin from, Band band, double beta, WaterScattering water, double a, double b) {
        SigmaCorrection correction = band.correction();
        if (correction == null) {
            return 1;
        }
        double found = switch (from) {
            case ACS -> correction.of(a, b);
            case DOXARAN_WITH_ACS -> correction.doxaran(beta, water, a);
            case DOXARAN -> correction.doxaran(beta, water, rules.absorption().orElse(band.modelAbsorption()));
            default ->
                correction.of(band.modelAbsorption(), rules.model().scattering(water.particulate(beta, rules.chi())));
        };
        return Double.isFinite(found) ? found : Double.NaN;
    }

    /** Suspect where the user's choice could not be followed. */
    private byte flagOf(Origin from) {
        return switch (from) {
            case NOT_CORRECTED -> rules.method() == Method.NONE ? Qartod.NOT_EVALUATED : Qartod.SUSPECT;
            case MODEL, MODEL_BEYOND_ITS_TABLE -> rules.method() == Method.MODEL ? Qartod.PASS : Qartod.SUSPECT;
            case DOXARAN -> rules.hasAcs() ? Qartod.SUSPECT : Qartod.PASS;
            case ACS, DOXARAN_WITH_ACS -> Qartod.PASS;
        };
    }
}
