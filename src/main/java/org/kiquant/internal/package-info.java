/** Everything below this package is internal, and may change in any release. The API is {@code org.kiquant}. */
package org.kiquant.internal;
