/** The Java API of kiquant. Start at {@link org.kiquant.KiQuant}. No other package is promised to stay as it is. */
package org.kiquant;
