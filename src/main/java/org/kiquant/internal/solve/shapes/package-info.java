/** The wave functions of the exact levels, and the potential, over one or two coordinates of the drawing. */
package org.kiquant.internal.solve.shapes;
