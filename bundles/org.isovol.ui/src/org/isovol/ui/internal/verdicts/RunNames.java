package org.isovol.ui.internal.verdicts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.isovol.library.Background;
import org.isovol.library.Names;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;

/**
 * Remembers how the names of one run are shown, and which are background. Reading thousands of names takes too long to
 * be done again for each sort, filter and decision. Threads may share it.
 */
final class RunNames {
    private final List<Compound> compounds;
    private final UnaryOperator<String> restoreGreekLetters;
    private final Map<String, String> shown = new ConcurrentHashMap<>();
    private final Map<Map.Entry<String, Optional<String>>, Optional<Background>> backgrounds =
            new ConcurrentHashMap<>();

    RunNames(PeakList run) {
        compounds = run.peaks().stream().map(Peak::compound).toList();
        restoreGreekLetters = Names.among(compounds.stream().map(Compound::name).toList());
    }

    /** Reads every name ahead of its use. Not for the UI thread. */
    RunNames readAll() {
        compounds.forEach(this::shown);
        compounds.forEach(this::background);
        return this;
    }

    String shown(Compound compound) {
        return shown.computeIfAbsent(compound.name(), name -> Names.shown(restoreGreekLetters.apply(name)));
    }

    Optional<Background> background(Compound compound) {
        return backgrounds.computeIfAbsent(Map.entry(compound.name(), compound.cas()), key -> Background.of(compound));
    }
}
