/** Reference values of compounds, and finding a compound among them. */
package org.isovol.library;
