package org.isovol.ui.host;

import java.util.List;

/**
 * What the views say above the plane: what is missing, and how to go on.
 *
 * @param text one or two whole sentences
 * @param steps up to three commands, the likeliest first
 */
public record Notice(String text, List<MenuCommand> steps) {
    public Notice {
        steps = List.copyOf(steps);
    }
}
