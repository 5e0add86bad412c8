/** The parts of the xlsx format that fastexcel lacks: cell references, formulas, and changes to an existing workbook. */
package org.isovol.io.internal.xlsx;
