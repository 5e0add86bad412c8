package org.isovol.ui.internal.wizard;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.isovol.library.ParameterLibrary;
import org.isovol.model.Component;
import org.isovol.model.Method;
import org.isovol.model.ParameterSource;
import org.isovol.model.cache.Lazy;
import org.isovol.retention.thermo.Calibration;
import org.isovol.retention.thermo.ColumnMap;
import org.isovol.retention.thermo.MethodSearch;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.JobOutcome;
import org.isovol.ui.internal.session.Preview;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.SimulationInput;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.validation.Judgement;
import org.isovol.validation.Review;
import org.isovol.validation.Verdict;

/** Takes a list of compounds to a simulation, a column map or a method search, by the thermodynamic model. */
public final class SimulationWizard extends Wizard {
    /** What the user wants of the compounds. */
    public enum Goal {
        SIMULATE(WizardMessages.SimulationWizard_simulateUnderMethod),
        MAP(WizardMessages.SimulationWizard_compareColumns),
        SEARCH(WizardMessages.SimulationWizard_searchMethod);

        private final String title;

        Goal(String title) {
            this.title = title;
        }
    }

    private final Session session;
    private final Goal goal;
    private final Optional<Method> known;
    private final SamplePage sample;
    private final MethodPage method;
    private final LimitsPage limits;
    private final RankingPage ranking;

    private SimulationWizard(Session session, Goal goal) {
        this.session = session;
        this.goal = goal;
        Optional<SamplePage.Sample> open = open(session);
        known = open.flatMap(SamplePage.Sample::method);
        method = new MethodPage(session);
        method.requireAll();
        sample = new SamplePage(session, open, found -> {
            if (goal != Goal.MAP) {
                method.startFrom(Optional.of(found));
            }
        });
        limits = new LimitsPage(session, method::method);
        ranking = new RankingPage(session, this::search);
        setWindowTitle(goal.title);
        setNeedsProgressMonitor(true);
    }

    /** Starts from the simulation that is shown, else from the open run. */
    public static void open(Session session, Goal goal) {
        StepPage.dialog(
                        new SimulationWizard(session, goal),
                        goal == Goal.SIMULATE ? 740 : 960,
                        goal == Goal.MAP ? 540 : 480)
                .open();
    }

    private static Optional<SamplePage.Sample> open(Session session) {
        return session.preview()
                .flatMap(preview -> preview.input()
                        .map(shown -> new SamplePage.Sample(
                                shown.name(),
                                shown.sample(),
                                Optional.of(preview.result().model().method()))))
                .or(() -> session.review().map(SimulationWizard::sampleOf));
    }

    /** Each named compound once, but none whose name was rejected. */
    private static SamplePage.Sample sampleOf(Review review) {
        Set<String> seen = new HashSet<>();
        return new SamplePage.Sample(
                review.validation().run().name(),
                review.validation().judgements().stream()
                        .filter(judgement -> judgement.verdict() != Verdict.REJECTED)
                        .map(Judgement::peak)
                        .filter(peak -> !peak.compound().name().isBlank()
                                && seen.add(peak.compound().name()))
                        .map(peak -> new Component(peak.compound(), peak.area()))
                        .toList(),
                Optional.of(review.calibration()
                        .map(Calibration::method)
                        .orElse(review.validation().method())));
    }

    @Override
    public void addPages() {
        addPage(sample);
        if (goal == Goal.MAP) {
            addPage(new MapPage(session, known.flatMap(ColumnMap.Pair::of), () -> input(Method.UNKNOWN)));
            return;
        }
        addPage(method);
        if (goal == Goal.SEARCH) {
            addPage(limits);
            addPage(ranking);
        }
    }

    @Override
    public void createPageControls(Composite container) {
        super.createPageControls(container);
        if (goal != Goal.MAP) {
            method.startFrom(known);
        }
    }

    /**
     * A list's RI1 and RI2 belong to the phases of the method that it is simulated under, as on the command line. The
     * indices of compounds that are open already stay with the phases that they were found for.
     */
    private SimulationInput input(Method under) {
        SamplePage.Sample chosen = sample.sample();
        Method home = chosen.method()
                .filter(own -> own.column(1).phase().isPresent() && (goal == Goal.MAP || sample.isOpenSample()))
                .orElse(under);
        ParameterLibrary library = sample.library();
        // The index libraries may have to be read first, which the job that simulates can wait for.
        Lazy<ParameterSource> source = new Lazy<>(
                () -> library.source(home, UserPreferences.referenceData().references()));
        return new SimulationInput(
                chosen.name(),
                chosen.components(),
                under,
                (compound, phase) -> source.get().find(compound, phase));
    }

    private Supplier<List<MethodSearch.Candidate>> search() {
        SimulationInput input = input(method.method());
        MethodSearch.Limits allowed = limits.limits();
        return () -> MethodSearch.of(input.method(), allowed, input.sample(), input.source());
    }

    @Override
    public boolean performFinish() {
        if (goal == Goal.MAP) {
            return true;
        }
        SimulationInput stated = input(method.method());
        SimulationInput wanted = goal == Goal.SEARCH ? stated.under(ranking.chosen()) : stated;
        JobOutcome<Preview> outcome = BackgroundJobs.await(
                getContainer(), WizardMessages.SimulationWizard_simulating, () -> Preview.of(wanted));
        outcome.orShowError(WizardMessages.SimulationWizard_simulating).ifPresent(preview -> {
            UserPreferences.rememberMethod(stated.method());
            session.showPreview(Optional.of(preview));
        });
        return outcome.value().isPresent();
    }
}
