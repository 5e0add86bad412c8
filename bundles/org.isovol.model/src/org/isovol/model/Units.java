package org.isovol.model;

/** Conversions between the units of the laboratory and those used inside. */
public final class Units {
    /** Seconds in a minute. */
    public static final double MINUTE = 60;

    public static final double HOUR = 3600;

    /** Index units from one n-alkane to the next. */
    public static final int CARBON = 100;

    /** In metres. */
    public static final double MILLIMETRE = 1e-3;

    /** In metres. */
    public static final double MICROMETRE = 1e-6;

    /** In pascals. */
    public static final double KILOPASCAL = 1e3;

    /** In cubic metres per second. */
    public static final double MILLILITRE_PER_MINUTE = 1e-6 / MINUTE;

    private static final double ZERO_CELSIUS = 273.15;

    private Units() {}

    public static double kelvin(double celsius) {
        return celsius + ZERO_CELSIUS;
    }

    public static double celsius(double kelvin) {
        return kelvin - ZERO_CELSIUS;
    }
}
