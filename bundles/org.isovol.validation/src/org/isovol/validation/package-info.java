/** Verdicts on identifications. {@link org.isovol.validation.Validator} is the way in. */
package org.isovol.validation;
