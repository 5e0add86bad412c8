package org.isovol.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isovol.library.Library;
import org.isovol.library.PhaseFamily;
import org.isovol.library.References;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.PeakList;

/** The libraries that the workbench has open. For the UI thread only; what it hands out may go to any thread. */
public final class Shelf {
    private static final PeakList NO_RUN = new PeakList("", List.of());

    private final Runnable changed;
    private final LatestTask loading;
    private Optional<Loaded> loaded = Optional.empty();
    private PeakList run = NO_RUN;
    private Method method = Method.UNKNOWN;

    private record Loaded(Holdings holdings, Library library) {}

    Shelf(Tasks tasks, Runnable changed) {
        this.changed = changed;
        loading = new LatestTask(tasks);
    }

    /** The libraries' compounds, with their indices on the phases of the run that is followed. */
    public Library library() {
        return loaded.map(Loaded::library).orElse(Library.EMPTY);
    }

    /** Empty until the libraries have been read. */
    public Optional<Holdings> holdings() {
        return loaded.map(Loaded::holdings);
    }

    /** Its methods wait for the libraries to be read, so they are not for the UI thread. */
    public References references() {
        return new References() {
            @Override
            public PeakList complete(PeakList peaks, Method stated) {
                return Holdings.current().references().complete(peaks, stated);
            }

            @Override
            public UnaryOperator<Compound> lookUp(PeakList peaks, Method stated) {
                return Holdings.current().references().lookUp(peaks, stated);
            }

            @Override
            public Optional<PhaseFamily> family(PeakList peaks, Method stated, int dimension) {
                return Holdings.current().references().family(peaks, stated, dimension);
            }

            @Override
            public List<Compound> compounds(PeakList peaks, Method stated) {
                return Holdings.current().references().compounds(peaks, stated);
            }
        };
    }

    /** Gives {@link #library} the indices for this run's phases. */
    void follow(PeakList shown, Method stated) {
        if (!shown.equals(run) || !stated.equals(method)) {
            run = shown;
            method = stated;
            loaded = loaded.map(old -> new Loaded(old.holdings(), Library.EMPTY));
            load();
        }
    }

    /** Reads what has changed in the preferences or on the disk. */
    public void load() {
        PeakList peaks = run;
        Method stated = method;
        String name = "Reading libraries";
        loading.start(
                name,
                () -> {
                    Holdings holdings = Holdings.current();
                    return new Loaded(holdings, Library.of(holdings.references().compounds(peaks, stated)));
                },
                outcome -> {
                    List<String> told = holdings().map(Holdings::faults).orElse(List.of());
                    loaded = outcome.value().or(() -> loaded);
                    changed.run();
                    Stream.concat(
                                    outcome.failure().stream(),
                                    holdings().stream().flatMap(now -> now.faults().stream()))
                            .filter(fault -> !told.contains(fault))
                            .forEach(fault -> Tasks.report(name, fault));
                });
    }
}
