package org.isovol.structure.internal.models;

import java.util.Map;
import org.isovol.structure.internal.regression.Example;
import org.isovol.structure.internal.regression.Features;
import org.isovol.structure.internal.regression.Guess;
import org.isovol.structure.internal.regression.Kriging;

/**
 * One regression of the built-in models.
 *
 * @param heldOut for each compound among its rows, what it would predict had it not seen that compound
 */
public record Part(Kriging model, Map<String, Guess> heldOut) {
    public Part {
        heldOut = Map.copyOf(heldOut);
    }

    Guess predict(Features features, boolean unseen) {
        if (!unseen) {
            return model.predict(features);
        }
        Guess without = heldOut.get(features.smiles());
        if (without != null) {
            return without;
        }
        // Another spelling, or a stereoisomer, of a training compound differs from it by its groups alone.
        return model.rows().stream()
                .map(Example::features)
                .filter(row -> row.compound().equals(features.compound()) && heldOut.containsKey(row.smiles()))
                .findFirst()
                .map(row -> heldOut.get(row.smiles()).plus(new Guess(model.difference(features, row), 0)))
                .orElseGet(() -> model.predict(features));
    }
}
