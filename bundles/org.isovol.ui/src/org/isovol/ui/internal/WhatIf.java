package org.isovol.ui.internal;

import java.util.List;
import org.isovol.model.Component;
import org.isovol.model.Method;
import org.isovol.model.ParameterSource;

/**
 * A sample under a method, for the thermodynamic model.
 *
 * @param name what the user calls the sample
 */
public record WhatIf(String name, List<Component> sample, Method method, ParameterSource source) {
    public WhatIf {
        sample = List.copyOf(sample);
    }

    public WhatIf under(Method other) {
        return new WhatIf(name, sample, other, source);
    }
}
