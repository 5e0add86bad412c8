/** The view of the selected peak: its structure, spectrum, retention, hits and related peaks. */
package org.isovol.ui.internal.details;
