package org.isovol.ui.internal.help;

import java.util.Optional;
import java.util.ResourceBundle;

/** Where the manual explains each view, wizard page and dialog. */
final class Topics {
    static final ResourceBundle ADDRESSES = ResourceBundle.getBundle("org.isovol.ui.internal.help.topics");

    private Topics() {}

    static Optional<PageAddress> of(Class<?> owner) {
        return Optional.of(owner.getSimpleName())
                .filter(ADDRESSES::containsKey)
                .map(name -> PageAddress.CONTENTS.resolve(ADDRESSES.getString(name)));
    }
}
