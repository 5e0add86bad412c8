package org.isovol.ui.internal.details;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class DetailsMessages extends NLS {
    public static String HitList_hit;
    public static String HitList_match;
    public static String HitList_takeName;

    public static String MirrorPlot_measuredMZ;
    public static String MirrorPlot_library;
    public static String MirrorPlot_alike;

    public static String PeakPane_markPeakBar;
    public static String PeakPane_anotherHit;
    public static String PeakPane_byYou;
    public static String PeakPane_inNoPile;
    public static String PeakPane_probable;
    public static String PeakPane_retention;
    public static String PeakPane_match;
    public static String PeakPane_area;
    public static String PeakPane_betterName;
    public static String PeakPane_peakCameWithout;
    public static String PeakPane_noneLibrariesSpectrum;

    public static String PeakPart_fromNamesCleaned;
    public static String PeakPart_selectedPeakAppears;
    public static String PeakPart_readingThePeak;
    public static String PeakPart_peaksSelectedDecision;

    public static String RelatedList_peaksSpeak;
    public static String RelatedList_peaksSpeakAgainst;

    public static String RetentionFigure_first;
    public static String RetentionFigure_second;
    public static String RetentionFigure_notJudgedDimension;

    public static String StructureCanvas_drawingTheStructure;
    public static String StructureCanvas_noStructureDraw;

    static {
        initializeMessages(DetailsMessages.class.getPackageName() + ".messages", DetailsMessages.class);
    }

    private DetailsMessages() {}
}
