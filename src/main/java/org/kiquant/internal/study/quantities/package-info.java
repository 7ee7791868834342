/** Figures by name, such as {@code f01(JJ1)}: what each means, and how it is read from a model. */
package org.kiquant.internal.study.quantities;
