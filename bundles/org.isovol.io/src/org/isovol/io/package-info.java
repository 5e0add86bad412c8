/**
 * Reads and writes the user's files. A fault in one is a {@link org.isovol.model.BadInputException} that names the file
 * and, where there is one, the row and column.
 */
package org.isovol.io;
