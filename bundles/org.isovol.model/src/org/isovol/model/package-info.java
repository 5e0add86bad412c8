/** Immutable values shared by all of Isovol. Units are seconds, kelvin, metres and pascals throughout. */
package org.isovol.model;
