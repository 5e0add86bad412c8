/** The thermodynamic model: retention and widths under any method, its fits, column maps and the method search. */
package org.isovol.retention.thermo;
