/** From names to structures, and from structures to retention indices. */
package org.isovol.structure;
