package org.isovol.ui.internal.wizard;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class WizardMessages extends NLS {
    public static String CarrierEditor_gas;
    public static String CarrierEditor_helium;
    public static String CarrierEditor_hydrogen;
    public static String CarrierEditor_nitrogen;
    public static String CarrierEditor_outlet;
    public static String CarrierEditor_vacuumMs;
    public static String CarrierEditor_ambientFid;
    public static String CarrierEditor_ambientPressure;
    public static String CarrierEditor_constantFlow;
    public static String CarrierEditor_inletPressuresJoined;
    public static String CarrierEditor_at;
    public static String CarrierEditor_gauge;
    public static String CarrierEditor_theAmbientPressure;
    public static String CarrierEditor_timePressure;
    public static String CarrierEditor_timeEachPressure;
    public static String CarrierEditor_pressureEachTime;
    public static String CarrierEditor_theFlow;
    public static String CarrierEditor_and;
    public static String CarrierEditor_startKpaMl;
    public static String CarrierEditor_onlyThermodynamicModel;

    public static String ColumnEditor_ofColumn;
    public static String ColumnEditor_column;
    public static String ColumnEditor_theLength;
    public static String ColumnEditor_theDiameter;
    public static String ColumnEditor_theFilmThickness;
    public static String ColumnEditor_thePlateHeight;

    public static String FileField_browse;
    public static String FileField_chooseAFile;
    public static String FileField_reading;
    public static String FileField_notFilesName;
    public static String FileField_readingTheFile;

    public static String FitPage_fit;
    public static String FitPage_in;
    public static String FitPage_and;
    public static String FitPage_medianErrorPeaks;
    public static String FitPage_measured;
    public static String FitPage_expected;
    public static String FitPage_measuredMinusExpected;
    public static String FitPage_finishFitsModel;
    public static String FitPage_noPeakCould;
    public static String FitPage_rejectedXDoubtful;

    public static String FitWizard_fitRetentionModel;

    public static String LimitsPage_enterPhaseEach;
    public static String LimitsPage_of;
    public static String LimitsPage_theLength;
    public static String LimitsPage_theDiameter;
    public static String LimitsPage_theFilmThickness;
    public static String LimitsPage_theHighestTemperature;
    public static String LimitsPage_limits;
    public static String LimitsPage_columnsShelfThose;
    public static String LimitsPage_phase;
    public static String LimitsPage_length;
    public static String LimitsPage_iD;
    public static String LimitsPage_film;
    public static String LimitsPage_max;
    public static String LimitsPage_load;
    public static String LimitsPage_save;
    public static String LimitsPage_longestRun;
    public static String LimitsPage_from;
    public static String LimitsPage_upTo;
    public static String LimitsPage_ramps;
    public static String LimitsPage_periods;
    public static String LimitsPage_loadTheShelf;
    public static String LimitsPage_readingTheShelf;
    public static String LimitsPage_saveTheShelf;
    public static String LimitsPage_mustNumbersSpaces;
    public static String LimitsPage_enterLongestRun;
    public static String LimitsPage_theLongestRun;
    public static String LimitsPage_theFirstTemperature;
    public static String LimitsPage_theHighestTemperatureInSentence;
    public static String LimitsPage_theRamps;
    public static String LimitsPage_thePeriods;
    public static String LimitsPage_everyPairColumns;

    public static String MapPage_aPhaseRatio;
    public static String MapPage_columnMap;
    public static String MapPage_pair;
    public static String MapPage_exportPicture;
    public static String MapPage_exportCharacteristicTemperatures;
    public static String MapPage_phaseRatioDiameter;
    public static String MapPage_drawingTheMap;
    public static String MapPage_giveEachPair;

    public static String MappingEditor_withTheFirst;
    public static String MappingEditor_column;

    public static String MethodPage_method;
    public static String MethodPage_columns;
    public static String MethodPage_phase;
    public static String MethodPage_length;
    public static String MethodPage_iD;
    public static String MethodPage_film;
    public static String MethodPage_hetp;
    public static String MethodPage_oven;
    public static String MethodPage_carrier;
    public static String MethodPage_secondOvenModulator;
    public static String MethodPage_load;
    public static String MethodPage_save;
    public static String MethodPage_clear;
    public static String MethodPage_theModulationPeriod;
    public static String MethodPage_checkTheMethod;
    public static String MethodPage_enterPhaseColumn;
    public static String MethodPage_checkMethodLast;
    public static String MethodPage_methodUsedLast;
    public static String MethodPage_withoutOvenProgram;
    public static String MethodPage_twoColumnsWithout;
    public static String MethodPage_methodCompleteCompound;
    public static String MethodPage_spacingPeaksShows;
    public static String MethodPage_spacingPeaksShowsPeriod;
    public static String MethodPage_enterModulationPeriod;
    public static String MethodPage_time;
    public static String MethodPage_loadMethod;
    public static String MethodPage_readingTheMethod;
    public static String MethodPage_saveMethod;
    public static String MethodPage_savingTheMethod;
    public static String MethodPage_methodCannotSaved;

    public static String MethodWizard_theMethodOf;

    public static String OvenEditor_ramp;
    public static String OvenEditor_ofRamp;
    public static String OvenEditor_theRate;
    public static String OvenEditor_theFinalTemperature;
    public static String OvenEditor_theHold;
    public static String OvenEditor_to;
    public static String OvenEditor_hold;
    public static String OvenEditor_start;
    public static String OvenEditor_ovensStartingTemperature;
    public static String OvenEditor_theFirstHold;

    public static String ParameterChoice_addAFile;
    public static String ParameterChoice_builtInOnly;
    public static String ParameterChoice_addThermodynamicParameters;
    public static String ParameterChoice_readingTheParameters;
    public static String ParameterChoice_parameters;
    public static String ParameterChoice_builtLibrary;
    public static String ParameterChoice_then;
    public static String ParameterChoice_readingTheParametersAction;

    public static String PeriodDialog_modulationPeriod;
    public static String PeriodDialog_modulatedEvery;
    public static String PeriodDialog_fileStatesNo;
    public static String PeriodDialog_gcxgcPeriod;
    public static String PeriodDialog_oneDimensionRun;
    public static String PeriodDialog_theModulationPeriod;

    public static String PlumbingEditor_column;
    public static String PlumbingEditor_offset;
    public static String PlumbingEditor_coatingEfficiency;
    public static String PlumbingEditor_extraSecondSsecond;
    public static String PlumbingEditor_aboveMainOven;
    public static String PlumbingEditor_varianceInjectionModulation;
    public static String PlumbingEditor_modulator;
    public static String PlumbingEditor_length;
    public static String PlumbingEditor_secondColumnsPiece;
    public static String PlumbingEditor_2NdFlow;
    public static String PlumbingEditor_flowModulatorOnly;
    public static String PlumbingEditor_delay;
    public static String PlumbingEditor_fromStartPeriod;
    public static String PlumbingEditor_transferLine;
    public static String PlumbingEditor_iD;
    public static String PlumbingEditor_ifDiffersFrom;
    public static String PlumbingEditor_at;
    public static String PlumbingEditor_transferLineEnd;
    public static String PlumbingEditor_ofColumn;
    public static String PlumbingEditor_theTemperatureOffset;
    public static String PlumbingEditor_theCoatingEfficiency;
    public static String PlumbingEditor_theExtraVariance;
    public static String PlumbingEditor_theModulatorsLength;
    public static String PlumbingEditor_theSecondFlow;
    public static String PlumbingEditor_theDelay;
    public static String PlumbingEditor_transferLinesTemperature;
    public static String PlumbingEditor_transferLinesLength;
    public static String PlumbingEditor_transferLinesDiameter;

    public static String RampResultPage_fit;
    public static String RampResultPage_name;
    public static String RampResultPage_tcharAt250;
    public static String RampResultPage_thetaChar;
    public static String RampResultPage_cpJMol;
    public static String RampResultPage_runs;
    public static String RampResultPage_saveTheParameters;
    public static String RampResultPage_theyThenUsed;
    public static String RampResultPage_saveMethodFitted;
    public static String RampResultPage_thereNoResult;
    public static String RampResultPage_saveTheFit;
    public static String RampResultPage_savingTheFit;
    public static String RampResultPage_fitting;
    public static String RampResultPage_fittedMinusMeasured;
    public static String RampResultPage_retentionTime;
    public static String RampResultPage_saveMethodLoad;
    public static String RampResultPage_valuesGivenTheir;

    public static String RampWizard_fitThermodynamicParameters;
    public static String RampWizard_fitNotSaved;

    public static String RankingPage_bestMethods;
    public static String RankingPage_column1;
    public static String RankingPage_column2;
    public static String RankingPage_period;
    public static String RankingPage_run;
    public static String RankingPage_placed;
    public static String RankingPage_wrapped;
    public static String RankingPage_worstRs;
    public static String RankingPage_worstPair;
    public static String RankingPage_exportRanking;
    public static String RankingPage_searching;
    public static String RankingPage_thereNoResult;
    public static String RankingPage_finishShowsSelected;
    public static String RankingPage_finishShowsSelectedMethod;

    public static String RunsPage_runs;
    public static String RunsPage_referenceColumnFit;
    public static String RunsPage_targetColumnFit;
    public static String RunsPage_newCompoundsFit;
    public static String RunsPage_run;
    public static String RunsPage_peaks;
    public static String RunsPage_column;
    public static String RunsPage_oven;
    public static String RunsPage_addARun;
    public static String RunsPage_addAllRuns;
    public static String RunsPage_chooseAnyRun;
    public static String RunsPage_remove;
    public static String RunsPage_fittedColumn;
    public static String RunsPage_optionalMethodEarlier;
    public static String RunsPage_correctDriftProbes;
    public static String RunsPage_chooseRunsPeak;
    public static String RunsPage_readingTheRuns;
    public static String RunsPage_folderCannotRead;
    public static String RunsPage_addRunsOne;
    public static String RunsPage_runInSentence;
    public static String RunsPage_compoundMustSame;

    public static String SamplePage_compounds;
    public static String SamplePage_compoundList;
    public static String SamplePage_thoseOf;
    public static String SamplePage_typeTheirNames;
    public static String SamplePage_typedCompounds;
    public static String SamplePage_chooseListColumn;
    public static String SamplePage_compound;
    public static String SamplePage_thoseWithoutThermodynamic;

    public static String SimulationWizard_simulateUnderMethod;
    public static String SimulationWizard_compareColumns;
    public static String SimulationWizard_searchMethod;
    public static String SimulationWizard_simulating;

    public static String SourcePage_peakList;
    public static String SourcePage_file;
    public static String SourcePage_examples;
    public static String SourcePage_openingTheExample;
    public static String SourcePage_isovolReadsExports;
    public static String SourcePage_peak;
    public static String SourcePage_whichNamedCome;
    public static String SourcePage_missingOnesLooked;
    public static String SourcePage_row;
    public static String SourcePage_withoutPeakWill;
    public static String SourcePage_choosePeakList;
    public static String SourcePage_fileHoldsRuns;
    public static String SourcePage_methodFoundBeside;
    public static String SourcePage_checkPeaksWere;

    public static String TrainingPage_trainingPeaks;
    public static String TrainingPage_fitAllIdentified;
    public static String TrainingPage_fitTickedPeaks;
    public static String TrainingPage_tickAll;
    public static String TrainingPage_tickNone;
    public static String TrainingPage_optional;
    public static String TrainingPage_adaptivePredictsBest;
    public static String TrainingPage_publishedSixConstants;
    public static String TrainingPage_keepProjectsLadder;
    public static String TrainingPage_projectsFitted;
    public static String TrainingPage_chooseSavedModel;
    public static String TrainingPage_goBackMethod;
    public static String TrainingPage_columnsWillCalibrated;
    public static String TrainingPage_peaksWillJudged;
    public static String TrainingPage_tickLeastPeaks;
    public static String TrainingPage_identifiedPeak;
    public static String TrainingPage_modelWillFitted;
    public static String TrainingPage_modelWillFittedNo;

    static {
        initializeMessages(WizardMessages.class.getPackageName() + ".messages", WizardMessages.class);
    }

    private WizardMessages() {}
}
