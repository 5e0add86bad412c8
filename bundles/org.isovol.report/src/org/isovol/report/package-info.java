/** Reports, tables and pictures. Nothing here needs a display or touches a file: each returns the file's content. */
package org.isovol.report;
