package org.photic.optics.radiometry;

/**
 * How light crosses the surface.
 *
 * @param albedo the share of irradiance from above that is reflected
 * @param reflectance the share of radiance from below that is reflected
 * @param index the water's refractive index
 */
public record SeaSurface(double albedo, double reflectance, double index) {
    public static final SeaSurface USUAL = new SeaSurface(0.043, 0.021, 1.345);

    /** Upwelling irradiance over radiance, in sr, where only one of them is measured. */
    public static final double USUAL_Q = 4.5;

    /** Downwelling irradiance just below the surface, over that just above. */
    public double downward() {
        return 1 - albedo;
    }

    /** Upwelling radiance just above the surface, over that just below. */
    public double upward() {
        return (1 - reflectance) / (index * index);
    }
}
