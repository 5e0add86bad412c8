package org.isovol.ui.internal.library;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class LibraryMessages extends NLS {
    public static String ConfirmedPeaks_ownRun;

    public static String EntryDialog_anIndex;
    public static String EntryDialog_enterPhaseEach;
    public static String EntryDialog_aStandardDeviation;
    public static String EntryDialog_ownValue;
    public static String EntryDialog_ownReferenceValues;
    public static String EntryDialog_newEntry;
    public static String EntryDialog_ownValuesGo;
    public static String EntryDialog_name;
    public static String EntryDialog_casNumbers;
    public static String EntryDialog_synonyms;
    public static String EntryDialog_separatedBySemicolons;
    public static String EntryDialog_phase;
    public static String EntryDialog_index;
    public static String EntryDialog_source;
    public static String EntryDialog_notCasNumber;
    public static String EntryDialog_enterPhaseIndex;

    public static String LibraryPart_nameSynonymCas;
    public static String LibraryPart_import;
    public static String LibraryPart_newEntry;
    public static String LibraryPart_edit;
    public static String LibraryPart_ownValuesGo;
    public static String LibraryPart_remove;
    public static String LibraryPart_removesOneOwn;
    public static String LibraryPart_addRunsPeaks;
    public static String LibraryPart_keepsMeasuredIndices;
    public static String LibraryPart_name;
    public static String LibraryPart_meanIndicesLike;
    public static String LibraryPart_other;
    public static String LibraryPart_library;
    public static String LibraryPart_phase;
    public static String LibraryPart_index;
    public static String LibraryPart_source;
    public static String LibraryPart_estimate;
    public static String LibraryPart_searchingTheLibraries;
    public static String LibraryPart_selectEntrySee;
    public static String LibraryPart_addOwnValue;
    public static String LibraryPart_also;
    public static String LibraryPart_importLibrary;
    public static String LibraryPart_readingTheLibrary;
    public static String LibraryPart_removeEntry;
    public static String LibraryPart_removeFromOwn;
    public static String LibraryPart_findingRunsPhases;
    public static String LibraryPart_savingYourValues;

    public static String Listing_1Entry;
    public static String Listing_entries;
    public static String Listing_of;
    public static String Listing_firstShown;

    public static String RunDialog_addRunsPeaks;
    public static String RunDialog_ownReferenceValues;
    public static String RunDialog_theyServeOther;
    public static String RunDialog_phaseOfColumn;
    public static String RunDialog_consistentPeaksToo;
    public static String RunDialog_name;
    public static String RunDialog_compound;
    public static String RunDialog_indicesMeasuredRun;
    public static String RunDialog_noPeakConfirmed;

    static {
        initializeMessages(LibraryMessages.class.getPackageName() + ".messages", LibraryMessages.class);
    }

    private LibraryMessages() {}
}
