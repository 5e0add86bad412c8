/**
 * The manual inside the product. It shows the Markdown pages that the build copies into this bundle, with plain SWT
 * widgets, since a system may lack the browser that SWT would need. It uses no other package of the views, so that all
 * of them can use it.
 */
package org.isovol.ui.internal.help;
