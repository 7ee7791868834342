/** Long junction arrays: how they are found, the lumped circuit that stands for them, and what that leaves out. */
package org.kiquant.internal.solve.arrays;
