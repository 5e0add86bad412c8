/**
 * The steps "Detect GC×GC peaks" and "Validate all" for the host's process methods and batches. Each turns a
 * chromatogram and its settings into a request, and writes the result back. They need no window.
 */
package org.isovol.chemclipse.internal.process;
