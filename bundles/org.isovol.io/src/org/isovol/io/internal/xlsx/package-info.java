/** What fastexcel lacks of xlsx: cell references, formulas, and changes to an existing workbook. */
package org.isovol.io.internal.xlsx;
