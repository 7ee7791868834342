/** Splits a check or a sweep among machines, takes up what an earlier run left, and merges the parts. */
package org.kiquant.internal.study.shards;
