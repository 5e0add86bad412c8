package org.isovol.chemclipse.internal.process;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class ProcessMessages extends NLS {
    public static String DetectPeaks_detectGcxgcPeaks;
    public static String DetectPeaks_replacesAllPeaks;
    public static String DetectPeaks_noPeakFound;
    public static String DetectPeaks_peak;
    public static String DetectPeaks_period;
    public static String DetectPeaks_signalShowsNo;

    public static String StepSettings_stepsSettingsName;

    public static String ValidateAll_validateAll;
    public static String ValidateAll_fitsRetentionModel;
    public static String ValidateAll_noPeakJudged;
    public static String ValidateAll_report;
    public static String ValidateAll_signalLooksModulated;
    public static String ValidateAll_chromatogramNoFile;
    public static String ValidateAll_chromatogram;

    static {
        initializeMessages(ProcessMessages.class.getPackageName() + ".messages", ProcessMessages.class);
    }

    private ProcessMessages() {}
}
