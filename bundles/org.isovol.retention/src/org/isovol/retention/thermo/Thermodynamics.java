package org.isovol.retention.thermo;

import java.util.List;
import org.isovol.model.SoluteParameters;

/**
 * The choice to judge a run by the thermodynamic model.
 *
 * @param files the rows of each of the user's parameter files, which go ahead of the built-in ones
 */
public record Thermodynamics(List<List<SoluteParameters>> files) {
    public Thermodynamics {
        files = List.copyOf(files.stream().map(List::copyOf).toList());
    }
}
