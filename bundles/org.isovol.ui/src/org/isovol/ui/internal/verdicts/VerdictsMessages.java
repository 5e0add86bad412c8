package org.isovol.ui.internal.verdicts;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class VerdictsMessages extends NLS {
    public static String CandidatesDialog_validateIdentification;
    public static String CandidatesDialog_bestFirstSpectrum;
    public static String CandidatesDialog_match;
    public static String CandidatesDialog_score;
    public static String CandidatesDialog_firstIRef;
    public static String CandidatesDialog_secondIRef;
    public static String CandidatesDialog_writeNameVerdict;
    public static String CandidatesDialog_tryAnotherIdentity;
    public static String CandidatesDialog_close;
    public static String CandidatesDialog_useThisName;
    public static String CandidatesDialog_presentName;
    public static String CandidatesDialog_betterName;
    public static String CandidatesDialog_nonePeaksHits;
    public static String CandidatesDialog_retentionCannotProve;
    public static String CandidatesDialog_bestHits;
    public static String CandidatesDialog_bestHit;

    public static String DecisionBar_next;
    public static String DecisionBar_goesNextPeak;
    public static String DecisionBar_accept;
    public static String DecisionBar_nameRightGoes;
    public static String DecisionBar_reject;
    public static String DecisionBar_nameWrongGoes;
    public static String DecisionBar_betterName;
    public static String DecisionBar_givesPeakBetter;
    public static String DecisionBar_undo;
    public static String DecisionBar_takesLastChange;

    public static String Explanation_betterName;
    public static String Explanation_firstDimension;
    public static String Explanation_secondDimension;
    public static String Explanation_read;
    public static String Explanation_yourDecision;
    public static String Explanation_background;
    public static String Explanation_byItsName;
    public static String Explanation_evidence;
    public static String Explanation_firstIndex;
    public static String Explanation_secondIndex;
    public static String Explanation_referenceIndices;
    public static String Explanation_publishedTests;
    public static String Explanation_noneFlagsIt;
    public static String Explanation_flaggedBy;
    public static String Explanation_unwrapped;
    public static String Explanation_expected;
    public static String Explanation_sdLate;
    public static String Explanation_sdEarly;
    public static String Explanation_measured;
    public static String Explanation_reference;

    public static String Guidance_wrongName;
    public static String Guidance_rightOne;
    public static String Guidance_expectTrustDrop;
    public static String Guidance_pressEscGo;
    public static String Guidance_nothingLeftLook;
    public static String Guidance_pressNextN;
    public static String Guidance_canExportAny;
    public static String Guidance_no;
    public static String Guidance_lessThan1;
    public static String Guidance_about;

    public static String IdentityDialog_betterName;
    public static String IdentityDialog_isomer;
    public static String IdentityDialog_tryAnotherIdentity;
    public static String IdentityDialog_pickCompoundRun;
    public static String IdentityDialog_searchByName;
    public static String IdentityDialog_bestFittingFirst;
    public static String IdentityDialog_score;
    public static String IdentityDialog_firstIRef;
    public static String IdentityDialog_secondIRef;
    public static String IdentityDialog_name;
    public static String IdentityDialog_enterNamePick;
    public static String IdentityDialog_anIndex;
    public static String IdentityDialog_typedIn;

    public static String PeakHits_presentName;
    public static String PeakHits_betterName;

    public static String PeakMenu_validateIdentification;
    public static String PeakMenu_includeInFit;
    public static String PeakMenu_excludeFromFit;
    public static String PeakMenu_tryAnotherIdentity;
    public static String PeakMenu_peak;
    public static String PeakMenu_accept;
    public static String PeakMenu_reject;
    public static String PeakMenu_withANote;
    public static String PeakMenu_clearDecision;
    public static String PeakMenu_takeBetterName;
    public static String PeakMenu_takeBetterNamePattern;
    public static String PeakMenu_takeBetterNames;
    public static String PeakMenu_peaksChangedMeanwhile;
    public static String PeakMenu_rankingIdentities;
    public static String PeakMenu_theIdentification;
    public static String PeakMenu_noteWhichMay;

    public static String PeakTable_row;
    public static String PeakTable_name;
    public static String PeakTable_pile;
    public static String PeakTable_probability;
    public static String PeakTable_retention;
    public static String PeakTable_verdictWhetherCompound;
    public static String PeakTable_betterName;
    public static String PeakTable_yourDecision;
    public static String PeakTable_match;
    public static String PeakTable_area;
    public static String PeakTable_score;
    public static String PeakTable_distanceFromWhere;
    public static String PeakTable_firstIRef;
    public static String PeakTable_secondIRef;

    public static String PileBar_everyPeakWithout;
    public static String PileBar_howSureIsovol;
    public static String PileBar_namesProbablyRight;
    public static String PileBar_namesDecideThose;
    public static String PileBar_namesProbablyWrong;
    public static String PileBar_all;
    public static String PileBar_certainty;

    public static String ValidationPart_verdictsAppearHere;
    public static String ValidationPart_exportCleanedTable;
    public static String ValidationPart_writesOwnTable;
    public static String ValidationPart_more;
    public static String ValidationPart_filterF;
    public static String ValidationPart_showsListedPeaks;
    public static String ValidationPart_validation;
    public static String ValidationPart_validationLabel;
    public static String ValidationPart_readingTheNames;
    public static String ValidationPart_note;
    public static String ValidationPart_onThisRun;
    public static String ValidationPart_notes;
    public static String ValidationPart_notesRun;
    public static String ValidationPart_whatAssumedReading;

    static {
        initializeMessages(VerdictsMessages.class.getPackageName() + ".messages", VerdictsMessages.class);
    }

    private VerdictsMessages() {}
}
